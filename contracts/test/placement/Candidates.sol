// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {IElection} from "../../src/interfaces/IElection.sol";
import {IRegistry} from "../../src/interfaces/IRegistry.sol";
import {Placement} from "../../src/Placement.sol";
import {Endorsement, Instance} from "../../src/placement/Referee.sol";
import {Rounds} from "../../src/placement/Rounds.sol";
import {Registry} from "../../src/Registry.sol";
import {TestToken} from "../tokens/TestToken.sol";
import {Base} from "../Base.sol";

/// @notice Seats whom the test says, for as long as the registry holds them in good standing.
contract Seats {
    IRegistry private immutable REGISTRY;
    uint32[] private _winners;
    uint64 public lineup;

    constructor(IRegistry registry) {
        REGISTRY = registry;
    }

    function seat(uint32[] calldata winners) external {
        _winners = winners;
        ++lineup;
    }

    function elected() external view returns (uint32[] memory) {
        return REGISTRY.keepGoodStanding(_winners);
    }
}

/// @notice Seven staked candidates, of whom the first five are elected, and an instance for them.
/// Candidate n has the private key n as both its owner and its operator key.
abstract contract Candidates is Base {
    uint32 internal constant ELECTED = 5;
    uint32 internal constant CLIENTS = 4;
    uint96 internal constant STAKE = 1000;
    uint128 internal constant CHUNK_BOND = 10;
    uint128 internal constant PLAN_BOND = 2 * CHUNK_BOND;
    uint256 internal constant FUNDS = 100;
    uint32 internal constant WINDOW = 1 hours;
    uint32 internal constant RESPONSE = 2 hours;
    uint32 internal constant INTERVAL = 7 days;
    address internal constant COUNCIL = address(0xC0);
    address internal constant AUDITOR = address(0xA0D);

    // With client i next to candidate i, these plans are ever cheaper.
    uint256 internal constant WORST = 0x1c;
    uint256 internal constant LAZY = 0x1f;
    uint256 internal constant BEST = 0x0f;

    TestToken internal token;
    Registry internal registry;
    Seats internal seats;
    Placement internal placement;

    uint32[ELECTED][CLIENTS] internal management;
    uint32[ELECTED][ELECTED] internal sync;
    uint32[ELECTED][ELECTED] internal syncFixed;

    function setUp() public virtual {
        VM.warp(1_800_000_000);
        token = newToken();
        seats = new Seats(IRegistry(upcoming(1)));
        Registry.Peers memory peers;
        peers.placement = upcoming(1);
        registry = new Registry(
            token, COUNCIL, peers, 1, Registry.Settings({minStake: STAKE, unbondingPeriod: 1, reporterShare: 1000})
        );
        placement = new Placement(COUNCIL, registry, IElection(address(seats)), defaults());
        for (uint8 n = 1; n <= 7; ++n) {
            register(n);
        }
        fund(AUDITOR, FUNDS);
        seats.seat(upTo(ELECTED));
        for (uint256 n; n < ELECTED; ++n) {
            for (uint256 client; client < CLIENTS; ++client) {
                management[client][n] = client == n ? 20_000 : 100_000;
            }
            for (uint256 l; l < ELECTED; ++l) {
                if (l != n) (sync[n][l], syncFixed[n][l]) = (10_000, 50_000);
            }
        }
    }

    function newToken() internal virtual returns (TestToken) {
        return new TestToken();
    }

    function defaults() internal pure returns (Placement.Settings memory) {
        return Placement.Settings({
            omega: 40_000,
            costFloor: 10_000,
            minHubs: 3,
            minGain: 500,
            window: WINDOW,
            responseTime: RESPONSE,
            interval: INTERVAL,
            warmup: 0,
            patience: 60,
            chunkBond: CHUNK_BOND
        });
    }

    function upcoming(uint256 later) internal view returns (address) {
        return VM.computeCreateAddress(address(this), VM.getNonce(address(this)) + later);
    }

    function fund(address account, uint256 amount) internal {
        token.mint(account, amount);
        VM.prank(account);
        token.approve(address(registry), type(uint256).max);
    }

    function keysOf(uint256 key, address owner) internal view returns (Registry.Keys memory) {
        bytes memory proof = signature(key, registry.possessionDigest(owner, bytes32(key)));
        return Registry.Keys({operator: VM.addr(key), linkKey: bytes32(key), proof: proof});
    }

    function register(uint8 n) internal {
        fund(VM.addr(n), STAKE + FUNDS);
        Registry.Keys memory keys = keysOf(n, VM.addr(n));
        string memory name = string(abi.encodePacked("hub", 48 + n));
        VM.prank(VM.addr(n));
        registry.register(Registry.Profile({name: name, endpoint: "hub:1", region: "eu", runningCost: 0}), keys, STAKE);
    }

    function unbond(uint32 id) internal {
        VM.prank(VM.addr(id));
        registry.unbond(id);
    }

    function configure(Placement.Settings memory next) internal {
        VM.prank(COUNCIL);
        placement.configure(next);
    }

    function upTo(uint32 count) internal pure returns (uint32[] memory ids) {
        ids = new uint32[](count);
        for (uint32 i; i < count; ++i) {
            ids[i] = i + 1;
        }
    }

    function chunk(uint256 index) internal view returns (bytes memory data) {
        for (uint256 row; row < (index == 0 ? ELECTED : CLIENTS); ++row) {
            data = index == 0
                ? bytes.concat(data, pack(sync[row]), pack(syncFixed[row]))
                : bytes.concat(data, pack(management[row]));
        }
    }

    function pack(uint32[ELECTED] memory row) private pure returns (bytes memory) {
        return abi.encodePacked(row[0], row[1], row[2], row[3], row[4]);
    }

    function instance() internal view returns (Instance memory i) {
        Placement.Status memory s = placement.status();
        i.round = s.round.number + 1;
        i.lineup = s.lineup;
        i.expiry = type(uint64).max;
        (i.omega, i.costFloor) = (s.settings.omega, s.settings.costFloor);
        i.baseline = type(uint64).max;
        i.clients = CLIENTS;
        i.candidates = upTo(ELECTED);
        i.chunks = new bytes32[](2);
        (i.chunks[0], i.chunks[1]) = (keccak256(chunk(0)), keccak256(chunk(1)));
    }

    function endorse(Instance memory i, uint32 signers) internal view returns (Endorsement[] memory list) {
        bytes32 digest = placement.REFEREE().digest(i);
        list = new Endorsement[](signers);
        for (uint32 n; n < signers; ++n) {
            list[n] = Endorsement({signer: n + 1, signature: signature(n + 1, digest)});
        }
    }

    /// @dev The paper's cost, written as plainly as can be, to hold the contract's against.
    function truth(uint256 hubs) internal view returns (Placement.Proposal memory p) {
        Placement.Settings memory s = placement.settings();
        uint64[ELECTED] memory sums;
        uint256 total;
        uint256 count;
        for (uint256 n; n < ELECTED; ++n) {
            if (hubs >> n & 1 == 0) continue;
            ++count;
            for (uint256 l; l < ELECTED; ++l) {
                if (hubs >> l & 1 == 0) continue;
                uint32 floor = n == l ? 0 : s.costFloor;
                sums[n] += atLeast(floor, sync[n][l]);
                total += uint256(s.omega) * atLeast(floor, syncFixed[n][l]);
            }
        }
        for (uint256 client; client < CLIENTS; ++client) {
            uint256 least = type(uint256).max;
            for (uint256 n; n < ELECTED; ++n) {
                uint256 cost = 1e6 * uint256(atLeast(s.costFloor, management[client][n])) + uint256(s.omega) * sums[n];
                if (hubs >> n & 1 == 1 && cost < least) least = cost;
            }
            total += least;
        }
        // forge-lint: disable-next-line(unsafe-typecast)
        p = Placement.Proposal({cost: uint64(total / 1e6), hubs: hubs, syncSums: new uint64[](count)});
        for (uint256 n = ELECTED; n != 0; --n) {
            if (hubs >> (n - 1) & 1 == 1) p.syncSums[--count] = sums[n - 1];
        }
    }

    function atLeast(uint32 floor, uint32 cost) private pure returns (uint32) {
        return cost < floor ? floor : cost;
    }

    function lie(uint256 hubs, uint64 cost) internal view returns (Placement.Proposal memory p) {
        p = truth(hubs);
        p.cost = cost;
    }

    function open(Placement.Proposal memory p) internal returns (uint64 plan) {
        return open(instance(), p);
    }

    function open(Instance memory i, Placement.Proposal memory p) internal returns (uint64 plan) {
        Endorsement[] memory endorsements = endorse(i, 4);
        VM.prank(VM.addr(1));
        placement.open(i, endorsements, p);
        return round().leader;
    }

    function commit(uint32 coordinator, Placement.Proposal memory p) internal returns (uint64 plan) {
        uint64 number = round().number;
        VM.prank(VM.addr(coordinator));
        placement.commit(number, p);
        return round().leader;
    }

    /// @dev Challenges a plan to the end, with the chunks out of order.
    function check(address challenger, uint64 plan) internal {
        VM.startPrank(challenger);
        placement.challenge(plan);
        placement.evaluate(plan, 1, chunk(1));
        placement.evaluate(plan, 0, chunk(0));
        VM.stopPrank();
    }

    function finish() internal {
        skip(WINDOW);
        placement.finalize(round().number);
    }

    function round() internal view returns (Rounds.Round memory) {
        return placement.status().round;
    }

    function assertServing(uint256 hubs) internal view {
        uint32[] memory ids = placement.serving();
        uint256 got;
        for (uint256 i; i < ids.length; ++i) {
            got += 2 ** uint256(ids[i] - 1);
        }
        VM.assertEq(got, hubs);
    }

    function assertVerdict(uint64 plan, Rounds.Verdict want) internal view {
        VM.assertEq(uint256(placement.plan(plan).verdict), uint256(want));
    }
}
