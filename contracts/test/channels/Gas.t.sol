// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {SignedLane} from "../../src/Channels.sol";
import {Slot} from "../../src/LockTree.sol";
import {Scalars} from "../../src/Scalars.sol";
import {TestToken} from "../tokens/TestToken.sol";
import {Fixture} from "./Fixture.sol";

interface GasMeter {
    function lastCallGas() external view returns (uint64 limit, uint64 used, uint64, int64 refunded, uint64);
}

/// @notice Gas between a client, Alice, and a tracked hub, Bob. Each call runs as a transaction of its
/// own, with cold storage and the base cost. `-vv` prints the figures.
/// forge-config: default.isolate = true
contract GasTest is Fixture {
    uint256 private constant RAIDEN_OPEN = 146_956;
    uint256 private constant RAIDEN_CLOSE = 112_270;
    uint256 private constant RAIDEN_DISPUTE = 317_586;
    uint256 private constant TRANSACTION_LIMIT = 2 ** 24;

    event log_named_uint(string name, uint256 value);

    function setUp() public {
        deploy(new TestToken());
        channels.track(bob);
        token.mint(alice, 1e24);
        token.mint(bob, 1e24);
        open(keccak256("salt"), 1000e18, 1000e18);
        skip(100);
    }

    function testOpen() public {
        VM.prank(alice);
        channels.open(bob, WINDOW, keccak256("another salt"), 1000e18);
        VM.assertLt(spent("open with a deposit"), RAIDEN_OPEN);
    }

    function testTheFirstOpenOfAll() public {
        deploy(new TestToken());
        channels.track(bob);
        VM.prank(alice);
        channels.open(bob, WINDOW, keccak256("salt"), 1000);
        VM.assertLt(spent("open, the first of all"), RAIDEN_OPEN);
    }

    function testTopUpWithdrawAndClose() public {
        VM.prank(alice);
        channels.deposit(id, alice, 10e18);
        spent("deposit");
        skip(100);
        withdraw(alice, 10e18);
        spent("withdraw");
        skip(100);
        close(700e18, 300e18);
        VM.assertLt(spent("close"), RAIDEN_CLOSE);
    }

    function testDisputeUpdateAndSettle() public {
        dispute(alice, both(state(alice, 1, 100e18), state(bob, 9, 300e18)));
        uint256 total = spent("dispute with both lanes");
        dispute(bob, state(alice, 2, 700e18));
        total += spent("record a newer state");
        settleWhenDue();
        total += spent("settle");
        VM.assertLt(total, RAIDEN_DISPUTE);
    }

    function testAFullLaneSettles() public {
        Slot[] memory slots = new Slot[](1024);
        Scalars.Opening[] memory batch = new Scalars.Opening[](500);
        uint64 expiry = later(1 days);
        for (uint16 i; i < 1024; i++) {
            uint256 scalar = uint256(keccak256(abi.encode(i)));
            slots[i] = lock(i, scalar, 0.5e18, expiry);
            batch[i % 500] = Scalars.Opening({scalar: scalar, expiry: expiry});
            if (i % 500 != 499 && i != 1023) continue;
            channels.show(batch);
            if (i == 499) VM.assertLt(spent("show 500 scalars"), TRANSACTION_LIMIT);
        }
        SignedLane[] memory lanes = state(alice, 1, 0, slots);
        dispute(bob, lanes);
        channels.claim(id, alice, slots);
        VM.assertLt(spent("claim 1,024 locks"), TRANSACTION_LIMIT);
        settleWhenDue();
        VM.assertEq(token.balanceOf(bob), WEALTH + 1e24 + 512e18);
    }

    function testOneLock() public {
        Slot[] memory slots = only(lock(0, type(uint248).max, 1e18, later(1 days)));
        show(type(uint248).max, slots[0].expiry);
        spent("show one scalar");
        dispute(bob, state(alice, 1, 0, slots));
        channels.claim(id, alice, slots);
        spent("claim one lock");
        VM.assertEq(channels.channel(id).a.lane.claimed, 1e18);
    }

    function spent(string memory name) private returns (uint64 gas) {
        (, gas,,,) = GasMeter(address(VM)).lastCallGas();
        emit log_named_uint(name, gas);
    }
}
