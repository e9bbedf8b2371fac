// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {MessageHashUtils} from "@openzeppelin/contracts/utils/cryptography/MessageHashUtils.sol";
import {IRegistry} from "../interfaces/IRegistry.sol";
import {CostTable} from "./CostTable.sol";

/// @notice The header of a placement problem, whose costs stay off chain until a dispute.
struct Instance {
    uint64 round;
    uint64 lineup;
    uint64 expiry;
    uint32 omega;
    uint32 costFloor;
    /// What the serving hubs cost on this instance; the largest value if one of them is left out.
    uint64 baseline;
    uint32 clients;
    /// Ascending ids.
    uint32[] candidates;
    /// The hash of each chunk: see CostTable.
    bytes32[] chunks;
}

struct Endorsement {
    uint32 signer;
    bytes signature;
}

/// @dev Placement inherits these too, so that its ABI holds every error that it passes on.
interface IRefereeErrors {
    error InstanceTooLarge(uint256 candidates, uint256 clients, uint256 chunks);
    error EmptyInstance();
    error WrongChunkCount(uint256 given, uint256 needed);
    error CandidatesOutOfOrder(uint32 id);
    error CandidateNotElected(uint32 id);
    error BadEndorsement(uint32 signer);
    error TooFewEndorsements(uint256 given, uint256 needed);
    /// @dev Only the first revision raises this. It stays so that one ABI decodes both.
    error MalformedInstance();
}

/// @notice Checks and prices instances. It has no state, and is a contract of its own only because
/// Placement, which creates it, would otherwise be too large to deploy.
contract Referee is IRefereeErrors {
    uint256 private constant MAX_CANDIDATES = 256;
    uint256 private constant MAX_CHUNKS = 256;
    uint256 private constant MAX_CLIENTS = 16_384;
    bytes32 private constant DOMAIN_TYPE =
        keccak256("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)");
    bytes32 private constant INSTANCE_TYPE = keccak256(
        "Instance(uint64 round,uint64 lineup,uint64 expiry,uint32 omega,uint32 costFloor,uint64 baseline,uint32 clients,uint32[] candidates,bytes32[] chunks)"
    );

    address private immutable PLACEMENT = msg.sender;
    IRegistry private immutable REGISTRY;

    constructor(IRegistry registry) {
        REGISTRY = registry;
    }

    /// @notice Reverts unless the instance is well formed, and more than two thirds of `elected` signed it.
    /// @param endorsements By ascending signer. One that does not count is skipped, so that a signer which
    /// rotates its key or leaves at the last moment voids only its own.
    /// @return hash Of all in the instance that a plan's cost depends on.
    function check(Instance calldata instance, Endorsement[] calldata endorsements, uint32[] calldata elected)
        external
        view
        returns (bytes32 hash)
    {
        _checkShape(instance, elected);
        _checkEndorsements(digest(instance), endorsements, elected);
        bytes32 candidates = keccak256(abi.encodePacked(instance.candidates));
        bytes32 chunks = keccak256(abi.encodePacked(instance.chunks));
        return keccak256(abi.encode(instance.omega, instance.costFloor, instance.clients, candidates, chunks));
    }

    /// @notice See CostTable.price.
    function price(CostTable.Pricing calldata plan, uint256 index, bytes calldata data)
        external
        pure
        returns (uint256 total, bool agrees)
    {
        return CostTable.price(plan, index, data);
    }

    /// @notice What candidates sign, under EIP-712, in Placement's domain.
    function digest(Instance calldata instance) public view returns (bytes32) {
        bytes32 domain = keccak256(
            abi.encode(DOMAIN_TYPE, keccak256("Splicer Placement"), keccak256("1"), block.chainid, PLACEMENT)
        );
        bytes memory terms =
            abi.encode(instance.round, instance.lineup, instance.expiry, instance.omega, instance.costFloor);
        bytes memory content = abi.encode(
            instance.baseline,
            instance.clients,
            keccak256(abi.encodePacked(instance.candidates)),
            keccak256(abi.encodePacked(instance.chunks))
        );
        return MessageHashUtils.toTypedDataHash(domain, keccak256(bytes.concat(INSTANCE_TYPE, terms, content)));
    }

    function _checkEndorsements(bytes32 signed, Endorsement[] calldata endorsements, uint32[] calldata elected)
        private
        view
    {
        uint256 needed = elected.length * 2 / 3 + 1;
        require(endorsements.length >= needed, TooFewEndorsements(endorsements.length, needed));
        uint256 next;
        uint32 lastBad;
        for (uint256 i; i < endorsements.length && needed != 0; ++i) {
            uint32 signer = endorsements[i].signer;
            uint256 place = _after(elected, next, signer);
            (address key,,) = ECDSA.tryRecoverCalldata(signed, endorsements[i].signature);
            if (place != 0 && key == REGISTRY.operatorOf(signer)) {
                next = place;
                --needed;
            } else {
                lastBad = signer;
            }
        }
        require(needed == 0, BadEndorsement(lastBad));
    }

    function _checkShape(Instance calldata instance, uint32[] calldata elected) private pure {
        uint256 count = instance.candidates.length;
        uint256 chunks = instance.chunks.length;
        require(count != 0, EmptyInstance());
        require(
            count <= MAX_CANDIDATES && instance.clients <= MAX_CLIENTS && chunks <= MAX_CHUNKS,
            InstanceTooLarge(count, instance.clients, chunks)
        );
        uint256 needed = CostTable.chunks(count, instance.clients);
        require(chunks == needed, WrongChunkCount(chunks, needed));
        uint256 next;
        for (uint256 i; i < count; ++i) {
            require(
                i == 0 || instance.candidates[i - 1] < instance.candidates[i],
                CandidatesOutOfOrder(instance.candidates[i])
            );
            next = _after(elected, next, instance.candidates[i]);
            require(next != 0, CandidateNotElected(instance.candidates[i]));
        }
    }

    /// @dev The place after `id` in `ids`, looking no further back than `from`; 0 if it is not there.
    function _after(uint32[] calldata ids, uint256 from, uint32 id) private pure returns (uint256) {
        for (uint256 i = from; i < ids.length; ++i) {
            if (ids[i] == id) return i + 1;
        }
        return 0;
    }
}
