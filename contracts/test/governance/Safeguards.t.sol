// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {IGovernor} from "@openzeppelin/contracts/governance/IGovernor.sol";
import {MessageHashUtils} from "@openzeppelin/contracts/utils/cryptography/MessageHashUtils.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";
import {Council} from "../../src/Council.sol";
import {Governed} from "../../src/Governed.sol";
import {Members} from "../../src/Members.sol";
import {Registry} from "../../src/Registry.sol";
import {Safeguarded} from "../../src/Safeguarded.sol";
import {Community} from "./Community.sol";

/// @notice What keeps a few of the hundred members from surprising the rest.
contract SafeguardsTest is Community {
    uint256 private constant EXECUTION_DELAY = 1;
    uint256 private constant EXPEL_QUORUM = 3;
    uint256 private constant SIGNER = 0x516;

    bytes private admission = abi.encodeCall(Members.admit, (one(address(1))));
    bytes private expulsion = abi.encodeCall(Members.expel, (one(member(99))));

    function setUp() public {
        found(100);
    }

    function test_VotesInTheLastSecondLeaveTimeToAnswer() public {
        uint256 id = propose(address(members), admission);
        cast(id, 30, 44, AGAINST);
        uint256 deadline = council.proposalDeadline(id);
        VM.warp(deadline);
        cast(id, 0, 30, FOR);
        VM.assertEq(council.proposalDeadline(id), deadline + EXTENSION);
        skip(EXTENSION);
        cast(id, 44, 45, AGAINST);
        VM.assertEq(council.proposalDeadline(id), deadline + 2 * EXTENSION);
        skip(EXTENSION + 1);
        assertState(id, IGovernor.ProposalState.Defeated);
    }

    function test_OnlyALateTurnExtendsAVote() public {
        uint256 id = propose(address(members), admission);
        uint256 deadline = council.proposalDeadline(id);
        VM.warp(deadline - EXTENSION);
        cast(id, 0, 30, FOR);
        VM.warp(deadline);
        cast(id, 30, 40, AGAINST);
        cast(id, 40, 50, FOR);
        VM.assertEq(council.proposalDeadline(id), deadline);
    }

    function test_WhatPassedWaitsAndThenHasItsWholeWindow() public {
        uint256 id = propose(address(members), admission);
        cast(id, 0, 30, FOR);
        VM.prank(address(council));
        council.setSafeguard(EXECUTION_DELAY, 30 days); // too late for this proposal
        uint256 eta = council.proposalDeadline(id) + DELAY + 1;
        VM.assertEq(council.proposalEta(id), eta);
        VM.assertEq(council.proposalExpiry(id), eta + WINDOW - 1);
        VM.warp(eta - 1);
        assertState(id, IGovernor.ProposalState.Succeeded);
        VM.expectRevert(abi.encodeWithSelector(Council.TooEarlyToExecute.selector, eta));
        execute(address(members), admission);
        skip(1);
        execute(address(members), admission);
        VM.assertTrue(members.isMember(address(1)));
    }

    function test_AReportsHoldFollowsItsDeadline() public {
        uint32 hub = register(1, STAKE);
        VM.prank(owner(1));
        registry.unbond(hub);
        skip(UNBONDING - 1);
        uint256 id = report(hub);
        uint256 expiry = council.proposalExpiry(id);
        VM.warp(council.proposalDeadline(id));
        cast(id, 0, 30, FOR);
        VM.warp(expiry + EXTENSION);
        VM.expectPartialRevert(Registry.StakeStillLocked.selector);
        VM.prank(owner(1));
        registry.withdraw(hub, owner(1));
        executeReport(id);
        VM.assertEq(registry.candidate(hub).stake, 0);
    }

    function test_ExpellingTakesMoreThanHalfOfAllMembers() public {
        expectQuorum(one(address(members)), one(expulsion), 51);
    }

    function test_SoDoesAnExpulsionBehindAnotherCall() public {
        address[] memory targets = new address[](2);
        bytes[] memory calls = new bytes[](2);
        targets[0] = targets[1] = address(members);
        (calls[0], calls[1]) = (admission, expulsion);
        expectQuorum(targets, calls, 51);
    }

    function test_SoDoesWeakeningASafeguard() public {
        expectQuorum(
            one(address(council)), one(abi.encodeCall(Safeguarded.setSafeguard, (EXECUTION_DELAY, 1 days))), 51
        );
    }

    function test_AnAmendmentIsNoWayRoundThat() public {
        VM.startPrank(address(council));
        VM.expectPartialRevert(Council.CallNotAllowed.selector);
        council.amend(address(council), Safeguarded.setSafeguard.selector, 0, EXECUTION_DELAY);
        VM.expectPartialRevert(Council.CallNotAllowed.selector);
        council.amend(address(members), Members.expel.selector, 0, 0);
    }

    function test_NoVoteSwitchesASafeguardOff() public {
        VM.expectPartialRevert(Governed.NotCouncil.selector);
        council.setSafeguard(EXPEL_QUORUM, 6000);
        VM.startPrank(address(council));
        for (uint256 index; index <= EXPEL_QUORUM; ++index) {
            VM.expectPartialRevert(Governed.SettingOutOfBounds.selector);
            council.setSafeguard(index, 0);
        }
        VM.expectPartialRevert(Safeguarded.NoSuchSafeguard.selector);
        council.setSafeguard(5, 0);
    }

    function test_AMemberHasFiveProposalsOpenAtMost() public {
        for (uint256 i; i < 5; ++i) {
            proposeAs(member(0), Strings.toString(i));
        }
        VM.expectRevert(abi.encodeWithSelector(Council.TooManyOpenProposals.selector, member(0), 5));
        proposeAs(member(0), "more");
        proposeAs(member(1), "another's");
        skip(VOTING + 1);
        proposeAs(member(0), "more");
    }

    function test_DelegatingToNewAddressesOpensNoMore() public {
        VM.prank(member(0));
        members.delegate(address(0xA11A5));
        skip(VOTING);
        VM.expectPartialRevert(IGovernor.GovernorInsufficientProposerVotes.selector);
        proposeAs(address(0xA11A5), "");
        skip(1);
        proposeAs(address(0xA11A5), "");
    }

    function test_AMemberThatTakesItsVoteBackHasItsOwnFiveAsWell() public {
        VM.prank(member(0));
        members.delegate(address(0xA11A5));
        skip(VOTING + 1);
        for (uint256 i; i < 10; ++i) {
            if (i == 5) {
                VM.prank(member(0));
                members.delegate(member(0));
            }
            proposeAs(i < 5 ? address(0xA11A5) : member(0), Strings.toString(i));
        }
        VM.prank(member(0));
        members.delegate(address(0xA11A6));
        skip(VOTING);
        VM.expectPartialRevert(IGovernor.GovernorInsufficientProposerVotes.selector);
        proposeAs(address(0xA11A6), "more");
    }

    function test_NobodyElseMakesAProposalThatNamesItsProposer() public {
        string memory reason = string.concat("mine#proposer=", Strings.toHexString(member(1)));
        VM.expectRevert(abi.encodeWithSelector(IGovernor.GovernorRestrictedProposer.selector, member(0)));
        proposeAs(member(0), reason);
        proposeAs(member(1), reason);
    }

    function test_AnAccountWithDelegatedCodeVotesBySignature() public {
        address voter = VM.addr(SIGNER);
        VM.etch(voter, abi.encodePacked(hex"ef0100", token));
        VM.prank(member(5));
        members.delegate(voter);
        uint256 plain = propose(address(members), admission);
        uint256 reasoned = propose(address(members), expulsion);

        bytes memory signed = sign(abi.encode(council.BALLOT_TYPEHASH(), plain, FOR, voter, 0));
        VM.expectPartialRevert(IGovernor.GovernorInvalidSignature.selector);
        council.castVoteBySig(plain, AGAINST, voter, signed);
        VM.assertEq(council.castVoteBySig(plain, FOR, voter, signed), 1);

        signed = sign(
            abi.encode(council.EXTENDED_BALLOT_TYPEHASH(), reasoned, FOR, voter, 1, keccak256("why"), keccak256(""))
        );
        VM.expectPartialRevert(IGovernor.GovernorInvalidSignature.selector);
        council.castVoteWithReasonAndParamsBySig(reasoned, FOR, voter, "why not", "", signed);
        VM.assertEq(council.castVoteWithReasonAndParamsBySig(reasoned, FOR, voter, "why", "", signed), 1);
    }

    function sign(bytes memory ballot) private view returns (bytes memory) {
        bytes32 domain = keccak256(
            abi.encode(
                keccak256("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)"),
                keccak256("Splicer Council"),
                keccak256("1"),
                block.chainid,
                council
            )
        );
        return signature(SIGNER, MessageHashUtils.toTypedDataHash(domain, keccak256(ballot)));
    }

    function expectQuorum(address[] memory targets, bytes[] memory calls, uint256 quorum) private {
        uint256[] memory values = new uint256[](calls.length);
        VM.startPrank(member(0));
        uint256 short = council.propose(targets, values, calls, "short");
        uint256 enough = council.propose(targets, values, calls, "enough");
        VM.stopPrank();
        skip(1);
        VM.assertEq(council.proposalQuorum(short), quorum);
        cast(short, 0, quorum - 1, FOR);
        cast(enough, 0, quorum, FOR);
        skip(VOTING + DELAY);
        assertState(short, IGovernor.ProposalState.Defeated);
        council.execute(targets, values, calls, keccak256("enough"));
    }

    function proposeAs(address proposer, string memory reason) private {
        VM.prank(proposer);
        council.propose(one(address(members)), new uint256[](1), one(admission), reason);
    }

    function cast(uint256 id, uint256 from, uint256 to, uint8 side) private {
        for (uint256 i = from; i < to; ++i) {
            VM.prank(member(i));
            council.castVote(id, side);
        }
    }

    function assertState(uint256 id, IGovernor.ProposalState want) private view {
        VM.assertEq(uint256(council.state(id)), uint256(want));
    }
}
