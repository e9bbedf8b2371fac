// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {Channels} from "../../src/Channels.sol";
import {Escrow} from "../../src/Escrow.sol";
import {TestToken} from "../tokens/TestToken.sol";
import {Fixture} from "./Fixture.sol";

/// @notice A token with one of the habits that real ones have.
contract OddToken is TestToken {
    enum Habit {
        None,
        ReturnsNothing,
        PaysButReturnsFalse,
        TakesAFee,
        BlocksByReverting,
        BlocksByReturningFalse,
        BlocksByBurningGas,
        CallsBack
    }

    Habit private _habit;
    address private _blocked;

    function behave(Habit habit, address blocked) external {
        (_habit, _blocked) = (habit, blocked);
    }

    function transfer(address to, uint256 amount) public override returns (bool) {
        if (to == _blocked) {
            require(_habit != Habit.BlocksByReverting);
            if (_habit == Habit.BlocksByReturningFalse) return false;
            assembly {
                invalid()
            }
        }
        super.transfer(to, amount);
        _stopIfSilent();
        return _habit != Habit.PaysButReturnsFalse;
    }

    function transferFrom(address from, address to, uint256 amount) public override returns (bool) {
        if (_habit == Habit.CallsBack) Channels(msg.sender).open(from, 1, 0, 0);
        super.transferFrom(from, to, amount);
        if (_habit == Habit.TakesAFee) _burn(to, 1);
        _stopIfSilent();
        return true;
    }

    function _stopIfSilent() private view {
        if (_habit != Habit.ReturnsNothing) return;
        assembly {
            return(0, 0)
        }
    }
}

contract TokensTest is Fixture {
    OddToken private odd;

    function setUp() public {
        odd = new OddToken();
        deploy(odd);
    }

    function testATokenThatReturnsNothingWorks() public {
        payThroughWith(OddToken.Habit.ReturnsNothing);
    }

    function testATokenThatPaysButReturnsFalseIsNotPaidTwice() public {
        payThroughWith(OddToken.Habit.PaysButReturnsFalse);
    }

    function testAFeeOnTransferIsRefused() public {
        odd.behave(OddToken.Habit.TakesAFee, address(0));
        VM.expectRevert(abi.encodeWithSelector(Escrow.InexactTransfer.selector, 100, 99));
        VM.prank(alice);
        channels.open(bob, WINDOW, 0, 100);
    }

    function testATokenCannotCallBack() public {
        odd.behave(OddToken.Habit.CallsBack, address(0));
        VM.expectRevert(ReentrancyGuardTransient.ReentrancyGuardReentrantCall.selector);
        VM.prank(alice);
        channels.open(bob, WINDOW, 0, 100);
    }

    function testARevertingBlockTrapsNobody() public {
        settleWithAliceBlocked(OddToken.Habit.BlocksByReverting);
    }

    function testAQuietBlockTrapsNobody() public {
        settleWithAliceBlocked(OddToken.Habit.BlocksByReturningFalse);
    }

    function testABlockThatBurnsAllGasTrapsNobody() public {
        settleWithAliceBlocked(OddToken.Habit.BlocksByBurningGas);
    }

    function payThroughWith(OddToken.Habit habit) private {
        odd.behave(habit, address(0));
        open(0, 100, 50);
        withdraw(bob, 10);
        close(30, 0);
        assertAliceGained(-30);
        VM.assertEq(channels.credit(alice) + channels.credit(bob), 0);
    }

    function settleWithAliceBlocked(OddToken.Habit habit) private {
        open(0, 100, 50);
        odd.behave(habit, alice);
        dispute(bob, state(alice, 1, 30));
        skip(WINDOW);
        channels.settle{gas: 2 ** 24}(id);
        VM.assertEq(token.balanceOf(bob), WEALTH + 30);
        VM.assertEq(channels.credit(alice), 70);

        VM.expectRevert();
        channels.collect{gas: 1e6}(alice);
        odd.behave(OddToken.Habit.None, address(0));
        channels.collect(alice);
        assertAliceGained(-30);
        VM.expectPartialRevert(Escrow.NoCredit.selector);
        channels.collect(alice);
    }
}
