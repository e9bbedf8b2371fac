// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

/// @notice The layout of a placement instance, and the cost of a plan on one chunk of it.
/// @dev A cost is a big-endian uint32 of millionths. With n candidates, the first chunks hold a
/// row for each candidate: its n costs δ, then its n costs ε. The other chunks hold a row for each
/// client: its n costs ζ. A chunk holds as many whole rows of one kind as fit in 32 KiB.
/// Sums are in trillionths, so that nothing is rounded before the end.
library CostTable {
    uint256 internal constant WHOLE = 1e6;
    uint256 private constant CELL_BYTES = 4;
    uint256 private constant CHUNK_CELLS = 8192;

    /// @notice A plan, with the terms under which it is priced.
    struct Pricing {
        uint256 candidates;
        uint256 omega;
        uint256 floor;
        /// The hubs' positions among the candidates.
        uint256[] hubs;
        /// For each hub, the sum of its δ to all hubs.
        uint64[] syncSums;
    }

    function syncChunks(uint256 candidates) internal pure returns (uint256) {
        return _chunksFor(candidates, 2 * candidates);
    }

    function chunks(uint256 candidates, uint256 clients) internal pure returns (uint256) {
        return syncChunks(candidates) + _chunksFor(clients, candidates);
    }

    /// @notice The length in bytes of the chunk at `index`, which must be below `chunks`.
    function chunkLength(uint256 candidates, uint256 clients, uint256 index) internal pure returns (uint256) {
        uint256 first = syncChunks(candidates);
        return index < first ? _length(candidates, 2 * candidates, index) : _length(clients, candidates, index - first);
    }

    /// @notice The positions of the bits that are set, in ascending order.
    function positions(uint256 set, uint256 count) internal pure returns (uint256[] memory list) {
        list = new uint256[](count);
        uint256 found;
        for (uint256 position; set != 0; ++position) {
            if (set & 1 != 0) list[found++] = position;
            set >>= 1;
        }
    }

    /// @notice What the chunk at `index` adds to the plan's cost.
    /// @dev The caller has checked the chunk's length.
    /// @return total The sum in trillionths.
    /// @return agrees Whether the plan's `syncSums` are right, as far as this chunk tells.
    function price(Pricing memory plan, uint256 index, bytes calldata data)
        internal
        pure
        returns (uint256 total, bool agrees)
    {
        if (index >= syncChunks(plan.candidates)) return (_priceClients(plan, data), true);
        uint256 rowBytes = 2 * plan.candidates * CELL_BYTES;
        uint256 first = index * (CHUNK_CELLS / (2 * plan.candidates));
        for (uint256 i; i < plan.hubs.length; ++i) {
            if (plan.hubs[i] < first) continue;
            uint256 start = (plan.hubs[i] - first) * rowBytes;
            if (start >= data.length) break;
            if (_sumToHubs(plan, plan.hubs[i], data[start:]) != plan.syncSums[i]) return (0, false);
            total += plan.omega * _sumToHubs(plan, plan.hubs[i], data[start + rowBytes / 2:]);
        }
        return (total, true);
    }

    /// @dev The floor does not apply between a hub and itself.
    function _sumToHubs(Pricing memory plan, uint256 hub, bytes calldata row) private pure returns (uint256 sum) {
        uint256[] memory hubs = plan.hubs;
        uint256 floor = plan.floor;
        // In assembly for the same reason as below. At most 256 cells of 32 bits cannot overflow.
        assembly ("memory-safe") {
            for { let i := mload(hubs) } i { i := sub(i, 1) } {
                let other := mload(add(hubs, shl(5, i)))
                let cost := shr(224, calldataload(add(row.offset, shl(2, other))))
                if and(lt(cost, floor), iszero(eq(other, hub))) { cost := floor }
                sum := add(sum, cost)
            }
        }
    }

    /// @dev Lemma 1: each client costs the least, over the hubs, of ζ + ω·Σδ.
    function _priceClients(Pricing memory plan, bytes calldata data) private pure returns (uint256 total) {
        // A word for each hub: its offset in trillionths, above its column's place in a row.
        uint256[] memory hubs = new uint256[](plan.hubs.length);
        for (uint256 i; i < hubs.length; ++i) {
            hubs[i] = (plan.omega * plan.syncSums[i]) << 16 | plan.hubs[i] * CELL_BYTES;
        }
        uint256 rowBytes = plan.candidates * CELL_BYTES;
        uint256 floor = plan.floor;
        // This loop runs for every client and hub, and bounds checks would multiply its gas.
        // A term is below 2^97 and a chunk has at most 2^13 rows, so nothing overflows.
        assembly ("memory-safe") {
            let last := add(hubs, shl(5, mload(hubs)))
            for { let row := data.offset } lt(row, add(data.offset, data.length)) { row := add(row, rowBytes) } {
                let least := not(0)
                for { let next := last } gt(next, hubs) { next := sub(next, 32) } {
                    let cost := shr(224, calldataload(add(row, and(mload(next), 0xffff))))
                    if lt(cost, floor) { cost := floor }
                    cost := add(mul(cost, WHOLE), shr(16, mload(next)))
                    if lt(cost, least) { least := cost }
                }
                total := add(total, least)
            }
        }
    }

    function _chunksFor(uint256 rows, uint256 width) private pure returns (uint256) {
        uint256 perChunk = CHUNK_CELLS / width;
        return (rows + perChunk - 1) / perChunk;
    }

    function _length(uint256 rows, uint256 width, uint256 index) private pure returns (uint256) {
        uint256 perChunk = CHUNK_CELLS / width;
        uint256 left = rows - index * perChunk;
        return (left < perChunk ? left : perChunk) * width * CELL_BYTES;
    }
}
