// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {IERC5805} from "@openzeppelin/contracts/interfaces/IERC5805.sol";
import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {Channels, Lane} from "../../src/Channels.sol";
import {Council} from "../../src/Council.sol";
import {IRegistry} from "../../src/interfaces/IRegistry.sol";
import {Members} from "../../src/Members.sol";
import {Registry} from "../../src/Registry.sol";
import {Base} from "../Base.sol";

/// @notice An ordinary token until told to block an account or keep a fee, as some real ones do.
contract FickleToken is ERC20("Fickle", "FKL") {
    mapping(address => bool) public blocked;
    uint256 public fee;

    error Blocked();

    function mint(address to, uint256 amount) external {
        _mint(to, amount);
    }

    function setBlocked(address account, bool value) external {
        blocked[account] = value;
    }

    function setFee(uint256 value) external {
        fee = value;
    }

    function _update(address from, address to, uint256 amount) internal override {
        require(!blocked[to], Blocked());
        super._update(from, to, amount);
        if (fee != 0 && from != address(0)) super._update(to, address(0), fee);
    }
}

/// @notice A registry, a council and its members, with shorthands for what people do with them.
abstract contract Community is Base {
    uint96 internal constant STAKE = 1000;
    uint96 internal constant BOND = 50;
    uint32 internal constant UNBONDING = 20 days;
    uint32 internal constant VOTING = 3 days;
    /// The council's defaults for that voting period.
    uint32 internal constant DELAY = (VOTING + 6) / 7;
    uint32 internal constant EXTENSION = 2 * DELAY;
    uint32 internal constant WINDOW = 2 days;
    address internal constant ELECTION = address(0xE1EC);
    address internal constant PLACEMENT = address(0x91ACE);
    address internal constant KEY_GROUP = address(0x6E9);
    address internal constant REPORTER = address(0x4E9);
    uint8 internal constant AGAINST = 0;
    uint8 internal constant FOR = 1;
    uint8 internal constant ABSTAIN = 2;

    FickleToken internal token;
    Channels internal channels;
    Members internal members;
    Council internal council;
    Registry internal registry;

    function found(uint256 memberCount) internal {
        VM.warp(1_800_000_000);
        address[] memory founders = new address[](memberCount);
        for (uint256 i; i < memberCount; ++i) {
            founders[i] = member(i);
        }
        members = new Members(upcoming(3), founders, 0);
        foundWith(members);
    }

    function foundWith(IERC5805 votes) internal {
        token = new FickleToken();
        channels = new Channels(token);
        council = new Council(votes, IRegistry(upcoming(1)), 1 days, councilSettings());
        registry = new Registry(
            token,
            address(council),
            Registry.Peers({
                channels: address(channels), election: ELECTION, placement: PLACEMENT, keyGroup: KEY_GROUP
            }),
            15 days,
            registrySettings()
        );
        skip(1);
    }

    function upcoming(uint256 later) internal view returns (address) {
        return VM.computeCreateAddress(address(this), VM.getNonce(address(this)) + later);
    }

    function registrySettings() internal pure returns (Registry.Settings memory) {
        return Registry.Settings({minStake: STAKE, unbondingPeriod: UNBONDING, reporterShare: 1000});
    }

    function councilSettings() internal pure returns (Council.Settings memory) {
        return Council.Settings({
            votingPeriod: VOTING, executionWindow: WINDOW, quorum: 3000, proposerShare: 0, reportBond: BOND
        });
    }

    function member(uint256 n) internal pure returns (address) {
        return person(0x10000 + n);
    }

    /// @dev Candidate n has this owner, and the private key n as its operator key.
    function owner(uint256 n) internal pure returns (address) {
        return person(0x20000 + n);
    }

    function person(uint256 n) private pure returns (address) {
        return address(bytes20(keccak256(abi.encode(n))));
    }

    function fund(address account, uint256 amount) internal {
        token.mint(account, amount);
        VM.prank(account);
        token.approve(address(registry), type(uint256).max);
    }

    function profile(string memory name) internal pure returns (Registry.Profile memory) {
        return Registry.Profile({name: name, endpoint: "hub.example:9735", region: "eu-1", runningCost: 7});
    }

    function keys(uint256 operatorKey, address forOwner) internal view returns (Registry.Keys memory) {
        return keys(operatorKey, forOwner, bytes32(operatorKey));
    }

    function keys(uint256 operatorKey, address forOwner, bytes32 linkKey) internal view returns (Registry.Keys memory) {
        return Registry.Keys({
            operator: VM.addr(operatorKey),
            linkKey: linkKey,
            proof: signature(operatorKey, registry.possessionDigest(forOwner, linkKey))
        });
    }

    function nameOf(uint256 n) internal pure returns (string memory) {
        bytes memory letters = "abcdefghijklmnopqrstuvwxyz";
        return string(bytes.concat("hub-", letters[n / 26], letters[n % 26]));
    }

    function register(uint256 n, uint96 stake) internal returns (uint32) {
        fund(owner(n), stake);
        Registry.Keys memory hubKeys = keys(n, owner(n));
        VM.prank(owner(n));
        return registry.register(profile(nameOf(n)), hubKeys, stake);
    }

    function lane(uint128 paid) internal pure returns (Lane memory) {
        return Lane({channel: "channel", payer: address(1), number: 5, paid: paid, locksRoot: 0, lastExpiry: 0});
    }

    function signLane(uint256 key, Lane memory state) internal view returns (bytes memory) {
        return signature(key, channels.laneDigest(state));
    }

    function report(uint32 hub) internal returns (uint256 id) {
        fund(REPORTER, BOND);
        VM.prank(REPORTER);
        id = council.report(hub, "withheld");
        skip(1);
    }

    function executeReport(uint256 id) internal {
        (uint32 hub, uint64 bond,) = council.reports(id);
        address[] memory targets = new address[](2);
        bytes[] memory calls = new bytes[](2);
        targets[0] = targets[1] = address(registry);
        calls[0] = abi.encodeCall(IRegistry.slash, (hub, IRegistry.Offence.Verdict, REPORTER));
        calls[1] = abi.encodeCall(IRegistry.releaseBond, (bond));
        council.execute(targets, new uint256[](2), calls, keccak256("withheld"));
    }

    function propose(address target, bytes memory call) internal returns (uint256 id) {
        VM.prank(member(0));
        id = council.propose(one(target), new uint256[](1), one(call), "");
        skip(1);
    }

    function execute(address target, bytes memory call) internal {
        council.execute(one(target), new uint256[](1), one(call), keccak256(""));
    }

    /// @dev The first members vote in favour, and the next against.
    function vote(uint256 id, uint256 inFavour, uint256 against) internal {
        for (uint256 i; i < inFavour + against; ++i) {
            VM.prank(member(i));
            council.castVote(id, i < inFavour ? FOR : AGAINST);
        }
    }

    function amendment(address target, uint256 field, uint256 value) internal view returns (bytes memory) {
        bytes4 selector = target == address(council) ? Council.configure.selector : Registry.configure.selector;
        return abi.encodeCall(Council.amend, (target, selector, field, value));
    }

    function assertStatus(uint32 id, IRegistry.Status want) internal view {
        VM.assertEq(uint256(registry.candidate(id).status), uint256(want));
    }

    function one(address account) internal pure returns (address[] memory list) {
        list = new address[](1);
        list[0] = account;
    }

    function one(bytes memory call) internal pure returns (bytes[] memory list) {
        list = new bytes[](1);
        list[0] = call;
    }
}
