// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {IRegistry} from "../interfaces/IRegistry.sol";
import {CostTable} from "./CostTable.sol";
import {Referee} from "./Referee.sol";
import {Rounds} from "./Rounds.sol";

/// @notice Challenges of plans, and demands for an instance's chunks. Call them on Placement.
/// @dev They do not fit in Placement, which creates this contract and runs its code on its own storage.
/// So this must have no state beyond that of Rounds. Called directly, it has no round open and does nothing.
contract Disputes is Rounds {
    constructor(IRegistry registry, Referee referee) Rounds(registry, referee) {}

    /// @notice Starts a re-evaluation of a plan, against a bond that is lost unless the plan is false.
    /// @dev Each challenger has a challenge of its own, so nobody can take the only place and stall.
    /// @param claim The hash of `instanceHash` and the plan's cost, hubs and sums, so that a reorganization
    /// cannot turn the challenge against another plan.
    function challengeFor(uint64 id, bytes32 claim) external nonReentrant {
        Plan storage p = _planInRound(id);
        bytes32 sums = keccak256(abi.encodePacked(p.syncSums));
        require(claim == keccak256(abi.encode(instanceHash, p.cost, p.hubs, sums)), OtherPlan(id));
        _challenge(id);
    }

    /// @notice As `challengeFor`, of whatever plan has this number.
    function challenge(uint64 id) external nonReentrant {
        _challenge(id);
    }

    /// @notice Prices one chunk, in any order, for the caller's challenge. The last gives the verdict.
    function evaluate(uint64 id, uint8 chunk, bytes calldata data) external nonReentrant {
        Plan storage target = _planInRound(id);
        require(target.verdict == Verdict.Unchecked, PlanAlreadyChecked(id));
        Challenge storage own = _challenges[id][msg.sender];
        require(_now() <= own.due, NoLiveChallenge(id, msg.sender));
        require(own.pending & _bit(chunk) != 0, ChunkNotAwaited(chunk));
        _checkChunk(chunk, data);

        (uint256 total, bool agrees) = REFEREE.price(_pricing(target), chunk, data);
        own.total += SafeCast.toUint128(total);
        own.pending ^= _bit(chunk);
        if (agrees && own.pending != 0) return;

        _round.openChallenges -= target.openChallenges;
        target.openChallenges = 0;
        if (agrees && own.total / CostTable.WHOLE == target.cost) {
            target.verdict = Verdict.Confirmed;
            emit PlanConfirmed(id, msg.sender);
        } else {
            _refute(id, own.bond);
        }
    }

    /// @notice Demands a chunk of the instance, against a bond that pays whoever supplies it.
    /// @dev Only in the round's first window, so that demands cannot delay it one after another.
    function demand(uint64 round, uint8 chunk) external nonReentrant {
        _checkOpen(round);
        _checkBefore(_round.demandsClose);
        require(chunk < _round.chunks.length && _round.demanded & _bit(chunk) == 0, CannotDemand(chunk));
        _round.demanded |= _bit(chunk);
        emit ChunkDemanded(round, chunk, msg.sender);
        _demands[chunk] = Demand({demander: msg.sender, bond: _lockBond(_round.chunkBond, 0, 0)});
    }

    /// @notice Publishes a demanded chunk. The window starts again, to leave time to use it.
    function supply(uint64 round, uint8 chunk, bytes calldata data) external nonReentrant {
        _checkOpen(round);
        require(_awaited() & _bit(chunk) != 0, ChunkNotAwaited(chunk));
        _checkChunk(chunk, data);
        _round.supplied |= _bit(chunk);
        _restartWindow();
        emit ChunkSupplied(round, chunk, data);
        _forfeit(_demands[chunk].bond, msg.sender, _round.chunkBond);
    }

    /// @notice Voids a round in which a demanded chunk never came. Whoever opened it loses the bond.
    /// @dev The demander gets only half, so that demanding of oneself does not make withholding free.
    function voidWithheld(uint64 round, uint8 chunk) external nonReentrant {
        _checkOpen(round);
        uint64 due = _round.demandsClose + _round.responseTime;
        require(_awaited() & _bit(chunk) != 0, ChunkNotAwaited(chunk));
        require(_now() > due, ChunkNotOverdue(chunk, due));
        _round.open = false;
        emit RoundVoided(round, true);
        _forfeit(_plans[_round.firstPlan].bond, _demands[chunk].demander, _planBond() / 2);
        _endRound();
    }

    function _challenge(uint64 id) private {
        Plan storage target = _planInRound(id);
        _checkBefore(_round.closes);
        require(target.verdict == Verdict.Unchecked, PlanAlreadyChecked(id));
        Challenge storage own = _challenges[id][msg.sender];
        require(own.due < _now(), AlreadyChallenging(own.due));

        uint64 due = _now() + _round.responseTime;
        own.due = due;
        own.total = 0;
        own.pending = type(uint256).max >> (256 - _round.chunks.length);
        ++target.openChallenges;
        ++_round.openChallenges;
        _round.challengesDue = due;
        emit Challenged(id, msg.sender, due);
        own.bond = _lockBond(_planBond(), id, due);
        REGISTRY.hold(target.coordinator, due + 1);
    }

    function _refute(uint64 id, uint256 challengersBond) private {
        Plan storage target = _plans[id];
        target.verdict = Verdict.Refuted;
        _fallBack();
        emit PlanRefuted(id, target.coordinator, msg.sender);
        _release(challengersBond);
        _forfeit(target.bond, msg.sender, _planBond());
        REGISTRY.slash(target.coordinator, IRegistry.Offence.FalsePlacement, msg.sender);
    }

    /// @dev The length is checked too: a misshapen chunk can never be supplied, so it voids the round.
    function _checkChunk(uint8 chunk, bytes calldata data) private view {
        require(
            data.length == CostTable.chunkLength(_round.candidates.length, _round.clients, chunk)
                && keccak256(data) == _round.chunks[chunk],
            WrongChunk(chunk)
        );
    }

    function _pricing(Plan storage p) private view returns (CostTable.Pricing memory) {
        return CostTable.Pricing({
            candidates: _round.candidates.length,
            omega: _round.omega,
            floor: _round.costFloor,
            hubs: CostTable.positions(p.hubs, p.syncSums.length),
            syncSums: p.syncSums
        });
    }

    function _bit(uint8 position) private pure returns (uint256) {
        return 2 ** uint256(position);
    }
}
