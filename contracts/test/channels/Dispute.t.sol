// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Channels, SignedLane} from "../../src/Channels.sol";
import {LockTree, Slot} from "../../src/LockTree.sol";
import {TestToken} from "../tokens/TestToken.sol";
import {Fixture} from "./Fixture.sol";

/// @notice Closing alone: states, locks and scalars.
contract DisputeTest is Fixture {
    uint256 private constant ORDER = 0xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFEBAAEDCE6AF48A03BBFD25E8CD0364141;
    address private constant WATCHTOWER = address(0x70e4);

    function setUp() public {
        deploy(new TestToken());
        open(0, 100, 50);
    }

    function testAPartyLeavesAloneWithNoState() public {
        dispute(bob, new SignedLane[](0));
        skip(WINDOW - 1);
        refuseToSettle();
        skip(1);
        channels.settle(id);
        assertAliceGained(0);

        VM.expectPartialRevert(Channels.ChannelNotDisputed.selector);
        channels.settle(id);
        VM.expectPartialRevert(Channels.ChannelNotOpen.selector);
        dispute(bob, new SignedLane[](0));
    }

    function testOnlyAPartyStartsADispute() public {
        refuse(WATCHTOWER, state(alice, 1, 5), Channels.NotParty.selector);
        VM.expectPartialRevert(Channels.ChannelNotDisputed.selector);
        channels.settle(id);
    }

    function testTheNewestStateWinsUntilTheWindowEnds() public {
        dispute(alice, both(state(alice, 1, 10), state(bob, 9, 45)));
        skip(WINDOW - 1);
        dispute(WATCHTOWER, state(alice, 7, 120));
        dispute(alice, both(state(alice, 6, 60), state(alice, 7, 0)));
        skip(1);
        refuse(bob, state(alice, 8, 130), Channels.DisputeWindowEnded.selector);
        channels.settle(id);
        assertAliceGained(45 - 120);
    }

    function testWithdrawingFirstDoesNotMakeAnOldStatePay() public {
        withdraw(alice, 40);
        dispute(alice, state(alice, 1, 0));
        dispute(bob, state(alice, 2, 60));
        settleWhenDue();
        assertAliceGained(-60);
    }

    function testALeftOutLaneCannotReachOtherChannels() public {
        bytes32 first = id;
        open("other", 1000, 1000);
        dispute(bob, state(alice, 1, type(uint128).max));
        settleWhenDue();
        id = first;
        dispute(alice, state(bob, 1, type(uint128).max));
        settleWhenDue();
        assertAliceGained(50 - 1000);
    }

    function testAnAgreedCloseEndsADispute() public {
        dispute(alice, state(alice, 1, 1, only(lock(0, 1, 5, later(1 days)))));
        close(20, 0);
        assertAliceGained(-20);
    }

    function testSignaturesHoldForOneLaneChannelContractAndChain() public {
        SignedLane[] memory lanes = state(alice, 1, 30);
        lanes[0].lane.payer = bob;
        refuse(bob, lanes, Channels.NotSignedByBoth.selector);
        refuse(bob, state(WATCHTOWER, 1, 30), Channels.NotParty.selector);

        lanes = state(alice, 1, 30);
        lanes[0].payerSignature = lanes[0].payeeSignature;
        refuse(bob, lanes, Channels.NotSignedByBoth.selector);

        lanes = state(alice, 1, 30);
        open("other", 100, 0);
        refuse(bob, lanes, Channels.LaneOfOtherChannel.selector);
        lanes[0].lane.channel = id;
        refuse(bob, lanes, Channels.NotSignedByBoth.selector);

        Channels real = channels;
        channels = new Channels(token);
        lanes = state(alice, 1, 30);
        channels = real;
        refuse(bob, lanes, Channels.NotSignedByBoth.selector);

        lanes = state(alice, 1, 30);
        VM.chainId(5);
        refuse(bob, lanes, Channels.NotSignedByBoth.selector);
    }

    function testEveryFormOfASignatureIsEnforceable() public {
        SignedLane[] memory lanes = state(alice, 1, 30);
        (uint8 v, bytes32 r, bytes32 s) = VM.sign(ALICE_KEY, channels.laneDigest(lanes[0].lane));
        lanes[0].payerSignature = abi.encodePacked(r, ORDER - uint256(s), uint8(v == 27 ? 1 : 0));
        dispute(bob, lanes);
        VM.assertEq(channels.channel(id).a.lane.paid, 30);
    }

    function testALockPaysOnlyIfItsScalarWasShownInTime() public {
        Slot[] memory slots = new Slot[](4);
        slots[0] = lock(0, 11, 1, later(100));
        slots[1] = lock(5, 22, 2, later(100));
        slots[2] = lock(6, 11, 4, later(200)); // the first one's point, with another expiry
        slots[3] = lock(1023, 44, 8, later(100));
        skip(99);
        show(11, slots[0].expiry);
        skip(1);
        show(22, slots[1].expiry);

        skip(30 days);
        dispute(bob, state(alice, 3, 16, slots));
        channels.claim(id, alice, slots);
        channels.claim(id, alice, slots);
        skip(WINDOW);
        channels.settle(id);
        assertAliceGained(-17);
    }

    function testALiveLockHoldsSettlementUntilItIsResolved() public {
        Slot[] memory slots = only(lock(3, 11, 20, later(10 * WINDOW)));
        dispute(bob, state(bob, 1, 0, slots));
        skip(9 * WINDOW);
        channels.claim(id, bob, slots);
        refuseToSettle();
        show(11, slots[0].expiry);
        channels.claim(id, bob, slots);
        channels.settle(id);
        assertAliceGained(20);
    }

    function testAStateRecordedAtTheLastMomentLeavesAWindowToClaimIn() public {
        Slot[] memory slots = only(lock(0, 11, 20, later(10)));
        show(11, slots[0].expiry);
        dispute(alice, new SignedLane[](0));
        skip(WINDOW - 1);
        dispute(alice, state(alice, 1, 0, slots));
        skip(WINDOW);
        refuseToSettle();
        channels.claim(id, alice, slots);
        channels.settle(id);
        assertAliceGained(-20);
    }

    function testUnclaimedLocksReturnToThePayer() public {
        dispute(bob, state(alice, 1, 5, only(lock(0, 11, 20, later(3 * WINDOW)))));
        skip(4 * WINDOW - 1);
        refuseToSettle();
        skip(1);
        channels.settle(id);
        assertAliceGained(-5);
    }

    function testAnEndlessLockCannotFreezeTheChannel() public {
        dispute(alice, state(alice, 1, 0, only(lock(0, 11, 1, type(uint64).max))));
        VM.assertEq(channels.channel(id).settleAt, later(14 days + 2 * WINDOW));
    }

    function testALockClaimedUnderAnOldStateIsNotPaidTwice() public {
        Slot[] memory slots = only(lock(0, 11, 20, later(100)));
        show(11, slots[0].expiry);
        dispute(bob, state(alice, 1, 0, slots));
        channels.claim(id, alice, slots);
        dispute(alice, state(alice, 2, 20));
        VM.expectPartialRevert(Channels.WrongLocks.selector);
        channels.claim(id, alice, slots);
        settleWhenDue();
        assertAliceGained(-20);
    }

    function testALockMaySpendWhatTheOtherLanePaid() public {
        Slot[] memory slots = only(lock(0, 11, 140, later(100)));
        show(11, slots[0].expiry);
        dispute(bob, both(state(alice, 4, 1000, slots), state(bob, 4, 1045)));
        channels.claim(id, alice, slots);
        settleWhenDue();
        assertAliceGained(1045 - 1000 - 140);
    }

    function testAClaimMustListEveryLockOnceAndInOrder() public {
        Slot[] memory slots = new Slot[](2);
        (slots[0], slots[1]) = (lock(1, 11, 1, later(100)), lock(2, 22, 2, later(100)));
        VM.expectPartialRevert(Channels.ChannelNotDisputed.selector);
        channels.claim(id, alice, slots);
        dispute(alice, state(alice, 1, 0, slots));

        VM.expectPartialRevert(Channels.WrongLocks.selector);
        channels.claim(id, alice, only(slots[0]));
        VM.expectPartialRevert(Channels.WrongLocks.selector);
        channels.claim(id, alice, new Slot[](0));
        slots[1].index = 1;
        VM.expectPartialRevert(LockTree.SlotOutOfOrder.selector);
        channels.claim(id, alice, slots);
        slots[1].index = 1024;
        VM.expectPartialRevert(LockTree.SlotOutOfOrder.selector);
        channels.claim(id, alice, slots);
    }

    /// forge-config: default.fuzz.runs = 32
    function testAnyArrangementOfLocksCanBeClaimed(uint8[] memory gaps, uint8 spread) public {
        Slot[] memory slots = new Slot[](gaps.length % 32);
        uint16 index = spread % 8;
        for (uint256 i; i < slots.length; i++) {
            slots[i] = lock(index, i + 1, 1, later(100));
            index += 1 + gaps[i] % (1 + spread % 32);
            if (i % 2 == 1) show(i + 1, later(100));
        }
        dispute(bob, state(alice, 1, 0, slots));
        channels.claim(id, alice, slots);
        VM.assertEq(channels.channel(id).a.lane.claimed, slots.length / 2);
    }

    function testAScalarsPointIsItsPublicKey(uint256 scalar) public view {
        scalar = scalar % (ORDER - 1) + 1;
        VM.assertEq(channels.pointOf(scalar), VM.addr(scalar));
    }

    function testShowSkipsWhatCannotOpenALock() public {
        show(0, later(10));
        show(ORDER + 7, later(10));
        show(7, later(14 days + 1));
        VM.assertEq(channels.shown(address(0), later(10)), 0);
        VM.assertEq(channels.shown(VM.addr(7), later(10)), 0);
        VM.assertEq(channels.shown(VM.addr(7), later(14 days + 1)), 0);
        show(7, later(14 days));
        VM.assertEq(channels.shown(VM.addr(7), later(14 days)), 7);
    }

    function refuse(address caller, SignedLane[] memory lanes, bytes4 why) private {
        VM.expectPartialRevert(why);
        dispute(caller, lanes);
    }

    function refuseToSettle() private {
        VM.expectPartialRevert(Channels.TooEarlyToSettle.selector);
        channels.settle(id);
    }
}
