// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Election} from "../../src/Election.sol";
import {ElectionBase} from "./ElectionBase.sol";

/// @notice The plain rule. internal/lab/trial compares the contract with its Go twin on many more elections.
contract CountTest is ElectionBase {
    function setUp() public override {
        super.setUp();
        election.setSafeguard(LEAST_BACKING, 0);
    }

    function test_aMinorityGetsItsShareOfTheSeats() public {
        stand(5);
        setSeats(3);
        admit(65);
        admit(35);
        open();
        cast(0, 0x07);
        cast(1, 0x18);
        finish();
        assertIds(election.winners(), "1 4 2");
        assertIds(election.elected(), "1 2 4");
    }

    function test_nobodyWinsWithoutAnApproval() public {
        stand(3);
        admit(1);
        open();
        cast(0, 0x04);
        finish();
        assertIds(election.winners(), "3");
    }

    function test_oneVoteDecidesAmongWeightsOfTenToTheThirty() public {
        stand(3);
        admit(1e30);
        admit(1e30 + 1);
        admit(1);
        setSeats(3);
        open();
        cast(0, 0x02);
        cast(1, 0x04);
        cast(2, 0x01);
        finish();
        assertIds(election.winners(), "3 2 1");
    }

    /// @dev With W = 10^30, the third seat costs 1/(W+2) + 1/W for candidate 2 and 2/(W+1) for
    /// candidate 4, which is less by one part in 10^60.
    function test_loadsThatDifferInTheSixtiethDigitAreToldApart() public {
        stand(4);
        setSeats(3);
        admit(1e30);
        admit(2);
        admit(1e30 + 1);
        open();
        cast(0, 0x03);
        cast(1, 0x01);
        cast(2, 0x0c);
        finish();
        assertIds(election.winners(), "1 3 4");
    }

    function test_aSupplyBeyond128BitsIsScaledDown() public {
        stand(2);
        admit(2 ** 200);
        admit(2 ** 201);
        open();
        cast(0, 0x01);
        cast(1, 0x02);
        finish();
        assertIds(election.winners(), "2 1");
    }

    function test_aRegionGetsNoMoreThanItsCap() public {
        stand(3);
        stand("asia", STAKE);
        Election.Settings memory rule = defaults();
        (rule.seats, rule.regionCap) = (4, 2);
        election.configure(rule);
        admit(100);
        admit(1);
        open();
        election.configure(defaults()); // too late for this election
        cast(0, 0x07);
        cast(1, 0x08);
        finish();
        assertIds(election.winners(), "1 2 4");
    }

    function test_aCandidateWhoLeftCannotWin() public {
        stand(3);
        admit(1);
        open();
        cast(0, 0x07);
        unbond(1);
        finish();
        assertIds(election.winners(), "2 3");
    }

    function test_junkCannotShutOutALargerStake() public {
        stand(256);
        uint32 serious = stand("eu", STAKE + 1);
        admit(1);
        admit(1);
        open();
        VM.assertEq(election.slate()[255], serious);
        cast(0, 1 << 255 | 1 << 130);
        cast(1, 1 << 255 | 1 << 127);

        uint32 late = stand("eu", STAKE + 2);
        VM.expectRevert(Election.SlateFull.selector);
        election.enter(late);
        finish();
        assertIds(election.winners(), "257 128");
    }

    function test_anElectionInheritsNothingFromTheLast() public {
        stand(4);
        admit(5);
        admit(1);
        open();
        cast(0, 0x03);
        cast(1, 0x04);
        finish();
        assertIds(election.winners(), "1 2");
        skip(TERM);
        open();
        cast(1, 0x0c);
        finish();
        assertIds(election.winners(), "3 4");
    }

    /// forge-config: default.fuzz.runs = 24
    function testFuzz_theSizeOfTheStepsDoesNotMatter(uint96[8] memory weights, uint8[8] memory approvals) public {
        stand(8);
        setSeats(5);
        for (uint256 i; i < 8; ++i) {
            admit(uint256(weights[i]) + 1);
        }
        open();
        for (uint256 i; i < 8; ++i) {
            cast(i, approvals[i]);
        }
        uint256 before = VM.snapshotState();
        finish();
        bytes32 atOnce = keccak256(abi.encode(election.winners()));
        VM.revertToState(before);
        uint256 calls = 1;
        while (!election.count(0)) ++calls;
        VM.assertLt(16, calls);
        VM.assertEq(keccak256(abi.encode(election.winners())), atOnce);
    }
}
