// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Council} from "../../src/Council.sol";
import {IRegistry} from "../../src/interfaces/IRegistry.sol";
import {Registry} from "../../src/Registry.sol";
import {Community} from "./Community.sol";

/// @notice Everybody's moves, in any order. A move that the contracts refuse reverts whole, so
/// the model, which is kept here, follows only what took effect.
contract Town is Community {
    uint256 private constant MEMBERS = 6;

    uint256 private hubs;
    uint64 private lastBond;
    Registry.Settings private votedRegistry;
    Council.Settings private votedCouncil;
    bool private passedWithoutMandate;

    constructor() {
        found(MEMBERS);
        (votedRegistry, votedCouncil) = (registrySettings(), councilSettings());
        for (uint16 i; i < 6; ++i) {
            join(i);
        }
    }

    function join(uint16 extra) public {
        register(++hubs, votedRegistry.minStake + extra);
    }

    function addStake(uint8 n, uint32 amount) external {
        fund(address(this), amount);
        registry.addStake(pick(n), amount);
    }

    function quit(uint8 n, bool wait) external {
        uint32 id = pick(n);
        VM.startPrank(owner(id));
        if (registry.inGoodStanding(id)) registry.unbond(id);
        if (wait) skip(UNBONDING);
        try registry.withdraw(id, owner(id)) {} catch {}
        VM.stopPrank();
    }

    function signTwice(uint8 n) external {
        (bytes memory a, bytes memory b) = (signLane(pick(n), lane(1)), signLane(pick(n), lane(2)));
        VM.prank(REPORTER);
        registry.reportDoubleSigning(lane(1), a, lane(2), b);
    }

    function postBond(uint32 amount) external {
        fund(REPORTER, amount);
        VM.prank(PLACEMENT);
        lastBond = registry.lockBond(REPORTER, amount);
    }

    function endBond(bool release, uint32 award) external {
        VM.prank(PLACEMENT);
        if (release) registry.releaseBond(lastBond);
        else registry.forfeitBond(lastBond, REPORTER, award);
    }

    function blockReporterOrCollect(uint8 n) external {
        bool blocked = n % 3 == 1;
        token.setBlocked(REPORTER, blocked);
        if (blocked || registry.credit(REPORTER) == 0) return;
        VM.prank(REPORTER);
        registry.collect(REPORTER);
    }

    function judge(uint8 n, uint8 inFavour, uint8 against) external {
        uint256 id = report(pick(n));
        (, lastBond,) = council.reports(id);
        if (poll(id, inFavour, against)) executeReport(id);
        else if (against < 128) council.closeReport(id);
    }

    function spendPool(uint32 amount) external {
        bytes memory call = abi.encodeCall(Registry.grant, (member(0), amount % (registry.pool() + 2)));
        poll(propose(address(registry), call), 6, 0);
        execute(address(registry), call);
    }

    function amend(bool ofCouncil, uint16 value, uint8 inFavour, uint8 against) external {
        value = 100 + value % 4000;
        bytes memory call = amendment(ofCouncil ? address(council) : address(registry), 2, value);
        bool mandate = poll(propose(address(council), call), inFavour, against);
        try council.execute(one(address(council)), new uint256[](1), one(call), keccak256("")) {
            if (!mandate) passedWithoutMandate = true;
        } catch {}
        if (mandate && ofCouncil) votedCouncil.quorum = value;
        if (mandate && !ofCouncil) votedRegistry.reporterShare = value;
    }

    /// @notice Every way to a parameter that skips the vote, by every kind of key but the council.
    function usurp(uint8 who, uint16 value) external {
        address[6] memory callers = [address(this), member(0), owner(1), ELECTION, PLACEMENT, KEY_GROUP];
        (Registry.Settings memory r, Council.Settings memory c) = (votedRegistry, votedCouncil);
        r.reporterShare = c.quorum = 100 + value % 4000;
        bytes memory call = amendment(address(registry), 2, r.reporterShare);
        VM.startPrank(callers[who % callers.length]);
        try registry.configure(r) {} catch {}
        try council.configure(c) {} catch {}
        try council.amend(address(registry), Registry.configure.selector, 2, r.reporterShare) {} catch {}
        try council.relay(address(council), 0, call) {} catch {}
        try council.execute(one(address(council)), new uint256[](1), one(call), keccak256("none")) {} catch {}
        VM.stopPrank();
    }

    function checkMoney() external view {
        uint256 stakes;
        uint256 standing;
        for (uint32 id = 1; id <= hubs; ++id) {
            IRegistry.Candidate memory c = registry.candidate(id);
            stakes += c.stake;
            if (c.status == IRegistry.Status.Active) ++standing;
            VM.assertTrue(registry.isListed(id) == (c.status == IRegistry.Status.Active));
        }
        uint256 bonds;
        for (uint64 id = 1; id <= lastBond; ++id) {
            (,, uint128 amount) = registry.bonds(id);
            bonds += amount;
        }
        VM.assertEq(registry.listed().length, standing);
        VM.assertEq(registry.staked(), stakes);
        VM.assertEq(registry.bonded(), bonds);
        VM.assertEq(registry.credited(), registry.credit(REPORTER));
        VM.assertEq(token.balanceOf(address(registry)), stakes + bonds + registry.pool() + registry.credited());
    }

    function checkSettings() external view {
        VM.assertFalse(passedWithoutMandate);
        VM.assertEq(keccak256(abi.encode(registry.settings())), keccak256(abi.encode(votedRegistry)));
        VM.assertEq(keccak256(abi.encode(council.settings())), keccak256(abi.encode(votedCouncil)));
    }

    /// @return mandate Whether the votes meet the rule, worked out apart from the council.
    function poll(uint256 id, uint256 inFavour, uint256 against) private returns (bool mandate) {
        inFavour %= MEMBERS + 1;
        against %= MEMBERS - inFavour + 1;
        vote(id, inFavour, against);
        skip(VOTING + DELAY);
        return inFavour * 33 >= against * 67 && inFavour * 10_000 >= MEMBERS * votedCouncil.quorum;
    }

    /// @dev Mostly a listed candidate, as little can be done with the others.
    function pick(uint8 n) private view returns (uint32) {
        uint32[] memory listed = registry.listed();
        if (n % 4 != 3 && listed.length != 0) return listed[n % listed.length];
        return 1 + uint32(n) % registry.lastId();
    }
}

contract GovernanceInvariants {
    Town private town;

    function setUp() public {
        town = new Town();
    }

    function targetContracts() external view returns (address[] memory targets) {
        targets = new address[](1);
        targets[0] = address(town);
    }

    function invariant_StakesBondsAndThePoolAddUpToTheBalance() public view {
        town.checkMoney();
    }

    function invariant_OnlyA67PercentVoteChangesAParameter() public view {
        town.checkSettings();
    }
}
