// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Channels, Close, Withdrawal} from "../../src/Channels.sol";
import {TestToken} from "../tokens/TestToken.sol";
import {Fixture} from "./Fixture.sol";

/// @notice Opening, topping up, withdrawing and closing by agreement.
contract FundingTest is Fixture {
    function setUp() public {
        deploy(new TestToken());
        open(0, 100, 50);
    }

    function testOpenFixesTheTermsInTheId() public view {
        VM.assertEq(id, keccak256(abi.encode(block.chainid, channels, alice, bob, WINDOW, bytes32(0))));
        Channels.Summary memory s = channels.channel(id);
        VM.assertTrue(s.phase == Channels.Phase.Open && s.a.party == alice && s.b.party == bob);
        VM.assertTrue(s.disputeWindow == WINDOW && s.a.deposited == 100 && s.b.deposited == 50 && s.settleAt == 0);
    }

    function testAnIdIsNeverAcceptedTwice() public {
        for (uint256 i; i < 2; i++) {
            VM.expectRevert(abi.encodeWithSelector(Channels.ChannelExists.selector, id));
            VM.prank(alice);
            channels.open(bob, WINDOW, 0, 1);
            if (i == 0) close(0, 0);
        }
    }

    function testOpenRefusesBadTerms() public {
        VM.expectPartialRevert(Channels.InvalidPeer.selector);
        channels.open(address(0), WINDOW, 0, 0);
        VM.expectPartialRevert(Channels.InvalidPeer.selector);
        channels.open(address(this), WINDOW, 0, 0);
        VM.expectPartialRevert(Channels.InvalidDisputeWindow.selector);
        channels.open(bob, 0, 0, 0);
        VM.expectPartialRevert(Channels.InvalidDisputeWindow.selector);
        channels.open(bob, 30 days + 1, 0, 0);
    }

    function testDepositsAreReportedAsTotalsAcrossWithdrawals() public {
        withdraw(bob, 120);
        VM.expectEmit();
        emit Channels.Deposited(id, alice, 107);
        VM.prank(bob);
        channels.deposit(id, alice, 7);
        VM.expectEmit();
        emit Channels.Deposited(id, bob, 53);
        VM.prank(bob);
        channels.deposit(id, bob, 3);
    }

    function testDepositRefusesWhatCouldNotBePaidOut() public {
        VM.expectPartialRevert(Channels.NotParty.selector);
        channels.deposit(id, address(this), 1);
        VM.expectPartialRevert(Channels.ChannelNotOpen.selector);
        channels.deposit(keccak256("unknown"), address(0), 1);
        VM.expectPartialRevert(SafeCast.SafeCastOverflowedUintDowncast.selector);
        channels.deposit(id, alice, type(uint96).max);
        dispute(alice, state(alice, 1, 0));
        VM.expectPartialRevert(Channels.ChannelNotOpen.selector);
        channels.deposit(id, alice, 1);
    }

    function testWithdrawalsAreCumulative() public {
        withdraw(alice, 10);
        withdraw(alice, 25);
        VM.assertEq(token.balanceOf(alice), WEALTH - 100 + 25);
        refuseWithdrawal(alice, 25, later(60), BOB_KEY, Channels.AlreadyWithdrawn.selector);
        close(0, 0);
        assertAliceGained(0);
    }

    function testWithdrawalIsRefused() public {
        open("another channel's money", 1000, 0);
        refuseWithdrawal(alice, 1001, later(60), BOB_KEY, Channels.WithdrawalExceedsFunds.selector);
        refuseWithdrawal(alice, 1, later(0), BOB_KEY, Channels.WithdrawalExpired.selector);
        refuseWithdrawal(alice, 1, later(60), ALICE_KEY, Channels.NotSignedByBoth.selector);
        refuseWithdrawal(address(this), 1, later(60), BOB_KEY, Channels.NotParty.selector);
        dispute(bob, state(alice, 1, 0));
        refuseWithdrawal(alice, 1, later(60), BOB_KEY, Channels.ChannelNotOpen.selector);
    }

    function testCloseNetsTotalsFarAboveTheFunds() public {
        VM.expectEmit();
        emit Channels.Settled(id, 70, 80);
        close(type(uint128).max, type(uint128).max - 30);
        assertAliceGained(-30);
    }

    function testCloseCountsWhatLandedAfterItWasSigned() public {
        Close memory c = Close({channel: id, paidA: 40, paidB: 0});
        bytes32 digest = channels.closeDigest(c);
        withdraw(bob, 90);
        VM.prank(alice);
        channels.deposit(id, alice, 500);
        channels.close(c, signature(BOB_KEY, digest), signature(ALICE_KEY, digest));
        assertAliceGained(-40);

        VM.expectPartialRevert(Channels.ChannelNotOpen.selector);
        channels.close(c, signature(BOB_KEY, digest), signature(ALICE_KEY, digest));
    }

    function testCloseNeedsBothSignatures() public {
        Close memory c = Close({channel: id, paidA: 0, paidB: 50});
        bytes memory hers = signature(ALICE_KEY, channels.closeDigest(c));
        VM.expectPartialRevert(Channels.NotSignedByBoth.selector);
        channels.close(c, hers, hers);
        VM.expectPartialRevert(Channels.NotSignedByBoth.selector);
        channels.close(c, hers, "");
    }

    function testCloseFollowsEip712() public view {
        bytes32 domain = keccak256(
            abi.encode(
                keccak256("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)"),
                keccak256("Splicer Channels"),
                keccak256("1"),
                block.chainid,
                channels
            )
        );
        bytes32 body = keccak256(abi.encode(keccak256("Close(bytes32 channel,uint128 paidA,uint128 paidB)"), id, 1, 2));
        VM.assertEq(
            channels.closeDigest(Close({channel: id, paidA: 1, paidB: 2})),
            keccak256(abi.encodePacked("\x19\x01", domain, body))
        );
    }

    function testFootprintsSumTrackedChannelsOverTime() public {
        bytes32 untracked = id;
        channels.track(alice);
        channels.track(bob);
        open("tracked", 30, 10);
        skip(100);
        channels.track(bob);
        withdraw(alice, 15);
        skip(10);
        assertFootprints(1, 25, 110, 40 * 100 + 25 * 10);

        close(0, 0);
        open("borrowed for a moment", 1e6, 0);
        close(0, 0);
        id = untracked;
        close(0, 0);
        skip(1000);
        assertFootprints(0, 0, 110, 40 * 100 + 25 * 10);
    }

    function assertFootprints(uint256 count, uint256 funds, uint256 channelSeconds, uint256 fundSeconds) private view {
        for (uint256 i; i < 2; i++) {
            (uint256 c, uint256 f, uint256 cs, uint256 fs) = channels.footprint(i == 0 ? alice : bob);
            VM.assertTrue(c == count && f == funds && cs == channelSeconds && fs == fundSeconds);
        }
    }

    function refuseWithdrawal(address party, uint128 total, uint64 expiry, uint256 cosigner, bytes4 why) private {
        Withdrawal memory w = Withdrawal({channel: id, party: party, total: total, expiry: expiry});
        bytes32 digest = channels.withdrawalDigest(w);
        VM.expectPartialRevert(why);
        channels.withdraw(w, signature(ALICE_KEY, digest), signature(cosigner, digest));
    }
}
