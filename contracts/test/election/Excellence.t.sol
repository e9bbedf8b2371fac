// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Election} from "../../src/Election.sol";
import {Excellence} from "../../src/election/Excellence.sol";
import {ElectionBase} from "./ElectionBase.sol";

/// @notice The pars are 1 channel, 1,000 in funds and a cost of 100, which is what all declare.
contract ExcellenceTest is ElectionBase {
    uint256 private _opened;

    function setUp() public override {
        super.setUp();
        election.setSafeguard(HOLDING_TIME, 0);
        stand(2);
    }

    function test_parOnEveryMarkScoresOneHalf() public {
        VM.assertEq(score(1), 0);
        election.observe(1);
        VM.assertEq(score(1), 0);
        openChannel(VM.addr(1), 1000);
        skip(TERM);
        VM.assertEq(score(1), 500_000);
    }

    function test_channelsAndFundsAreAveragedOverTime() public {
        election.observe(1);
        openChannel(VM.addr(1), 1000);
        skip(TERM * 3 / 4);
        openChannel(VM.addr(1), 4000);
        skip(TERM / 4);
        assertAverages(1.25e6, 2000, 100);
    }

    function test_lastMomentPumpingGainsNothing() public {
        election.observe(1);
        skip(TERM);
        uint256 honest = score(1);
        for (uint256 i; i < 5; ++i) {
            openChannel(VM.addr(1), 1e27);
        }
        setCost(1);
        election.observe(1);
        VM.assertEq(score(1), honest);
    }

    function test_aRecordThatStartsLateCountsInProportion() public {
        skip(TERM * 9 / 10);
        election.observe(1);
        openChannel(VM.addr(1), 1000);
        skip(TERM / 10);
        VM.assertEq(score(1), 50_000);
    }

    function test_theHigherCostCountsBetweenTwoObservations() public {
        election.observe(1);
        skip(TERM);
        setCost(20);
        VM.assertEq(election.unobserved(VM.addr(1)), 1);
        election.observe(1);
        VM.assertEq(election.unobserved(VM.addr(1)), 0);
        skip(TERM);
        assertAverages(0, 0, 60);
        setCost(300);
        assertAverages(0, 0, 200);
    }

    function test_aCostEarnsItsMarkOnlyWhileItIsDeclared() public {
        setCost(0);
        election.observe(1);
        skip(TERM / 2);
        VM.assertEq(score(1), 0);
        setCost(100);
        election.observe(1);
        VM.assertEq(score(1), 0);
        skip(TERM / 2);
        assertAverages(0, 0, 100);
        VM.assertEq(score(1), 83_333);
    }

    function test_theRecordSurvivesANewOperatorKey() public {
        election.observe(1);
        openChannel(VM.addr(1), 1000);
        channels.track(VM.addr(77));
        openChannel(VM.addr(77), 3000);
        skip(TERM);
        VM.startPrank(VM.addr(1));
        registry.rotate(1, keys(VM.addr(1), 77));
        VM.stopPrank();
        VM.assertEq(election.unobserved(VM.addr(77)), 1);
        election.observe(1);
        skip(TERM);
        assertAverages(1e6, 2000, 100);
    }

    function test_onlyCandidatesInGoodStandingAreObserved() public {
        unbond(1);
        VM.assertEq(election.unobserved(VM.addr(1)), 0);
        VM.expectRevert(abi.encodeWithSelector(Election.NotInGoodStanding.selector, 1));
        election.observe(1);
    }

    function test_aCountStartsTheAveragesAnewAndObservesItsWinners() public {
        election.observe(1);
        skip(TERM);
        openChannel(VM.addr(1), 1000);
        admit(1);
        open();
        cast(0, 0x02);
        finish();
        openChannel(VM.addr(2), 1000);
        skip(TERM);
        VM.assertEq(score(1), 500_000);
        VM.assertEq(score(2), 500_000);
    }

    /// @dev A score of one half, at a weight of 20%, takes a tenth off the price.
    function test_excellenceMakesUpForLessSupportButOnlySoFar() public {
        VM.assertEq(winnerWith(2000, 901), 2);
        VM.assertEq(winnerWith(2000, 899), 1);
        VM.assertEq(winnerWith(0, 999), 1);
    }

    /// @dev Candidate 1 has no record and a support of 1,000. Candidate 2 scores one half.
    function winnerWith(uint16 weight, uint256 support) private returns (uint32 winner) {
        uint256 before = VM.snapshotState();
        Election.Settings memory rule = defaults();
        rule.excellenceWeight = weight;
        election.configure(rule);
        election.observe(2);
        openChannel(VM.addr(2), 1000);
        admit(1000);
        admit(support);
        open();
        cast(0, 0x01);
        cast(1, 0x02);
        finish();
        winner = election.winners()[0];
        VM.revertToState(before);
    }

    function openChannel(address hub, uint96 funds) private {
        token.mint(address(this), funds);
        token.approve(address(channels), funds);
        channels.open(hub, 1 days, bytes32(++_opened), funds);
    }

    function setCost(uint96 cost) private {
        VM.prank(VM.addr(1));
        registry.update(1, "h:1", cost);
    }

    function score(uint32 id) private view returns (uint256 value) {
        (value,) = election.excellence(id);
    }

    function assertAverages(uint256 channelCount, uint256 funds, uint256 cost) private view {
        (, Excellence.Averages memory averages) = election.excellence(1);
        VM.assertEq(averages.channels, channelCount);
        VM.assertEq(averages.funds, funds);
        VM.assertEq(averages.runningCost, cost);
    }
}
