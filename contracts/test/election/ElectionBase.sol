// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {IVotes} from "@openzeppelin/contracts/governance/utils/IVotes.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";
import {Channels} from "../../src/Channels.sol";
import {Election} from "../../src/Election.sol";
import {Registry} from "../../src/Registry.sol";
import {TestToken} from "../tokens/TestToken.sol";
import {TestVotes} from "../tokens/TestVotes.sol";
import {Base} from "../Base.sol";

/// @notice An election over a real registry, channel contract and ERC20Votes token. The test is the council.
/// @dev Candidate `id` has the key `id` as owner and operator. Voter `i` has the key `VOTER + i`.
abstract contract ElectionBase is Base {
    uint256 internal constant VOTER = 1e6;
    uint96 internal constant STAKE = 1000;
    uint32 internal constant TERM = 100 days;
    uint32 internal constant PERIOD = 7 days;
    uint32 internal constant LAPSE = 14 days;
    uint256 internal constant LEAST_BACKING = 0;
    uint256 internal constant RUNNERS_UP = 1;
    uint256 internal constant HOLDING_TIME = 2;
    uint256 internal constant BALLOT_ROOM = 3;

    TestToken internal token = new TestToken();
    TestVotes internal votes = new TestVotes();
    Channels internal channels = new Channels(token);
    Registry internal registry;
    Election internal election;
    uint256 private _voters;

    function setUp() public virtual {
        deploy(votes);
    }

    function deploy(IVotes weights) internal {
        address next = VM.computeCreateAddress(address(this), VM.getNonce(address(this)) + 1);
        registry = new Registry(
            token,
            address(this),
            Registry.Peers(address(channels), next, address(0), address(0)),
            1 days,
            Registry.Settings(STAKE, 30 days, 1000)
        );
        election = new Election(address(this), registry, weights, channels, defaults());
    }

    function defaults() internal pure returns (Election.Settings memory) {
        return Election.Settings({
            seats: 2,
            leastSeated: 1,
            regionCap: 0,
            excellenceWeight: 0,
            quorum: 0,
            term: TERM,
            votingPeriod: PERIOD,
            lapse: LAPSE,
            channelsPar: 1,
            fundsPar: 1000,
            costPar: 100
        });
    }

    function setSeats(uint16 seats) internal {
        Election.Settings memory next = election.settings();
        next.seats = seats;
        election.configure(next);
    }

    function stand(uint256 candidates) internal {
        for (uint256 i; i < candidates; ++i) {
            stand("eu", STAKE);
        }
    }

    function stand(bytes32 region, uint96 stake) internal returns (uint32 id) {
        id = registry.lastId() + 1;
        address owner = VM.addr(id);
        token.mint(owner, stake);
        Registry.Profile memory profile = Registry.Profile(string.concat("c", Strings.toString(id)), "h:1", region, 100);
        Registry.Keys memory proved = keys(owner, id);
        VM.startPrank(owner);
        token.approve(address(registry), stake);
        registry.register(profile, proved, stake);
        VM.stopPrank();
    }

    function keys(address owner, uint256 key) internal view returns (Registry.Keys memory) {
        bytes32 linkKey = bytes32(key);
        return Registry.Keys(VM.addr(key), linkKey, signature(key, registry.possessionDigest(owner, linkKey)));
    }

    function unbond(uint32 id) internal {
        VM.prank(VM.addr(id));
        registry.unbond(id);
    }

    function admit(uint256 weight) internal returns (address member) {
        (address[] memory members, uint256[] memory weights) = (new address[](1), new uint256[](1));
        member = voter(_voters++);
        (members[0], weights[0]) = (member, weight);
        votes.mint(members, weights);
    }

    function voter(uint256 i) internal pure returns (address) {
        return VM.addr(VOTER + i);
    }

    function open() internal {
        skip(1);
        election.open();
    }

    function cast(uint256 i, uint256 approvals) internal {
        uint32 number = election.overview().election;
        VM.prank(voter(i));
        election.vote(number, approvals);
    }

    function finish() internal {
        skip(PERIOD);
        VM.assertTrue(election.count(type(uint256).max));
    }

    /// @dev `expected` is the ids with spaces between them.
    function assertIds(uint32[] memory ids, string memory expected) internal pure {
        string memory text;
        for (uint256 i; i < ids.length; ++i) {
            text = string.concat(text, i == 0 ? "" : " ", Strings.toString(ids[i]));
        }
        VM.assertEq(text, expected);
    }

    function assertState(Election.Phase phase, Election.Cause due) internal view {
        VM.assertEq(uint256(election.overview().phase), uint256(phase));
        VM.assertEq(uint256(election.overview().due), uint256(due));
    }
}
