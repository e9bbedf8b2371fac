// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";
import {Channels} from "../../src/Channels.sol";
import {Council} from "../../src/Council.sol";
import {Election} from "../../src/Election.sol";
import {IRegistry} from "../../src/interfaces/IRegistry.sol";
import {KeyGroup} from "../../src/KeyGroup.sol";
import {Members} from "../../src/Members.sol";
import {Placement} from "../../src/Placement.sol";
import {Endorsement, Instance} from "../../src/placement/Referee.sol";
import {Registry} from "../../src/Registry.sol";
import {Base} from "../Base.sol";
import {TestToken} from "../tokens/TestToken.sol";

/// @notice All the real contracts, wired together, with the default parameters but for a shorter term.
/// Candidate n has the private key n as both its owner and its operator key.
abstract contract Network is Base {
    uint256 internal constant MEMBERS = 20;
    uint96 internal constant STAKE = 10_000;
    uint32 private constant OMEGA = 40_000;
    uint32 private constant COST_FLOOR = 10_000;

    TestToken internal token = new TestToken();
    Channels internal channels = new Channels(token);
    Members internal members;
    Council internal council;
    Registry internal registry;
    Election internal election;
    Placement internal placement;
    KeyGroup internal group;

    function found(uint16 seats) internal {
        VM.warp(1_800_000_000);
        address[] memory founders = new address[](MEMBERS);
        for (uint256 i; i < MEMBERS; ++i) {
            founders[i] = member(i);
        }
        members = new Members(upcoming(1), founders, 0);
        council = new Council(members, IRegistry(upcoming(1)), 1 days, Council.Settings(7 days, 7 days, 3000, 0, 100));
        Registry.Peers memory peers = Registry.Peers(address(channels), upcoming(1), upcoming(2), upcoming(3));
        registry = new Registry(token, address(council), peers, 26 days, Registry.Settings(STAKE, 28 days, 1000));
        Election.Settings memory electing =
            Election.Settings(seats, 3, 6, 1000, 1000, 10 days, 7 days, 14 days, 100, 100_000, 1000);
        election = new Election(address(council), registry, members, channels, electing);
        Placement.Settings memory placing =
            Placement.Settings(OMEGA, COST_FLOOR, 3, 500, 6 hours, 12 hours, 7 days, 1 days, 1 hours, 100);
        placement = new Placement(address(council), registry, election, placing);
        group = new KeyGroup(address(council), registry, election, placement, KeyGroup.Settings(16, 1800, 6 hours));
        skip(1);
    }

    function member(uint256 n) internal pure returns (address) {
        return VM.addr(1e6 + n);
    }

    function fund(address account, uint256 amount) internal {
        token.mint(account, amount);
        VM.prank(account);
        token.approve(address(registry), type(uint256).max);
    }

    function stand(bytes32 region) internal returns (uint32 id) {
        id = registry.lastId() + 1;
        address key = VM.addr(id);
        fund(key, 2 * STAKE);
        bytes32 linkKey = bytes32(uint256(id));
        Registry.Keys memory keys = Registry.Keys(key, linkKey, signature(id, registry.possessionDigest(key, linkKey)));
        Registry.Profile memory profile = Registry.Profile(string.concat("c", Strings.toString(id)), "h:1", region, 1);
        VM.prank(key);
        registry.register(profile, keys, STAKE);
    }

    /// @notice Has `signers` endorse a round among themselves, and the first open it with a true plan
    /// in which all of them serve.
    function tryPlacing(uint32[] memory signers) internal returns (bool opened) {
        uint64 count = uint64(signers.length);
        if (count == 0) return false;
        Instance memory instance = Instance({
            round: placement.status().round.number + 1,
            lineup: election.lineup(),
            expiry: type(uint64).max,
            omega: OMEGA,
            costFloor: COST_FLOOR,
            baseline: type(uint64).max,
            clients: 1,
            candidates: signers,
            chunks: new bytes32[](2)
        });
        // Every cost is the floor.
        instance.chunks[0] = keccak256(new bytes(8 * count * count));
        instance.chunks[1] = keccak256(new bytes(4 * count));
        Placement.Proposal memory plan = Placement.Proposal({
            cost: COST_FLOOR + (count * count - 1) * COST_FLOOR * OMEGA / 1e6,
            hubs: 2 ** count - 1,
            syncSums: new uint64[](count)
        });
        Endorsement[] memory endorsements = new Endorsement[](count);
        bytes32 digest = placement.REFEREE().digest(instance);
        for (uint256 i; i < count; ++i) {
            plan.syncSums[i] = (count - 1) * COST_FLOOR;
            endorsements[i] = Endorsement(signers[i], signature(signers[i], digest));
        }
        VM.prank(VM.addr(signers[0]));
        (opened,) = address(placement).call(abi.encodeCall(Placement.open, (instance, endorsements, plan)));
    }

    function upcoming(uint256 later) private view returns (address) {
        return VM.computeCreateAddress(address(this), VM.getNonce(address(this)) + later);
    }
}
