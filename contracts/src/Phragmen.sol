// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

/// @notice Weighted sequential Phragmén over stored approval ballots, in steps of bounded gas.
/// internal/community/phragmen is its twin in Go, and the two must change together.
/// @dev Each seat has a price, which the winner's supporters share so that all end at one load for
/// each unit of weight. The seat goes to the candidate for whom that load is least: its `burden`
/// (the price, plus all that its supporters already bear) over its `support` (their weight).
///
/// The count alternates a pass over the ballots with the choice of one winner. It writes nothing
/// for a ballot, because a voter's load is that of the last winner whom the ballot approves.
///
/// A seat's *backing* is the weight that pays a whole price at its load. The count keeps the seats up
/// to the last, k, whose backing is at least `leastBacking` of the turnout over k. So a bloc holds at
/// most 1 / `leastBacking` times its share of the seats that are kept, however many stay empty.
///
/// Once the contest for the seats is closed, further rounds rank runners-up. Those ignore the region
/// cap, as nobody knows yet which region will lose a seat.
///
/// Nothing overflows: voters together bear no more than the prices paid, which is under 2^255.
// Every cast below takes a field out of a packed word, or narrows a position on the slate.
// forge-lint: disable-start(unsafe-typecast, incorrect-shift)
library Phragmen {
    struct Candidate {
        uint256 burden;
        uint128 support;
        /// A hash of the region's name.
        bytes16 region;
    }

    /// @dev The load is `whole` + `fraction` / 2^128, which keeps its precision at any weight.
    struct Seat {
        uint256 whole;
        uint128 fraction;
        uint8 position;
    }

    struct Rule {
        uint16 seats;
        /// 0 for none.
        uint16 regionCap;
        /// In basis points.
        uint16 leastBacking;
        /// So many seats are kept whatever their backing.
        uint16 leastSeated;
        uint16 runnersUp;
    }

    /// @dev A candidate is known by its position on the slate, which is its bit in a ballot. The arrays
    /// are overwritten by each election and never cleared.
    struct Count {
        uint128 turnout;
        uint32 ballots;
        /// How many ballots the current pass has read.
        uint32 cursor;
        uint16 candidates;
        /// How many rounds have been won, and how many of those, from the first, are seats that are kept.
        uint16 filled;
        uint16 kept;
        /// Whether the contest for the seats is over.
        bool closed;
        Rule rule;
        /// How many runners-up are still to be ranked.
        uint16 unranked;
        /// The candidates who can still win.
        uint256 running;
        /// The candidates whose regions have all the seats that they may.
        uint256 capped;
        Candidate[256] slate;
        Seat[256] won;
        /// A ballot's weight above its first 128 approvals, so that most ballots take one slot.
        uint256[2 ** 32] heads;
        /// Its other 128 approvals.
        uint256[2 ** 32] tails;
    }

    /// @dev A seat in memory, with its winner as a mask.
    struct Load {
        uint256 mask;
        uint256 whole;
        uint256 fraction;
        /// Where in memory the seat before it is.
        uint256 before;
    }

    /// @dev The price of a seat, in millionths, before any discount.
    uint256 internal constant FULL_PRICE = 1e6;
    uint256 private constant PRICE_SHIFT = 227;
    uint256 private constant BASIS = 10_000;
    /// @dev A later candidate must lead by more than this. It is above any rounding error, so that an
    /// exact tie always goes to the earlier one, and is about 10^-62 of a price.
    uint256 private constant TIE_MARGIN = 1 << 40;
    /// @dev Approvals are summed six at a time, in a row of 64 buckets: see `_spread`.
    uint256 private constant ROW_BITS = 6;
    uint256 private constant ROW = 64;

    /// @notice Forgets the last election.
    function reset(Count storage self, Rule memory rule) internal {
        (self.turnout, self.ballots, self.cursor, self.candidates) = (0, 0, 0, 0);
        (self.filled, self.kept, self.closed, self.running, self.capped) = (0, 0, false, 0, 0);
        self.rule = rule;
        self.unranked = rule.runnersUp;
    }

    /// @notice Makes room for a new ballot, which weighs nothing until it is written.
    function add(Count storage self) internal returns (uint32) {
        return self.ballots++;
    }

    /// @notice Writes a ballot, which weighed `before`.
    function write(Count storage self, uint32 index, uint128 before, uint128 weight, uint256 approvals) internal {
        self.turnout += weight - before;
        self.heads[index] = uint256(weight) << 128 | uint128(approvals);
        self.tails[index] = approvals >> 128;
    }

    function ballot(Count storage self, uint32 index) internal view returns (uint128 weight, uint256 approvals) {
        uint256 head = self.heads[index];
        return (uint128(head >> 128), self.tails[index] << 128 | uint128(head));
    }

    /// @notice Lets a candidate run, with `discount` millionths off its seat. Call it before any pass.
    function admit(Count storage self, uint256 position, bytes32 region, uint256 discount) internal {
        self.slate[position] = Candidate({
            burden: (FULL_PRICE - discount) << PRICE_SHIFT, support: 0, region: bytes16(keccak256(abi.encode(region)))
        });
        self.running |= 1 << position;
    }

    /// @notice Whether no further seat can be filled, and no further runner-up ranked.
    function finished(Count storage self) internal view returns (bool) {
        return self.running == 0 || (self.closed && self.unranked == 0);
    }

    /// @notice Whether the pass is complete, so that `choose` comes next.
    function passed(Count storage self) internal view returns (bool) {
        return self.cursor == self.ballots;
    }

    /// @notice The memory that `pass` works in, and leaves ready for the next.
    function workspace(Count storage self) internal view returns (uint256[] memory) {
        return new uint256[](Math.ceilDiv(self.candidates, 4 * ROW_BITS) * 4 * ROW);
    }

    /// @notice Reads on through the ballots, until the last or until only `stopGas` is left. The first
    /// pass sums support. Each later one adds what the last winner's supporters paid to the burden of
    /// everyone whom they approve.
    function pass(Count storage self, uint256[] memory buckets, uint256 stopGas) internal {
        Load memory last = _loads(self);
        uint256 winner = last.mask;
        bool wide = self.candidates > 128;
        uint256 ballots = self.ballots;
        uint256 i = self.cursor;
        uint256[2 ** 32] storage heads = self.heads;
        do {
            uint256 head = heads[i];
            uint256 approvals = uint128(head);
            if (wide) approvals |= self.tails[i] << 128;
            if (approvals & winner != 0) _spread(buckets, last, approvals, head >> 128);
            // It stays below `ballots`.
            unchecked {
                ++i;
            }
        } while (i < ballots && gasleft() > stopGas);
        self.cursor = uint32(i);
        _collect(self, buckets);
    }

    /// @notice Decides a round: for a seat until the contest is closed, and then for a runner-up.
    /// @return position The round's winner.
    /// @return needs If that is a runner-up, the fewest seats among which it has enough backing; else 0.
    function choose(Count storage self) internal returns (uint256 position, uint256 needs) {
        bool closed = self.closed;
        (bool found, Seat memory seat) = _cheapest(self, closed ? self.running : self.running & ~self.capped);
        needs = _needs(self, seat.whole);
        uint256 round = self.filled + 1;
        bool spared = !closed && round <= self.rule.leastSeated;
        // Loads only rise, so if this round's winner could never sit, no later one could.
        if (!found || (!spared && needs > (closed ? self.kept : self.rule.seats))) {
            if (closed) self.running = 0;
            self.closed = true;
            return (0, 0);
        }
        self.won[self.filled++] = seat;
        self.running &= ~(1 << seat.position);
        self.cursor = 0;
        if (closed) {
            --self.unranked;
            return (seat.position, needs);
        }
        if (spared || needs <= round) self.kept = uint16(round);
        self.capped |= _cappedOut(self, self.slate[seat.position].region);
        self.closed = round == self.rule.seats;
        return (seat.position, 0);
    }

    /// @dev The least k, from 1, for which a seat at this load is backed by `leastBacking` of turnout / k.
    /// Rounding is down, so a seat that is exactly at the bar passes.
    function _needs(Count storage self, uint256 load) private view returns (uint256) {
        (uint256 high, uint256 low) = Math.mul512(load, uint256(self.turnout) * self.rule.leastBacking);
        return Math.max(1, Math.ceilDiv(high << (256 - PRICE_SHIFT) | low >> PRICE_SHIFT, FULL_PRICE * BASIS));
    }

    /// @dev The candidate in `running` whose load would be least, unless none has support.
    function _cheapest(Count storage self, uint256 running) private view returns (bool found, Seat memory seat) {
        uint256 burden;
        uint256 support;
        for (uint256 position; running >> position != 0; ++position) {
            if ((running >> position) & 1 == 0) continue;
            Candidate storage candidate = self.slate[position];
            uint256 backing = candidate.support;
            if (backing == 0) continue;
            if (!found || _productLess(candidate.burden + TIE_MARGIN, support, burden, backing)) {
                (found, seat.position, burden, support) = (true, uint8(position), candidate.burden, backing);
            }
        }
        if (!found) return (false, seat);
        seat.whole = burden / support;
        seat.fraction = uint128(((burden % support) << 128) / support);
    }

    /// @dev The candidates of `region` if it has all the seats that it may, and otherwise none.
    function _cappedOut(Count storage self, bytes16 region) private view returns (uint256 mask) {
        if (self.rule.regionCap == 0) return 0;
        uint256 held;
        for (uint256 i = self.filled; i > 0; --i) {
            if (self.slate[self.won[i - 1].position].region == region) ++held;
        }
        if (held < self.rule.regionCap) return 0;
        for (uint256 i = self.candidates; i > 0; --i) {
            if (self.slate[i - 1].region == region) mask |= 1 << (i - 1);
        }
    }

    /// @dev The last seat, linked to those before it. Until there is one, a load of 1 on everybody
    /// makes a pass sum weights. The list ends in a load of 0 on everybody.
    function _loads(Count storage self) private view returns (Load memory last) {
        last.mask = type(uint256).max;
        uint256 filled = self.filled;
        if (filled == 0) return Load({mask: last.mask, whole: 1, fraction: 0, before: _address(last)});
        for (uint256 i; i < filled; ++i) {
            Seat storage seat = self.won[i];
            last = Load({mask: 1 << seat.position, whole: seat.whole, fraction: seat.fraction, before: _address(last)});
        }
    }

    function _address(Load memory load) private pure returns (uint256 pointer) {
        assembly ("memory-safe") {
            pointer := load
        }
    }

    /// @dev Works out how much more a supporter of the last winner bears than before, and adds that to
    /// one bucket in each row: the one numbered by the row's six approvals. So a ballot that approves
    /// 64 candidates costs 12 additions, not 64. This is the count's inner loop, hence the assembly.
    ///
    /// The rise can be negative, after a tie or for a runner-up. It then wraps, and so do the sums that it is
    /// added to, whose true values are in range. No approval lies beyond the slate, so no bucket lies
    /// beyond the array.
    function _spread(uint256[] memory buckets, Load memory last, uint256 approvals, uint256 weight) private pure {
        assembly ("memory-safe") {
            let earlier := mload(add(last, 96))
            for {} iszero(and(approvals, mload(earlier))) {} { earlier := mload(add(earlier, 96)) }
            let rise := mul(weight, sub(mload(add(last, 32)), mload(add(earlier, 32))))
            rise := add(rise, shr(128, mul(weight, mload(add(last, 64)))))
            rise := sub(rise, shr(128, mul(weight, mload(add(earlier, 64)))))

            // Four rows of 0x800 bytes a turn.
            for { let rows := buckets } approvals { rows := add(rows, 0x2000) } {
                let bucket := add(add(rows, 0x20), and(shl(5, approvals), 0x7e0))
                mstore(bucket, add(mload(bucket), rise))
                bucket := add(add(rows, 0x820), and(shr(1, approvals), 0x7e0))
                mstore(bucket, add(mload(bucket), rise))
                bucket := add(add(rows, 0x1020), and(shr(7, approvals), 0x7e0))
                mstore(bucket, add(mload(bucket), rise))
                bucket := add(add(rows, 0x1820), and(shr(13, approvals), 0x7e0))
                mstore(bucket, add(mload(bucket), rise))
                approvals := shr(24, approvals)
            }
        }
    }

    /// @dev Empties the buckets into the candidates' sums. The upper half of a row approves the row's
    /// last candidate; folding it onto the lower half leaves a row for the others. A row's first
    /// bucket approves nobody, and is never read.
    function _collect(Count storage self, uint256[] memory buckets) private {
        uint256 running = self.running;
        bool first = self.filled == 0;
        uint256 candidates = self.candidates;
        // Indexes are within the array; for the sums, see `_spread`.
        unchecked {
            for (uint256 row; row * ROW_BITS < candidates; ++row) {
                for (uint256 bit = ROW_BITS; bit > 0; --bit) {
                    uint256 sum = _fold(buckets, row * ROW, 1 << (bit - 1));
                    uint256 position = row * ROW_BITS + bit - 1;
                    if (sum == 0 || (running >> position) & 1 == 0) continue;
                    if (first) self.slate[position].support += uint128(sum);
                    else self.slate[position].burden += sum;
                }
            }
        }
    }

    /// @dev Moves the second `half` buckets from `start` onto the first, and returns their sum.
    function _fold(uint256[] memory buckets, uint256 start, uint256 half) private pure returns (uint256 sum) {
        assembly ("memory-safe") {
            let lower := add(add(buckets, 32), shl(5, start))
            let distance := shl(5, half)
            for { let end := add(lower, distance) } lt(lower, end) { lower := add(lower, 32) } {
                let amount := mload(add(lower, distance))
                mstore(add(lower, distance), 0)
                mstore(lower, add(mload(lower), amount))
                sum := add(sum, amount)
            }
        }
    }

    /// @dev Whether a × b < c × d.
    function _productLess(uint256 a, uint256 b, uint256 c, uint256 d) private pure returns (bool) {
        (uint256 leftHigh, uint256 leftLow) = Math.mul512(a, b);
        (uint256 rightHigh, uint256 rightLow) = Math.mul512(c, d);
        return leftHigh < rightHigh || (leftHigh == rightHigh && leftLow < rightLow);
    }
}
// forge-lint: disable-end(unsafe-typecast, incorrect-shift)
