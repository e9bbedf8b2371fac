// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {IRegistry} from "../../src/interfaces/IRegistry.sol";
import {Treasury} from "../../src/registry/Treasury.sol";
import {TestToken} from "../tokens/TestToken.sol";
import {Candidates} from "./Candidates.sol";

/// @notice A token with the habits that real ones have, towards all or towards one account.
contract MoodyToken is TestToken {
    enum Habit {
        None,
        ReturnsNothing,
        PaysButReturnsFalse,
        RefusesEmptyTransfers,
        BlocksByReverting,
        BlocksByReturningFalse,
        BlocksByBurningGas,
        BlocksOnlyAsSender
    }

    mapping(address account => Habit) private _habits;
    Habit private _habit;
    address private _callee;
    bytes private _call;

    function behave(Habit habit) external {
        _habit = habit;
    }

    function treat(address account, Habit habit) external {
        _habits[account] = habit;
    }

    /// @notice Makes this call in the middle of the next transfer.
    function callBack(address callee, bytes calldata call) external {
        (_callee, _call) = (callee, call);
    }

    function transfer(address to, uint256 amount) public override returns (bool) {
        require(_habits[to] != Habit.BlocksByReverting);
        if (_habits[to] == Habit.BlocksByReturningFalse) return false;
        if (_habits[to] == Habit.BlocksByBurningGas) {
            assembly {
                invalid()
            }
        }
        super.transfer(to, amount);
        if (_habit == Habit.ReturnsNothing) {
            assembly {
                return(0, 0)
            }
        }
        return _habit != Habit.PaysButReturnsFalse;
    }

    function _update(address from, address to, uint256 amount) internal override {
        require(_habits[from] != Habit.BlocksOnlyAsSender && (amount != 0 || _habit != Habit.RefusesEmptyTransfers));
        super._update(from, to, amount);
        address callee = _callee;
        delete _callee;
        if (callee != address(0)) Address.functionCall(callee, _call);
    }
}

contract StakesInOddTokensTest is Candidates {
    address private constant ELSEWHERE = address(0xE15E);
    /// Less than any network's blocks hold.
    uint256 private constant BLOCK_GAS = 8_000_000;

    MoodyToken private moody;

    function newToken() internal override returns (TestToken) {
        moody = new MoodyToken();
        return moody;
    }

    function test_PayeesThatBurnGasCannotKeepARoundOpen() public {
        uint64 plan = open(truth(BEST));
        moody.treat(VM.addr(1), MoodyToken.Habit.BlocksByBurningGas);
        uint64 falsePlan = commit(6, lie(WORST, 1));
        for (uint256 key = 100; key < 120; ++key) {
            fund(VM.addr(key), PLAN_BOND);
            VM.prank(VM.addr(key));
            placement.challenge(falsePlan);
            moody.treat(VM.addr(key), MoodyToken.Habit.BlocksByBurningGas);
        }
        check(AUDITOR, falsePlan);
        VM.assertEq(round().leader, plan);
        skip(WINDOW);
        placement.finalize{gas: BLOCK_GAS}(1);
        placement.sweep{gas: BLOCK_GAS}(16);
        assertServing(BEST);
        VM.assertEq(registry.credited(), 21 * PLAN_BOND);

        moody.treat(VM.addr(1), MoodyToken.Habit.None);
        VM.prank(VM.addr(1));
        registry.collect(VM.addr(1));
        VM.assertEq(token.balanceOf(VM.addr(1)), FUNDS);
    }

    function test_ATokenThatMisreportsPaysEveryoneOnce() public {
        for (uint8 habit = 1; habit <= uint8(MoodyToken.Habit.RefusesEmptyTransfers); ++habit) {
            uint256 fork = VM.snapshotState();
            moody.behave(MoodyToken.Habit(habit));
            open(truth(BEST));
            finish();
            VM.assertEq(token.balanceOf(VM.addr(1)), FUNDS);

            VM.startPrank(COUNCIL);
            registry.slash(6, IRegistry.Offence.Verdict, AUDITOR);
            registry.grant(AUDITOR, 1);
            VM.stopPrank();
            VM.assertEq(token.balanceOf(AUDITOR), FUNDS + STAKE / 10 + 1);
            VM.assertEq(registry.credited(), 0);

            unbond(7);
            skip(1);
            VM.prank(VM.addr(7));
            registry.withdraw(7, ELSEWHERE);
            VM.assertEq(token.balanceOf(ELSEWHERE), STAKE);
            VM.assertEq(token.balanceOf(address(registry)), registry.staked() + registry.pool());
            VM.revertToState(fork);
        }
    }

    function test_ABlockedOwnerHasNoWayRoundTheBlockAndLosesNothing() public {
        address owner = VM.addr(7);
        VM.startPrank(owner);
        registry.addStake(7, 1);
        registry.unbondPart(7, 1);
        registry.unbond(7);
        registry.offerOwnership(7, ELSEWHERE);
        VM.stopPrank();
        skip(1);
        bytes memory blocked = abi.encodeWithSelector(Treasury.BlockedByToken.selector, owner);
        for (
            uint8 habit = uint8(MoodyToken.Habit.BlocksByReverting);
            habit <= uint8(type(MoodyToken.Habit).max);
            ++habit
        ) {
            moody.treat(owner, MoodyToken.Habit(habit));
            VM.startPrank(owner);
            VM.expectRevert(blocked);
            registry.withdraw(7, ELSEWHERE);
            VM.expectRevert(blocked);
            registry.withdrawPart(7, ELSEWHERE);
            VM.stopPrank();
            VM.expectRevert(blocked);
            VM.prank(ELSEWHERE);
            registry.acceptOwnership(7);
        }
        moody.treat(owner, MoodyToken.Habit.BlocksByReturningFalse);
        VM.startPrank(owner);
        VM.expectPartialRevert(Treasury.TokenRefusedPayment.selector);
        registry.withdraw(7, owner);
        moody.treat(owner, MoodyToken.Habit.None);
        registry.withdraw(7, owner);
        VM.assertEq(token.balanceOf(owner), STAKE + FUNDS);
    }

    function test_ATokenCannotCallBackWhileABondIsTaken() public {
        uint64 plan = open(truth(LAZY));
        bytes[] memory calls = new bytes[](10);
        calls[0] = abi.encodeCall(placement.supply, (1, 0, chunk(0)));
        calls[1] = abi.encodeCall(placement.demand, (1, 1));
        calls[2] = abi.encodeCall(placement.challenge, (plan));
        calls[3] = abi.encodeCall(placement.evaluate, (plan, 0, chunk(0)));
        calls[4] = abi.encodeCall(placement.voidWithheld, (1, 0));
        calls[5] = abi.encodeCall(placement.commit, (1, truth(BEST)));
        calls[6] = abi.encodeCall(placement.finalize, (1));
        calls[7] = abi.encodeCall(placement.sweep, (1));
        calls[8] = abi.encodeCall(registry.addStake, (1, 1));
        calls[9] = abi.encodeCall(registry.withdraw, (1, ELSEWHERE));
        for (uint256 i; i < calls.length; ++i) {
            moody.callBack(i < 8 ? address(placement) : address(registry), calls[i]);
            VM.expectRevert(ReentrancyGuardTransient.ReentrancyGuardReentrantCall.selector);
            VM.prank(AUDITOR);
            placement.demand(1, 0);
        }
    }
}
