// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Governed} from "../../src/Governed.sol";
import {Members} from "../../src/Members.sol";
import {Community} from "./Community.sol";

contract MembersTest is Community {
    function setUp() public {
        found(2);
    }

    function test_AVoteAdmitsAMemberWhoCannotVoteOnOlderProposals() public {
        bytes memory call = abi.encodeCall(Members.admit, (one(member(2))));
        vote(propose(address(members), call), 2, 0);
        skip(VOTING + DELAY);
        uint256 older = report(register(1, STAKE));
        execute(address(members), call);
        VM.assertEq(members.getVotes(member(2)), 1);
        VM.assertEq(members.totalSupply(), 3);
        VM.assertEq(members.CLOCK_MODE(), "mode=timestamp");
        VM.prank(member(2));
        VM.assertEq(council.castVote(older, FOR), 0);
    }

    function test_ExpellingTakesBackADelegatedVote() public {
        VM.prank(member(1));
        members.delegate(member(0));
        VM.assertEq(members.getVotes(member(0)), 2);
        VM.prank(address(council));
        members.expel(one(member(1)));
        VM.assertEq(members.getVotes(member(0)), 1);
        VM.prank(member(1));
        members.delegate(member(1));
        VM.assertEq(members.getVotes(member(1)), 0);
    }

    function test_AnExpelledMemberLosesTheVotesDelegatedToIt() public {
        VM.prank(member(1));
        members.delegate(member(0));
        skip(1);
        uint256 before = VM.getBlockTimestamp() - 1;
        VM.prank(address(council));
        members.expel(one(member(0)));
        skip(1);
        VM.assertEq(members.getVotes(member(0)), 0);
        VM.assertEq(members.getPastVotes(member(0), before), 2);
        VM.assertEq(members.getVotes(member(1)), 1);
        VM.expectRevert(abi.encodeWithSelector(Members.DelegateExpelled.selector, member(0)));
        VM.prank(member(1));
        members.delegate(member(0));

        VM.prank(address(council));
        members.admit(one(member(0)));
        VM.assertEq(members.getVotes(member(0)), 1);
    }

    function test_NorDoesItGetTheVoteOfOneWhoDelegatedBeforeJoining() public {
        VM.prank(member(2));
        members.delegate(member(0));
        VM.prank(member(3));
        members.delegate(member(0));
        VM.startPrank(address(council));
        members.admit(one(member(2)));
        members.expel(one(member(0)));
        members.admit(one(member(3)));
        VM.assertEq(members.getVotes(member(2)), 1);
        VM.assertEq(members.getVotes(member(3)), 1);
    }

    function test_NoNumberOfDelegatorsShieldsAMember() public {
        found(300);
        for (uint256 i = 1; i < 300; ++i) {
            VM.prank(member(i));
            members.delegate(member(0));
        }
        skip(1);
        VM.prank(address(council));
        members.expel{gas: 8e6}(one(member(0)));
        skip(1);
        VM.assertEq(members.getVotes(member(0)), 0);
        VM.assertEq(members.getPastVotes(member(0), VM.getBlockTimestamp() - 1), 0);
        VM.prank(member(1));
        members.delegate(member(1));
        VM.assertEq(members.getVotes(member(1)), 1);
    }

    function test_OnlyTheCouncilChangesTheMembers() public {
        VM.expectPartialRevert(Governed.NotCouncil.selector);
        members.admit(one(member(2)));
        VM.expectPartialRevert(Governed.NotCouncil.selector);
        members.expel(one(member(1)));
    }

    function test_NobodyCountsTwiceAndSomebodyRemains() public {
        VM.startPrank(address(council));
        VM.expectPartialRevert(Members.AlreadyMember.selector);
        members.admit(one(member(1)));
        VM.expectRevert(Members.ZeroMember.selector);
        members.admit(one(address(0)));
        VM.expectPartialRevert(Members.NotMember.selector);
        members.expel(one(member(2)));
        members.expel(one(member(1)));
        VM.expectRevert(Members.NoMembersLeft.selector);
        members.expel(one(member(0)));
    }

    function test_LaterFoundersAreExactlyThoseFixedAtDeployment() public {
        Members club = new Members(address(council), one(member(0)), keccak256(abi.encode(one(member(1)), 0)));
        VM.expectRevert(Members.NotTheFounders.selector);
        club.found(one(member(2)), 0);
        club.found(one(member(1)), 0);
        VM.assertEq(club.getVotes(member(1)), 1);
        VM.expectRevert(Members.NotTheFounders.selector);
        club.found(one(member(1)), 0);
    }
}
