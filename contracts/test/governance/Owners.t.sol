// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {IRegistry} from "../../src/interfaces/IRegistry.sol";
import {Registry} from "../../src/Registry.sol";
import {Community} from "./Community.sol";

contract OwnersTest is Community {
    uint96 private constant SPARE = 500;
    uint32 private constant HUB = 1;

    function setUp() public {
        found(1);
        register(HUB, STAKE + SPARE);
    }

    function test_OwnershipPassesOnlyWhenTheOfferIsAccepted() public {
        VM.expectPartialRevert(Registry.NotCandidateOwner.selector);
        VM.prank(VM.addr(1));
        registry.offerOwnership(HUB, VM.addr(1));
        offer(owner(2));
        VM.assertEq(registry.candidate(HUB).owner, owner(1));
        refuseAccept(owner(3), Registry.NotOffered.selector);
        VM.prank(owner(2));
        registry.acceptOwnership(HUB);
        VM.assertEq(registry.idOfOwner(owner(2)), HUB);
        VM.assertEq(registry.offeredTo(HUB), address(0));

        VM.expectPartialRevert(Registry.NotCandidateOwner.selector);
        VM.prank(owner(1));
        registry.unbond(HUB);
        VM.startPrank(owner(2));
        registry.unbond(HUB);
        skip(UNBONDING);
        registry.withdraw(HUB, owner(2));
        VM.assertEq(token.balanceOf(owner(2)), STAKE + SPARE);
    }

    function test_AFormerOwnerCanRegisterAgain() public {
        offer(owner(2));
        VM.prank(owner(2));
        registry.acceptOwnership(HUB);
        fund(owner(1), STAKE);
        Registry.Keys memory k = keys(2, owner(1));
        VM.prank(owner(1));
        VM.assertEq(registry.register(profile("another"), k, STAKE), 2);
    }

    function test_AnOfferFailsIfWithdrawnOrToAnOwnerOrOfASlashedCandidate() public {
        offer(owner(2));
        offer(address(0));
        refuseAccept(owner(2), Registry.NotOffered.selector);
        register(2, STAKE);
        offer(owner(2));
        refuseAccept(owner(2), Registry.OwnerHasCandidate.selector);
        offer(owner(3));
        slash();
        refuseAccept(owner(3), Registry.NotInGoodStanding.selector);
    }

    function test_OnlyTheOwnerUnbondsAPartAndOnlyAboveTheLeast() public {
        VM.expectPartialRevert(Registry.NotCandidateOwner.selector);
        VM.prank(VM.addr(1));
        registry.unbondPart(HUB, 1);
        VM.startPrank(owner(1));
        VM.expectRevert(abi.encodeWithSelector(Registry.PartOutOfBounds.selector, SPARE + 1, SPARE));
        registry.unbondPart(HUB, SPARE + 1);
        VM.expectPartialRevert(Registry.PartOutOfBounds.selector);
        registry.unbondPart(HUB, 0);
        registry.unbondPart(HUB, SPARE);
        VM.assertEq(registry.candidate(HUB).stake, STAKE);
        VM.assertTrue(registry.isListed(HUB));
        VM.stopPrank();
        skip(UNBONDING);
        VM.expectPartialRevert(Registry.NotCandidateOwner.selector);
        VM.prank(VM.addr(1));
        registry.withdrawPart(HUB, VM.addr(1));
    }

    function test_APartWaitsForItsLatestUnbondingAndForOpenCases() public {
        unbondPart(1);
        skip(UNBONDING);
        unbondPart(2);
        skip(UNBONDING - 1);
        refuseWithdrawal(Registry.StakeStillLocked.selector);
        uint64 until = uint64(VM.getBlockTimestamp()) + 10;
        VM.prank(PLACEMENT);
        registry.hold(HUB, until);
        skip(9);
        refuseWithdrawal(Registry.StakeStillLocked.selector);
        skip(1);
        VM.prank(owner(1));
        registry.withdrawPart(HUB, owner(1));
        VM.assertEq(token.balanceOf(owner(1)), 3);
        VM.assertEq(registry.staked(), STAKE + SPARE - 3);
        refuseWithdrawal(Registry.NotUnbonding.selector);
    }

    function test_APartIsSlashedWithTheRest() public {
        unbondPart(SPARE);
        skip(UNBONDING);
        slash();
        VM.assertEq(registry.pool(), STAKE + SPARE);
        refuseWithdrawal(Registry.NotUnbonding.selector);
    }

    function test_WithdrawingTheStakePaysThePartOnce() public {
        unbondPart(SPARE);
        VM.prank(owner(1));
        registry.unbond(HUB);
        skip(UNBONDING);
        VM.prank(owner(1));
        registry.withdraw(HUB, owner(1));
        VM.assertEq(token.balanceOf(owner(1)), STAKE + SPARE);
        refuseWithdrawal(Registry.NotUnbonding.selector);
    }

    function offer(address to) private {
        VM.prank(owner(1));
        registry.offerOwnership(HUB, to);
    }

    function unbondPart(uint96 amount) private {
        VM.prank(owner(1));
        registry.unbondPart(HUB, amount);
    }

    function slash() private {
        VM.prank(KEY_GROUP);
        registry.slash(HUB, IRegistry.Offence.BadKeyShare, address(0));
    }

    function refuseAccept(address caller, bytes4 reason) private {
        VM.expectPartialRevert(reason);
        VM.prank(caller);
        registry.acceptOwnership(HUB);
    }

    function refuseWithdrawal(bytes4 reason) private {
        VM.expectPartialRevert(reason);
        VM.prank(owner(1));
        registry.withdrawPart(HUB, owner(1));
    }
}
