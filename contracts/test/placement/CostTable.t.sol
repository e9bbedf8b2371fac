// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {IRegistry} from "../../src/interfaces/IRegistry.sol";
import {CostTable} from "../../src/placement/CostTable.sol";
import {Referee} from "../../src/placement/Referee.sol";
import {Base} from "../Base.sol";

/// @notice With 65 candidates, the rows of δ and ε take two chunks: 0 to 62, and 63 and 64.
contract CostTableTest is Base {
    uint32 private constant CANDIDATES = 65;

    function test_SyncRowsArePricedAcrossChunks() public {
        Referee referee = new Referee(IRegistry(address(0)));
        CostTable.Pricing memory plan;
        (plan.candidates, plan.omega, plan.floor) = (CANDIDATES, 3, 1);
        (plan.hubs, plan.syncSums) = (new uint256[](3), new uint64[](3));
        (plan.hubs[0], plan.hubs[1], plan.hubs[2]) = (0, 62, 64);
        // A cell is 1000 × its row + its place in the row, and the hubs' places add up to 126.
        (plan.syncSums[0], plan.syncSums[1], plan.syncSums[2]) = (126, 186_126, 192_126);
        (bytes memory first, bytes memory second) = (rows(0, 63), rows(63, 65));
        VM.assertEq(CostTable.chunkLength(CANDIDATES, 0, 0), first.length);
        VM.assertEq(CostTable.chunkLength(CANDIDATES, 0, 1), second.length);

        (uint256 total, bool agrees) = referee.price(plan, 0, first);
        VM.assertTrue(agrees);
        VM.assertEq(total, 3 * (126 + 186_126 + 6 * CANDIDATES));
        (total, agrees) = referee.price(plan, 1, second);
        VM.assertTrue(agrees);
        VM.assertEq(total, 3 * (192_126 + 3 * CANDIDATES));

        ++plan.syncSums[2];
        (, agrees) = referee.price(plan, 0, first);
        VM.assertTrue(agrees);
        (, agrees) = referee.price(plan, 1, second);
        VM.assertFalse(agrees);
    }

    function rows(uint32 from, uint32 to) private pure returns (bytes memory data) {
        for (uint32 n = from; n < to; ++n) {
            bytes memory row;
            for (uint32 place; place < 2 * CANDIDATES; ++place) {
                row = abi.encodePacked(row, 1000 * n + place);
            }
            data = bytes.concat(data, row);
        }
    }
}
