// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Election} from "../../src/Election.sol";
import {ElectionBase} from "./ElectionBase.sol";

/// @notice Seats that lack backing stay empty, and those that fall vacant go to runners-up that have it.
contract BackingTest is ElectionBase {
    function test_oneVoteInAHundredGetsNoSpareSeat() public {
        electBesideFour(1);
        assertIds(election.elected(), "1 2 3 4");
    }

    function test_aTwentiethGetsNone() public {
        electBesideFour(5);
        assertIds(election.elected(), "1 2 3 4");
    }

    function test_aTenthGetsOne() public {
        electBesideFour(10);
        assertIds(election.elected(), "1 2 3 4 5");
    }

    function test_theRegionCapHandsNoSeatsToOneVote() public {
        stand(8);
        stand("aa", STAKE);
        stand("bb", STAKE);
        setRule(16, 3, 6);
        elect(99, 0xff, 1, 0x300);
        assertIds(election.elected(), "1 2 3 4 5 6");
    }

    /// @dev Both seats have a backing of 3. The first needs 6, and the second exactly 3.
    function test_theCutIsAtTheLastSeatThatIsBacked() public {
        stand(2);
        admit(3);
        admit(3);
        admit(4);
        setRule(3, 1, 0);
        election.setSafeguard(LEAST_BACKING, 6000);
        open();
        cast(0, 0x01);
        cast(1, 0x02);
        cast(2, 0);
        finish();
        assertIds(election.elected(), "1 2");
    }

    function test_theLeastSeatedAreNeverCut() public {
        stand(5);
        setRule(16, 3, 0);
        elect(99, 0x03, 1, 0x1c);
        assertIds(election.elected(), "1 2 3");
    }

    function test_anOpenElectionKeepsItsLeastBacking() public {
        stand(2);
        admit(99);
        admit(1);
        open();
        election.setSafeguard(LEAST_BACKING, 0);
        cast(0, 0x01);
        cast(1, 0x02);
        finish();
        assertIds(election.elected(), "1");
    }

    function test_vacantSeatsGoToTheRunnersUpInTurn() public {
        stand(6);
        setRule(3, 3, 0);
        elect(99, 0x3f, 1, 0x20);
        assertIds(election.winners(), "6 1 2");
        expectNoSeatToFill();

        unbond(1);
        unbond(3);
        VM.assertEq(election.nextRunnerUp(), 4);
        election.fillSeat();
        assertIds(election.winners(), "6 4 2");
        assertIds(election.elected(), "2 4 6");
        VM.assertTrue(election.isElected(4) && election.term() == 1 && election.lineup() == 1);
        assertState(Election.Phase.Idle, Election.Cause.None);
        expectNoSeatToFill();

        unbond(4);
        election.fillSeat();
        assertIds(election.elected(), "2 5 6");
        unbond(5);
        expectNoSeatToFill();
        assertState(Election.Phase.Idle, Election.Cause.TooFewSeated);
    }

    function test_aRunnerUpWithoutBackingGetsNoSeatEvenIfTooFewSit() public {
        stand(4);
        setRule(3, 3, 0);
        elect(99, 0x07, 1, 0x08);
        unbond(1);
        expectNoSeatToFill();
    }

    /// @dev A tenth has the backing for one seat of four, and not for one of three.
    function test_backingIsMeasuredAgainstTheSeatsThatAreStillFilled() public {
        stand(5);
        setRule(4, 1, 0);
        elect(90, 0x0f, 10, 0x10);
        unbond(1);
        VM.assertEq(election.nextRunnerUp(), 5);
        unbond(2);
        expectNoSeatToFill();
    }

    function test_aRunnerUpMustFitUnderTheRegionCap() public {
        stand(3);
        stand("asia", STAKE);
        setRule(3, 1, 2);
        elect(60, 0x07, 40, 0x08);
        unbond(4);
        expectNoSeatToFill();
        unbond(1);
        election.fillSeat();
        assertIds(election.elected(), "2 3");
    }

    function test_runnersUpLastUntilOthersAreSeated() public {
        stand(4);
        elect(1, 0x0f, 1, 0x0f);
        election.endTerm();
        open();
        unbond(1);
        election.fillSeat();
        assertIds(election.elected(), "2 3");
        cast(0, 0x06);
        finish();
        unbond(2);
        expectNoSeatToFill();
    }

    /// forge-config: default.fuzz.runs = 24
    function testFuzz_noBlocHasMoreThanThreeTimesItsShare(uint8 bloc, uint8 honest) public {
        (uint256 share, uint256 others) = (1 + bloc % 32, 1 + honest % 7);
        stand(others + 9);
        setRule(16, 1, 0);
        elect(100 - share, 2 ** others - 1, share, 0x1ff * 2 ** others);
        uint256 filled = election.elected().length;
        VM.assertLe(others, filled);
        VM.assertLe((filled - others) * 33, share * filled);
    }

    /// @dev Four candidates have everybody else's votes, and the bloc enters nine of its own.
    function electBesideFour(uint256 bloc) private {
        stand(13);
        setRule(16, 3, 0);
        elect(100 - bloc, 0x0f, bloc, 0x1ff0);
    }

    function elect(uint256 most, uint256 theirs, uint256 few, uint256 others) private {
        admit(most);
        admit(few);
        open();
        cast(0, theirs);
        cast(1, others);
        finish();
    }

    function setRule(uint16 seats, uint16 leastSeated, uint16 regionCap) private {
        Election.Settings memory rule = defaults();
        (rule.seats, rule.leastSeated, rule.regionCap) = (seats, leastSeated, regionCap);
        election.configure(rule);
    }

    function expectNoSeatToFill() private {
        VM.expectRevert(Election.NoSeatToFill.selector);
        election.fillSeat();
    }
}
