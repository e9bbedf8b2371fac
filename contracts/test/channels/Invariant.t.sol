// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Channels, SignedLane} from "../../src/Channels.sol";
import {Slot} from "../../src/LockTree.sol";
import {TestToken} from "../tokens/TestToken.sol";
import {Fixture} from "./Fixture.sol";

/// @notice Alice and Bob as accomplices: they sign anything at all, on three channels at a time, while a
/// bystander's channel holds money that they would like. Any call may revert.
contract Accomplices is Fixture {
    uint96 private constant BYSTANDERS = 1e6;

    bytes32[3] private _ids;
    uint256 private _opened;
    /// What has gone into each channel less what has come out, by the token's own books.
    mapping(bytes32 id => int256) private _held;
    mapping(bytes32 id => mapping(address payer => Slot[])) private _locks;
    bytes32[] private _all;

    constructor() {
        deploy(new TestToken());
        fund(address(this));
        channels.open(address(1), WINDOW, 0, BYSTANDERS);
        channels.track(bob);
    }

    /// @dev Picks a channel, replaces it if it is settled, and books what the call moves.
    modifier on(uint8 pick) {
        id = _ids[pick % 3];
        int256 before = _balance();
        if (id == 0 || channels.channel(id).phase == Channels.Phase.Settled) {
            open(bytes32(++_opened), pick, 100);
            _all.push(_ids[pick % 3] = id);
        }
        _;
        _held[id] += _balance() - before;
    }

    function deposit(uint8 pick, bool forAlice, uint8 amount) external on(pick) {
        channels.deposit(id, forAlice ? alice : bob, amount);
    }

    function takeOut(uint8 pick, bool forAlice, uint16 total) external on(pick) {
        withdraw(forAlice ? alice : bob, total % 512);
    }

    function agree(uint8 pick, uint16 paidA, uint16 paidB) external on(pick) {
        close(paidA % 512, paidB % 512);
    }

    function record(uint8 pick, bool ofAlice, uint8 number, uint16 paid, uint8 locked) external on(pick) {
        address payer = ofAlice ? alice : bob;
        Slot[] memory slots = new Slot[](locked % 3);
        for (uint16 i; i < slots.length; i++) {
            slots[i] = lock(i, 1 + uint256(paid) + i, locked, later(WINDOW));
            if ((number >> i) & 1 == 1) show(1 + uint256(paid) + i, later(WINDOW));
        }
        dispute(payer, state(payer, number, paid % 512, slots));
        if (channels.channel(id).a.lane.number != number && channels.channel(id).b.lane.number != number) return;
        delete _locks[id][payer];
        for (uint256 i; i < slots.length; i++) {
            _locks[id][payer].push(slots[i]);
        }
    }

    function claim(uint8 pick, bool ofAlice) external on(pick) {
        address payer = ofAlice ? alice : bob;
        channels.claim(id, payer, _locks[id][payer]);
    }

    function settle(uint8 pick) external on(pick) {
        settleWhenDue();
    }

    /// @notice No channel has paid out more than it took in, a settled one has paid out all of it, and
    /// the contract's own accounts agree.
    function audit() public view {
        (uint256 count, uint256 total) = (0, 0);
        for (uint256 i; i < _all.length; i++) {
            Channels.Summary memory s = channels.channel(_all[i]);
            bool live = s.phase != Channels.Phase.Settled;
            uint256 funds = live ? s.a.deposited + s.b.deposited - s.a.withdrawn - s.b.withdrawn : 0;
            VM.assertTrue(_held[_all[i]] >= 0 && uint256(_held[_all[i]]) == funds);
            (count, total) = (live ? count + 1 : count, total + funds);
        }
        VM.assertEq(token.balanceOf(address(channels)), BYSTANDERS + total);
        (uint256 bobsChannels, uint256 bobsFunds,,) = channels.footprint(bob);
        VM.assertTrue(bobsChannels == count && bobsFunds == total);
    }

    /// @notice Alice alone can still end every channel, and only the bystander's money is then left.
    function endAll() external {
        for (uint256 i; i < _all.length; i++) {
            id = _all[i];
            if (channels.channel(id).phase == Channels.Phase.Open) dispute(alice, new SignedLane[](0));
            if (channels.channel(id).phase == Channels.Phase.Disputed) settleWhenDue();
        }
        VM.assertEq(token.balanceOf(address(channels)), BYSTANDERS);
    }

    function _balance() private view returns (int256) {
        return int256(token.balanceOf(address(channels)));
    }
}

contract ChannelsInvariantTest {
    struct Selectors {
        address target;
        bytes4[] selectors;
    }

    Accomplices private pair;

    function setUp() public {
        pair = new Accomplices();
    }

    function afterInvariant() public {
        pair.endAll();
    }

    function invariantNoChannelPaysOutMoreThanItTookIn() public view {
        pair.audit();
    }

    function targetContracts() public view returns (address[] memory targets) {
        targets = new address[](1);
        targets[0] = address(pair);
    }

    function excludeSelectors() public view returns (Selectors[] memory excluded) {
        excluded = new Selectors[](1);
        excluded[0] = Selectors({target: address(pair), selectors: new bytes4[](1)});
        excluded[0].selectors[0] = Accomplices.endAll.selector;
    }
}

/// @notice Honest histories, ended by a party that disputes with whichever old states suit it.
contract HonestPartyTest is Fixture {
    int256[2] private balances;
    uint128[2] private paid;
    uint128[2] private withdrawn;
    uint64[2] private numbers;
    uint128[2] private stalePaid;
    uint64[2] private staleNumbers;

    /// forge-config: default.fuzz.runs = 48
    function testWhoeverAnswersInTimeGetsAllItIsOwed(uint16[12] memory steps, uint8 stale) public {
        deploy(new TestToken());
        open(0, 100, 50);
        balances = [int256(100), 50];
        for (uint256 i; i < steps.length; i++) {
            step(steps[i] & 1, steps[i] >> 1 & 3, steps[i] >> 3);
            if (i != stale % 12) continue;
            stalePaid = paid;
            staleNumbers = numbers;
        }
        Slot[] memory slots = only(lock(9, 11, uint96(uint256(balances[0])), later(WINDOW)));
        bool opened = stale & 16 == 0;
        if (opened) show(11, slots[0].expiry);

        dispute(alice, both(state(alice, staleNumbers[0], stalePaid[0]), state(bob, numbers[1], paid[1])));
        dispute(bob, both(state(alice, numbers[0] + 1, paid[0], slots), state(bob, staleNumbers[1], stalePaid[1])));
        channels.claim(id, alice, slots);
        settleWhenDue();
        assertAliceGained(int256(uint256(paid[1])) - int256(uint256(paid[0])) - (opened ? balances[0] : int256(0)));
    }

    function step(uint256 side, uint256 kind, uint16 size) private {
        address party = side == 0 ? alice : bob;
        uint96 amount = uint96(size % (uint256(balances[side]) + 1));
        if (kind == 0) {
            VM.prank(party);
            channels.deposit(id, party, size);
            balances[side] += int256(uint256(size));
            return;
        }
        if (amount == 0) return;
        balances[side] -= int256(uint256(amount));
        if (kind == 1) return withdraw(party, withdrawn[side] += amount);
        paid[side] += amount;
        numbers[side]++;
        balances[1 - side] += int256(uint256(amount));
    }
}
