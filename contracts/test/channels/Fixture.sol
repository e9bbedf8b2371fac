// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Channels, Close, Lane, SignedLane, Withdrawal} from "../../src/Channels.sol";
import {Slot} from "../../src/LockTree.sol";
import {Scalars} from "../../src/Scalars.sol";
import {TestToken} from "../tokens/TestToken.sol";
import {Base} from "../Base.sol";

/// @notice Alice and Bob, and the things that they sign.
abstract contract Fixture is Base {
    uint256 internal constant ALICE_KEY = 0xa11ce;
    uint256 internal constant BOB_KEY = 0xb0b;
    uint32 internal constant WINDOW = 1 hours;
    uint96 internal constant WEALTH = 1e9;

    address internal alice = VM.addr(ALICE_KEY);
    address internal bob = VM.addr(BOB_KEY);
    TestToken internal token;
    Channels internal channels;
    bytes32 internal id;

    function deploy(TestToken money) internal {
        VM.warp(1_800_000_000);
        (token, channels) = (money, new Channels(money));
        fund(alice);
        fund(bob);
    }

    function fund(address party) internal {
        token.mint(party, WEALTH);
        VM.prank(party);
        token.approve(address(channels), type(uint256).max);
    }

    function open(bytes32 salt, uint96 fromAlice, uint96 fromBob) internal {
        VM.prank(alice);
        id = channels.open(bob, WINDOW, salt, fromAlice);
        VM.prank(bob);
        channels.deposit(id, bob, fromBob);
    }

    function withdraw(address party, uint128 total) internal {
        Withdrawal memory w = Withdrawal({channel: id, party: party, total: total, expiry: later(60)});
        bytes32 digest = channels.withdrawalDigest(w);
        channels.withdraw(w, signature(ALICE_KEY, digest), signature(BOB_KEY, digest));
    }

    function close(uint128 paidA, uint128 paidB) internal {
        Close memory c = Close({channel: id, paidA: paidA, paidB: paidB});
        bytes32 digest = channels.closeDigest(c);
        channels.close(c, signature(ALICE_KEY, digest), signature(BOB_KEY, digest));
    }

    function dispute(address caller, SignedLane[] memory lanes) internal {
        VM.prank(caller);
        channels.dispute(id, lanes);
    }

    function show(uint256 scalar, uint64 expiry) internal {
        Scalars.Opening[] memory openings = new Scalars.Opening[](1);
        openings[0] = Scalars.Opening({scalar: scalar, expiry: expiry});
        channels.show(openings);
    }

    function settleWhenDue() internal {
        uint64 due = channels.channel(id).settleAt;
        if (due > later(0)) VM.warp(due);
        channels.settle(id);
    }

    function state(address payer, uint64 number, uint128 paid) internal view returns (SignedLane[] memory) {
        return state(payer, number, paid, new Slot[](0));
    }

    function state(address payer, uint64 number, uint128 paid, Slot[] memory slots)
        internal
        view
        returns (SignedLane[] memory)
    {
        uint64 last;
        for (uint256 i; i < slots.length; i++) {
            if (slots[i].expiry > last) last = slots[i].expiry;
        }
        return signed(
            Lane({channel: id, payer: payer, number: number, paid: paid, locksRoot: rootOf(slots), lastExpiry: last})
        );
    }

    function signed(Lane memory lane) internal view returns (SignedLane[] memory lanes) {
        bytes32 digest = channels.laneDigest(lane);
        (uint256 payer, uint256 payee) = lane.payer == alice ? (ALICE_KEY, BOB_KEY) : (BOB_KEY, ALICE_KEY);
        lanes = new SignedLane[](1);
        lanes[0] = SignedLane({
            lane: lane, payerSignature: signature(payer, digest), payeeSignature: signature(payee, digest)
        });
    }

    function later(uint256 delay) internal view returns (uint64) {
        return SafeCast.toUint64(VM.getBlockTimestamp() + delay);
    }

    /// @dev Checks what each has beyond the WEALTH that it started with, and that nothing stayed behind.
    function assertAliceGained(int256 gain) internal view {
        VM.assertEq(token.balanceOf(alice), SafeCast.toUint256(SafeCast.toInt256(WEALTH) + gain));
        VM.assertEq(token.balanceOf(bob), SafeCast.toUint256(SafeCast.toInt256(WEALTH) - gain));
        VM.assertEq(token.balanceOf(address(channels)), 0);
    }

    function both(SignedLane[] memory one, SignedLane[] memory other)
        internal
        pure
        returns (SignedLane[] memory lanes)
    {
        lanes = new SignedLane[](2);
        (lanes[0], lanes[1]) = (one[0], other[0]);
    }

    /// @dev The address of a private key is the point of that scalar, computed without the contract.
    function lock(uint16 index, uint256 scalar, uint96 amount, uint64 expiry) internal pure returns (Slot memory) {
        return Slot({index: index, point: VM.addr(scalar), amount: amount, expiry: expiry});
    }

    function only(Slot memory slot) internal pure returns (Slot[] memory slots) {
        slots = new Slot[](1);
        slots[0] = slot;
    }

    /// @dev The tree as it is specified, top down, to check the contract's bottom-up one against.
    function rootOf(Slot[] memory slots) internal pure returns (bytes32) {
        return subtree(slots, 0, slots.length, 0, 1024);
    }

    function subtree(Slot[] memory slots, uint256 from, uint256 to, uint256 first, uint256 width)
        private
        pure
        returns (bytes32)
    {
        if (from == to) return 0;
        if (width == 1) return keccak256(abi.encode(slots[from].point, slots[from].amount, slots[from].expiry));
        width /= 2;
        uint256 split = from;
        while (split < to && slots[split].index < first + width) split++;
        bytes32 left = subtree(slots, from, split, first, width);
        bytes32 right = subtree(slots, split, to, first + width, width);
        return left == 0 || right == 0 ? left | right : keccak256(abi.encode(left, right));
    }
}
