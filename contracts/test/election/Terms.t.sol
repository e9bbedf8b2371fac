// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Election} from "../../src/Election.sol";
import {Governed} from "../../src/Governed.sol";
import {ElectionBase} from "./ElectionBase.sol";

/// @notice When elections open and close, and who sits meanwhile.
contract TermsTest is ElectionBase {
    function test_anElectionNeedsCandidatesAndVoters() public {
        assertState(Election.Phase.Idle, Election.Cause.Founding);
        VM.expectRevert(Election.NoCandidates.selector);
        election.open();
        stand(1);
        skip(1);
        VM.expectRevert(Election.NoVoters.selector);
        election.open();
        expectNothingToCount();
    }

    function test_onlyTheFoundingElectionEndsOnceAllHaveVoted() public {
        stand(2);
        admit(1);
        admit(1);
        open();
        cast(0, 0x03);
        expectNothingToCount();
        cast(1, 0x03);
        VM.assertFalse(election.count(0));
        assertState(Election.Phase.Counting, Election.Cause.None);
        VM.assertTrue(election.count(10e6));
        expectNothingToCount();

        skip(TERM);
        open();
        cast(0, 0x03);
        cast(1, 0x03);
        expectNothingToCount();
    }

    function test_theNextElectionIsDueWhenTheTermEnds() public {
        found();
        VM.assertEq(election.overview().termEndsAt, VM.getBlockTimestamp() + TERM);
        skip(TERM - 1);
        VM.expectRevert(Election.ElectionNotDue.selector);
        election.open();
        skip(1);
        assertState(Election.Phase.Idle, Election.Cause.TermOver);
        election.open();
        VM.expectRevert(Election.ElectionNotDue.selector);
        election.open();
        assertIds(election.elected(), "1 2");
    }

    function test_anElectionIsDueWhenTooFewRemain() public {
        found();
        unbond(1);
        VM.assertTrue(!election.isElected(1) && election.isElected(2) && !election.isElected(3));
        assertIds(election.elected(), "2");
        assertState(Election.Phase.Idle, Election.Cause.None);
        unbond(2);
        assertState(Election.Phase.Idle, Election.Cause.TooFewSeated);
    }

    function test_withoutAFixedTermAnElectionIsAlwaysDue() public {
        found();
        Election.Settings memory rule = defaults();
        rule.term = 0;
        election.configure(rule);
        assertState(Election.Phase.Idle, Election.Cause.OnDemand);
        VM.assertEq(election.overview().termEndsAt, 0);
    }

    function test_theLineupChangesOnlyWithTheSetOfWinners() public {
        found();
        election.endTerm();
        open();
        cast(0, 0x03);
        cast(1, 0x02);
        finish();
        assertIds(election.winners(), "2 1");
        VM.assertTrue(election.term() == 2 && election.lineup() == 1);
        assertState(Election.Phase.Idle, Election.Cause.None);

        election.endTerm();
        open();
        cast(0, 0x06);
        finish();
        VM.assertTrue(election.term() == 3 && election.lineup() == 3);
    }

    function test_aCountWithoutWinnersUnseatsNobody() public {
        found();
        election.endTerm();
        open();
        cast(0, 0);
        finish();
        assertIds(election.elected(), "1 2");
        VM.assertEq(election.term(), 1);
        assertState(Election.Phase.Idle, Election.Cause.TermOver);
    }

    function test_theVotingPeriodStartsWithTheQuorum() public {
        needQuorum();
        cast(0, 0x04);
        skip(LAPSE - 1);
        cast(1, 0x04);
        skip(PERIOD - 1);
        cast(2, 0x04);
        election.endTerm(); // cannot stop an election that has its quorum
        assertState(Election.Phase.Voting, Election.Cause.None);
        skip(1);
        assertState(Election.Phase.Counting, Election.Cause.None);
    }

    function test_anElectionWithoutAQuorumLapses() public {
        needQuorum();
        cast(0, 0x04);
        skip(LAPSE);
        expectNothingToCount();
        assertIds(election.elected(), "1 2");
        open();
        (, bool isCast,,) = election.ballotOf(voter(0));
        VM.assertFalse(isCast);
        election.endTerm();
        assertState(Election.Phase.Idle, Election.Cause.TermOver);
    }

    function test_aLateCandidateEntersWhileVotingIsOpen() public {
        stand(1);
        admit(1);
        open();
        stand(2);
        VM.expectRevert(abi.encodeWithSelector(Election.AlreadyOnSlate.selector, 1));
        election.enter(1);
        VM.expectRevert(abi.encodeWithSelector(Election.CandidateNotListed.selector, 4));
        election.enter(4);
        election.enter(3);
        cast(0, 0x02);
        skip(PERIOD);
        VM.expectRevert(abi.encodeWithSelector(Election.VotingClosed.selector, 1));
        election.enter(2);
        finish();
        assertIds(election.winners(), "3");
    }

    function test_entryClosesHalfwayThroughTheVotingPeriod() public {
        stand(1);
        admit(1);
        admit(1);
        open();
        stand(3);
        skip(LAPSE - 1);
        election.enter(2); // a whole period is still to come
        cast(0, 0x01);
        skip(PERIOD / 2 - 1);
        election.enter(3);
        skip(1);
        VM.expectRevert(abi.encodeWithSelector(Election.EntryClosed.selector, VM.getBlockTimestamp()));
        election.enter(4);
    }

    function test_aCallForAnElectionOutlastsTheOneUnderWay() public {
        found();
        skip(TERM);
        open();
        cast(0, 0x03);
        skip(PERIOD);
        election.endTerm();
        finish();
        assertState(Election.Phase.Idle, Election.Cause.TermOver);
        open();
        cast(0, 0x03);
        finish();
        assertState(Election.Phase.Idle, Election.Cause.None);
    }

    function test_onlyTheCouncilGoverns() public {
        bytes memory refusal = abi.encodeWithSelector(Governed.NotCouncil.selector, voter(0));
        VM.startPrank(voter(0));
        VM.expectRevert(refusal);
        election.configure(defaults());
        VM.expectRevert(refusal);
        election.endTerm();
        VM.expectRevert(refusal);
        election.setSafeguard(LEAST_BACKING, 0);
    }

    function test_everySettingIsBounded() public {
        uint256[2][17] memory fieldAndValue = [
            [uint256(0), 0],
            [uint256(0), 129],
            [uint256(1), 0],
            [uint256(1), 3],
            [uint256(2), 129],
            [uint256(3), 5001],
            [uint256(4), 7501],
            [uint256(5), 4 * 365 days + 1],
            [uint256(6), 4],
            [uint256(6), 60 days + 1],
            [uint256(7), PERIOD - 1],
            [uint256(7), 180 days + 1],
            [uint256(8), 0],
            [uint256(9), 0],
            [uint256(9), 2 ** 112],
            [uint256(10), 0],
            [uint256(10), 2 ** 112]
        ];
        for (uint256 i; i < fieldAndValue.length; ++i) {
            uint256[11] memory fields = abi.decode(abi.encode(defaults()), (uint256[11]));
            fields[fieldAndValue[i][0]] = fieldAndValue[i][1];
            VM.expectPartialRevert(Governed.SettingOutOfBounds.selector);
            election.configure(abi.decode(abi.encode(fields), (Election.Settings)));
        }
    }

    /// @dev Seats candidates 1 and 2 of three, in a community of three.
    function found() private {
        stand(3);
        admit(1);
        admit(1);
        admit(1);
        open();
        cast(0, 0x03);
        finish();
    }

    /// @dev Opens a second election, in which two of the three must vote.
    function needQuorum() private {
        found();
        Election.Settings memory rule = defaults();
        rule.quorum = 5000;
        election.configure(rule);
        skip(TERM);
        open();
    }

    function expectNothingToCount() private {
        VM.expectRevert(Election.NothingToCount.selector);
        election.count(10e6);
    }
}
