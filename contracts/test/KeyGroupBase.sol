// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {Dealing, Feldman, Proof} from "../src/Feldman.sol";
import {G1} from "../src/G1.sol";
import {KeyGroup} from "../src/KeyGroup.sol";
import {IElection} from "../src/interfaces/IElection.sol";
import {IPlacement} from "../src/interfaces/IPlacement.sol";
import {IRegistry} from "../src/interfaces/IRegistry.sol";
import {Base} from "./Base.sol";

/// @notice Stands in for the registry, the election and the placement. Hub i's operator is the
/// address 0x1000 + i, and 0x1000 more with each rotation.
contract KeyGroupWorld {
    uint64 public term = 1;
    uint32[] private _serving;
    mapping(uint32 id => uint160) private _rotations;
    mapping(uint32 id => bool) public slashed;
    mapping(uint32 id => address) public reporterOf;
    mapping(uint32 id => uint64) public heldUntil;

    function serve(uint32 hubs) external {
        delete _serving;
        for (uint32 id = 1; id <= hubs; id++) {
            _serving.push(id);
        }
    }

    function rotate(uint32 id) external {
        _rotations[id]++;
    }

    function nextTerm() external {
        term++;
    }

    function slash(uint32 id, IRegistry.Offence offence, address reporter) external returns (uint256) {
        slashed[id] = offence == IRegistry.Offence.BadKeyShare;
        reporterOf[id] = reporter;
        return 0;
    }

    function hold(uint32 id, uint64 until) external {
        heldUntil[id] = until;
    }

    function serving() external view returns (uint32[] memory) {
        return _serving;
    }

    function idOf(address operator) external pure returns (uint256) {
        return uint160(operator) < 0x9000 ? uint160(operator) % 0x1000 : 0;
    }

    function operatorOf(uint32 id) public view returns (address) {
        return address(0x1000 * (1 + _rotations[id]) + id);
    }
}

/// @notice Plays the members of a round, with secrets that follow from their ids.
abstract contract KeyGroupBase is Base {
    address internal constant COUNCIL = address(0xC0C0);
    uint32 internal constant PHASE = 100;
    uint32 internal constant EPOCH = 1000;
    uint32 internal constant NOBODY = 0;

    KeyGroupWorld internal world;
    KeyGroup internal group;
    /// The round that the helpers act in.
    uint64 internal number = 1;
    mapping(uint64 round => mapping(uint32 member => bool)) private _joined;

    function setUp() public {
        world = new KeyGroupWorld();
        world.serve(5);
        group = deploy();
    }

    function deploy() internal returns (KeyGroup) {
        address all = address(world);
        return
            new KeyGroup(COUNCIL, IRegistry(all), IElection(all), IPlacement(all), KeyGroup.Settings(16, PHASE, EPOCH));
    }

    function actAs(uint32 member) internal {
        VM.prank(world.operatorOf(member));
    }

    function join(uint32 first, uint32 last) internal {
        for (uint32 member = first; member <= last; member++) {
            bytes memory key = roundKey(member);
            actAs(member);
            group.join(number, key);
            _joined[number][member] = true;
        }
    }

    function deal(uint32 first, uint32 last) internal {
        for (uint32 dealer = first; dealer <= last; dealer++) {
            post(dealer, dealing(dealer, NOBODY));
        }
    }

    function post(uint32 dealer, Dealing memory d) internal {
        actAs(dealer);
        group.deal(number, d);
    }

    function approve(uint32 first, uint32 last) internal {
        for (uint32 member = first; member <= last; member++) {
            actAs(member);
            group.approve(number);
        }
    }

    function form(uint32 members) internal {
        join(1, members);
        deal(1, members);
        approve(1, members);
    }

    function complain(uint32 member, uint32 dealer, Dealing memory d) internal {
        bytes memory call = complaint(member, dealer, d, secret("key", member));
        actAs(member);
        (bool ok,) = address(group).call(call);
        VM.assertTrue(ok);
    }

    function expectRefused(uint32 member, bytes memory call, bytes4 reason) internal {
        actAs(member);
        // A precompile that refuses its input uses up all the gas that it is given.
        (bool ok, bytes memory answer) = address(group).call{gas: 2_000_000}(call);
        VM.assertFalse(ok);
        // forge-lint: disable-next-line(unsafe-typecast)
        VM.assertEq(bytes32(bytes4(answer)), bytes32(reason));
    }

    function expectPhase(KeyGroup.Phase phase) internal view {
        VM.assertEq(uint256(group.phase(number)), uint256(phase));
    }

    /// @dev Checks that the group's key is the sum of the secrets of dealers `first` to `last`.
    function expectKey(uint32 first, uint32 last) internal view {
        uint256 sum;
        for (uint32 dealer = first; dealer <= last; dealer++) {
            sum = addmod(sum, coefficient(dealer, 0), G1.ORDER);
        }
        VM.assertEq(keccak256(abi.encode(state().key)), keccak256(point(sum)));
    }

    function state() internal view returns (KeyGroup.Round memory r) {
        (r,) = group.round(number);
    }

    /// @dev A dealing whose share for `victim` is wrong.
    function dealing(uint32 dealer, uint32 victim) internal view returns (Dealing memory d) {
        uint256 members = state().members.length;
        uint256 threshold = Feldman.threshold(members);
        for (uint256 k = 0; k < threshold; k++) {
            d.commitments = bytes.concat(d.commitments, point(coefficient(dealer, k)));
        }
        d.ephemeral = point(secret("ephemeral", dealer));
        d.shares = new bytes32[](members);
        for (uint32 member = 1; member <= members; member++) {
            uint256 share;
            for (uint256 k = threshold; k > 0; k--) {
                share = addmod(mulmod(share, member, G1.ORDER), coefficient(dealer, k - 1), G1.ORDER);
            }
            if (member == victim) share++;
            bytes memory shared = G1.times(d.ephemeral, secret("key", member));
            d.shares[member - 1] = bytes32(share) ^ Feldman.pad(context(), dealer, member, shared);
        }
        sign(dealer, d);
    }

    function sign(uint32 dealer, Dealing memory d) internal view {
        d.secretProof = knowledge(digest(dealer, d), coefficient(dealer, 0));
        d.ephemeralProof = knowledge(digest(dealer, d), secret("ephemeral", dealer));
    }

    /// @dev The call with which `member` reveals its share, proved with the round key `x`.
    function complaint(uint32 member, uint32 dealer, Dealing memory d, uint256 x) internal view returns (bytes memory) {
        bytes memory shared = G1.times(d.ephemeral, x);
        bytes memory points = bytes.concat(point(x), shared, point(7), G1.times(d.ephemeral, 7));
        Proof memory proof = respond(abi.encodePacked("splicer/kmg/complaint/1", digest(dealer, d), member, points), x);
        return abi.encodeCall(group.complain, (number, dealer, d, point(x), shared, proof));
    }

    function knowledge(bytes32 signed, uint256 x) internal view returns (Proof memory) {
        return respond(abi.encodePacked("splicer/kmg/knowledge/1", signed, point(x), point(7)), x);
    }

    /// @dev Every proof's nonce is 7.
    function respond(bytes memory transcript, uint256 x) internal pure returns (Proof memory) {
        uint256 c = uint256(sha256(transcript)) % G1.ORDER;
        return Proof(c, addmod(7, G1.ORDER - mulmod(c, x, G1.ORDER), G1.ORDER));
    }

    function digest(uint32 dealer, Dealing memory d) internal view returns (bytes32) {
        bytes32[] memory keys = new bytes32[](state().members.length);
        for (uint32 member = 1; member <= keys.length; member++) {
            if (_joined[number][member]) keys[member - 1] = sha256(roundKey(member));
        }
        bytes32 board = sha256(abi.encodePacked("splicer/kmg/board/1", context(), keys));
        return sha256(abi.encodePacked("splicer/kmg/dealing/1", board, dealer, d.commitments, d.ephemeral, d.shares));
    }

    function context() internal view returns (bytes32) {
        KeyGroup.Round memory r = state();
        return sha256(abi.encodePacked("splicer/kmg/round/1", block.chainid, address(group), r.term, number, r.members));
    }

    function roundKey(uint32 member) internal view returns (bytes memory) {
        return point(secret("key", member));
    }

    function point(uint256 scalar) internal view returns (bytes memory) {
        return G1.times(G1.GENERATOR, scalar);
    }

    function coefficient(uint32 dealer, uint256 k) internal pure returns (uint256) {
        return secret("coefficient", dealer * 100 + k);
    }

    function secret(string memory purpose, uint256 id) internal pure returns (uint256) {
        return uint256(keccak256(abi.encode(purpose, id))) % G1.ORDER;
    }
}
