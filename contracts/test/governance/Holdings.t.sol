// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";
import {Holdings} from "../../src/voting/Holdings.sol";
import {TestVotes} from "../tokens/TestVotes.sol";
import {Community} from "./Community.sol";

/// @notice A council by holdings, over a token with a past. Member 0 lends, and `DELAY` is the holding time.
contract HoldingsTest is Community {
    uint256 private constant SHARE = 43;

    TestVotes private shares = new TestVotes();

    function setUp() public {
        VM.warp(1_800_000_000);
        uint256[] memory supply = new uint256[](1);
        supply[0] = 1000;
        shares.mint(one(member(0)), supply);
        for (uint256 i = 1; i <= 7; ++i) {
            VM.prank(member(i));
            shares.delegate(member(i));
        }
        elapse(30 days);
    }

    function test_OneHoldingPassedFromHandToHandVotesOnce() public {
        foundLongAgo();
        move(0, 1, SHARE);
        elapse(2 * DELAY);
        for (uint256 i = 2; i <= 6; ++i) {
            move(0, i, SHARE);
        }
        uint256 id = open(0);
        for (uint256 i = 2; i <= 6; ++i) {
            move(i, 0, SHARE);
        }
        for (uint256 i = 1; i <= 6; ++i) {
            elapse(DELAY + 60);
            VM.prank(member(i));
            council.castVote(id, FOR);
            move(i, i + 1, SHARE);
        }
        (, uint256 inFavour,) = council.proposalVotes(id);
        VM.assertEq(inFavour, SHARE);
    }

    function test_ALoanInTheDeploymentsBlockBuysNoVote() public {
        move(0, 1, 900);
        foundWith(shares);
        uint256 id = open(0);
        VM.assertEq(weight(1, id), 0);
        VM.assertEq(weight(0, id), 100);
    }

    function test_NoBlockGivesAVoterAnotherWeight() public {
        foundLongAgo();
        holdByTurns(40);
        uint256 id = open(0);
        uint256 first = weight(1, id);
        for (uint256 i; i < 100; ++i) {
            elapse(12);
            VM.assertEq(weight(1, id), first);
        }
    }

    function test_TryingManySnapshotsDoesNotMakeUpForHalfTheTime() public {
        foundLongAgo();
        holdByTurns(2);
        for (uint256 i; i < 40; ++i) {
            VM.assertEq(weight(1, open(i)), 0);
        }
    }

    function test_AYoungTokenMustHaveBeenHeldSinceItsFirstBlock() public {
        shares = new TestVotes();
        foundWith(shares);
        elapse(1 hours);
        uint256[] memory amount = new uint256[](1);
        amount[0] = SHARE;
        shares.mint(one(member(0)), amount);
        elapse(12);
        shares.mint(one(member(1)), amount);
        elapse(1 hours);
        uint256 id = open(0);
        VM.assertEq(weight(0, id), SHARE);
        VM.assertEq(weight(1, id), 0);
    }

    function test_NobodyElseFixesASnapshotsWindow() public {
        Holdings holdings = new Holdings(shares, address(this));
        VM.expectRevert(abi.encodeWithSelector(Holdings.NotTheCreator.selector, member(1)));
        VM.prank(member(1));
        holdings.open(0, 1);
    }

    function foundLongAgo() private {
        foundWith(shares);
        elapse(30 days);
        VM.prank(address(council));
        council.setSafeguard(2, 100); // open proposals
    }

    /// @dev For over a holding time, member 1 has a share in all but one of every `turns` minutes. It ends with it.
    function holdByTurns(uint256 turns) private {
        for (uint256 time; time < DELAY + 600; time += turns * 1 minutes) {
            move(0, 1, SHARE);
            elapse((turns - 1) * 1 minutes);
            move(1, 0, SHARE);
            elapse(1 minutes);
        }
        move(0, 1, SHARE);
        elapse(12);
    }

    function open(uint256 number) private returns (uint256 id) {
        VM.prank(member(0));
        id = council.propose(one(address(1)), new uint256[](1), one(bytes("")), Strings.toString(number));
        elapse(12);
    }

    function weight(uint256 n, uint256 id) private view returns (uint256) {
        return council.getVotes(member(n), council.proposalSnapshot(id));
    }

    function move(uint256 from, uint256 to, uint256 amount) private {
        VM.prank(member(from));
        VM.assertTrue(shares.transfer(member(to), amount));
    }
}
