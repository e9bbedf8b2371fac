// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Escrow} from "./Escrow.sol";
import {Footprints} from "./Footprints.sol";
import {LockTree, Slot} from "./LockTree.sol";
import {Scalars} from "./Scalars.sol";

/// @notice The state of one direction of a channel, as both ends sign it.
struct Lane {
    bytes32 channel;
    address payer;
    /// Counts from 1. In a dispute the highest wins.
    uint64 number;
    /// All that the payer has paid over this lane, without pending locks.
    uint128 paid;
    bytes32 locksRoot;
    /// No pending lock expires later.
    uint64 lastExpiry;
}

struct SignedLane {
    Lane lane;
    bytes payerSignature;
    bytes payeeSignature;
}

/// @notice Leave for `party` to bring all that it has withdrawn up to `total`, before `expiry`.
struct Withdrawal {
    bytes32 channel;
    address party;
    uint128 total;
    uint64 expiry;
}

/// @notice The final totals of the lanes that the opener (A) and its peer (B) pay over.
struct Close {
    bytes32 channel;
    uint128 paidA;
    uint128 paidB;
}

/// @notice Holds the money of every channel in one token. It has no owner, and no vote reaches it.
/// @dev A channel never pays out more than its own `funds`, whatever its ends sign. Wherever two
/// signatures are asked for, they may come in either order.
contract Channels is EIP712, Escrow, Footprints, Scalars {
    using SafeCast for uint256;

    enum Phase {
        None,
        Open,
        Disputed,
        Settled
    }

    /// @notice What a dispute has established about one lane.
    struct Record {
        uint64 number;
        uint128 paid;
        uint64 lastExpiry;
        bytes32 locksRoot;
        /// The sum of the locks that were proved to be opened.
        uint128 claimed;
        /// Whether some lock may yet be claimed.
        bool pending;
    }

    /// @dev Opening writes only the first two slots: A's deposits are not stored, but follow from the rest.
    struct Channel {
        address a;
        Phase phase;
        uint32 disputeWindow;
        uint40 windowEnd;
        bool trackedA;
        bool trackedB;
        address b;
        /// All deposits less all withdrawals.
        uint96 funds;
        uint128 depositedB;
        uint128 withdrawnB;
        uint128 withdrawnA;
        Record laneA;
        Record laneB;
    }

    /// @notice One end of a channel, with the lane that it pays over.
    struct Side {
        address party;
        uint256 deposited;
        uint128 withdrawn;
        Record lane;
    }

    struct Summary {
        Phase phase;
        uint32 disputeWindow;
        /// Newer states are recorded before this time. 0 until a dispute starts.
        uint64 windowEnd;
        /// From when `settle` succeeds, as things stand. 0 until a dispute starts.
        uint64 settleAt;
        Side a;
        Side b;
    }

    uint32 public constant MAX_DISPUTE_WINDOW = 30 days;

    bytes32 private constant LANE_TYPE =
        keccak256("Lane(bytes32 channel,address payer,uint64 number,uint128 paid,bytes32 locksRoot,uint64 lastExpiry)");
    bytes32 private constant WITHDRAWAL_TYPE =
        keccak256("Withdrawal(bytes32 channel,address party,uint128 total,uint64 expiry)");
    bytes32 private constant CLOSE_TYPE = keccak256("Close(bytes32 channel,uint128 paidA,uint128 paidB)");

    mapping(bytes32 id => Channel) private _channels;

    event Opened(bytes32 indexed id, address indexed a, address indexed b, uint32 disputeWindow, bytes32 salt);
    event Deposited(bytes32 indexed id, address indexed party, uint256 total);
    event Withdrawn(bytes32 indexed id, address indexed party, uint128 total);
    event Disputed(bytes32 indexed id, address indexed party, uint64 windowEnd);
    event LaneRecorded(
        bytes32 indexed id, address indexed payer, uint64 number, uint128 paid, bytes32 locksRoot, uint64 lastExpiry
    );
    event Claimed(bytes32 indexed id, address indexed payer, uint128 claimed, bool pending);
    event Settled(bytes32 indexed id, uint96 toA, uint96 toB);

    error InvalidPeer(address peer);
    error InvalidDisputeWindow(uint32 disputeWindow, uint32 most);
    error ChannelExists(bytes32 id);
    error ChannelNotOpen(bytes32 id, Phase phase);
    error ChannelNotDisputed(bytes32 id, Phase phase);
    error NotParty(bytes32 id, address account);
    error NotSignedByBoth(bytes32 id);
    error LaneOfOtherChannel(bytes32 id, bytes32 other);
    error WithdrawalExpired(uint64 expiry);
    error AlreadyWithdrawn(uint128 total);
    error WithdrawalExceedsFunds(uint128 amount, uint96 funds);
    error DisputeWindowEnded(uint64 windowEnd);
    error WrongLocks(bytes32 root, bytes32 recorded);
    error TooEarlyToSettle(uint64 settleAt);

    constructor(IERC20 token) EIP712("Splicer Channels", "1") Escrow(token) {}

    /// @notice Opens a channel to `peer`, with a deposit of `amount`, which may be 0.
    /// @dev The peer is not asked: it risks nothing until it deposits or signs.
    function open(address peer, uint32 disputeWindow, bytes32 salt, uint96 amount)
        external
        nonReentrant
        returns (bytes32 id)
    {
        require(peer != address(0) && peer != msg.sender, InvalidPeer(peer));
        require(
            disputeWindow != 0 && disputeWindow <= MAX_DISPUTE_WINDOW,
            InvalidDisputeWindow(disputeWindow, MAX_DISPUTE_WINDOW)
        );
        id = channelId(msg.sender, peer, disputeWindow, salt);
        Channel storage ch = _channels[id];
        require(ch.phase == Phase.None, ChannelExists(id));

        (ch.trackedA, ch.trackedB) = (_isTracked(msg.sender), _isTracked(peer));
        (ch.a, ch.phase, ch.disputeWindow) = (msg.sender, Phase.Open, disputeWindow);
        (ch.b, ch.funds) = (peer, amount);
        _resizeFootprints(ch, 1, uint256(amount).toInt256());
        emit Opened(id, msg.sender, peer, disputeWindow, salt);
        if (amount == 0) return id;
        emit Deposited(id, msg.sender, amount);
        _take(amount);
    }

    /// @notice Adds the caller's tokens to `party`'s side of an open channel.
    function deposit(bytes32 id, address party, uint96 amount) external nonReentrant {
        Channel storage ch = _openChannel(id);
        bool isA = _isA(id, party);
        ch.funds = (uint256(ch.funds) + amount).toUint96();
        if (!isA) ch.depositedB += amount;
        _resizeFootprints(ch, 0, uint256(amount).toInt256());
        emit Deposited(id, party, isA ? _depositedA(ch) : ch.depositedB);
        _take(amount);
    }

    /// @notice Pays out a withdrawal that both ends signed, and leaves the channel open.
    function withdraw(Withdrawal calldata w, bytes calldata signature, bytes calldata otherSignature)
        external
        nonReentrant
    {
        Channel storage ch = _openChannel(w.channel);
        bool isA = _isA(w.channel, w.party);
        require(block.timestamp < w.expiry, WithdrawalExpired(w.expiry));
        _checkSigned(w.channel, withdrawalDigest(w), signature, otherSignature);
        uint128 withdrawn = isA ? ch.withdrawnA : ch.withdrawnB;
        require(w.total > withdrawn, AlreadyWithdrawn(withdrawn));
        uint128 amount = w.total - withdrawn;
        require(amount <= ch.funds, WithdrawalExceedsFunds(amount, ch.funds));

        if (isA) ch.withdrawnA = w.total;
        else ch.withdrawnB = w.total;
        ch.funds -= uint256(amount).toUint96();
        _resizeFootprints(ch, 0, -uint256(amount).toInt256());
        emit Withdrawn(w.channel, w.party, w.total);
        _payOrCredit(w.party, amount);
    }

    /// @notice Pays out at once on totals that both ends signed. It also cuts a dispute short.
    /// @dev The ends sign totals and not shares, so a deposit or withdrawal that lands first is counted.
    function close(Close calldata c, bytes calldata signature, bytes calldata otherSignature) external nonReentrant {
        Phase phase = _channels[c.channel].phase;
        require(phase == Phase.Open || phase == Phase.Disputed, ChannelNotOpen(c.channel, phase));
        _checkSigned(c.channel, closeDigest(c), signature, otherSignature);
        _payOut(c.channel, c.paidA, c.paidB);
    }

    /// @notice Starts the dispute window, which only a party may, or adds to a running dispute, which
    /// anyone may. Records each of `lanes` that is newer than what is on record.
    /// @dev Skips older states, so a party and its watchtower do not fail each other's transactions.
    function dispute(bytes32 id, SignedLane[] calldata lanes) external nonReentrant {
        Channel storage ch = _channels[id];
        if (ch.phase == Phase.Disputed) {
            require(block.timestamp < ch.windowEnd, DisputeWindowEnded(ch.windowEnd));
        } else {
            require(ch.phase == Phase.Open, ChannelNotOpen(id, ch.phase));
            require(msg.sender == ch.a || msg.sender == ch.b, NotParty(id, msg.sender));
            (ch.phase, ch.windowEnd) = (Phase.Disputed, (block.timestamp + ch.disputeWindow).toUint40());
            emit Disputed(id, msg.sender, ch.windowEnd);
        }
        for (uint256 i; i < lanes.length; i++) {
            _record(id, lanes[i]);
        }
    }

    /// @notice Proves all the locks of the recorded lane of `payer`, and counts those whose scalars
    /// were shown. Anyone may, as often as needed: each call counts afresh, and can only find more.
    function claim(bytes32 id, address payer, Slot[] calldata slots) external nonReentrant {
        Channel storage ch = _disputedChannel(id);
        Record storage record = _isA(id, payer) ? ch.laneA : ch.laneB;
        bytes32 root = LockTree.root(slots);
        require(root == record.locksRoot, WrongLocks(root, record.locksRoot));

        uint128 claimed;
        bool pending;
        for (uint256 i; i < slots.length; i++) {
            Slot calldata slot = slots[i];
            if (shown(slot.point, slot.expiry) != 0) claimed += slot.amount;
            else if (block.timestamp < slot.expiry) pending = true;
        }
        (record.claimed, record.pending) = (claimed, pending);
        emit Claimed(id, payer, claimed, pending);
    }

    /// @notice Ends a dispute and pays both ends. Locks that nobody claimed stay with their payer.
    function settle(bytes32 id) external nonReentrant {
        Channel storage ch = _disputedChannel(id);
        uint64 settleAt = _settleAt(ch);
        require(block.timestamp >= settleAt, TooEarlyToSettle(settleAt));
        _payOut(id, uint256(ch.laneA.paid) + ch.laneA.claimed, uint256(ch.laneB.paid) + ch.laneB.claimed);
    }

    /// @notice All that the contract knows of a channel. A settled one stays as it last was.
    function channel(bytes32 id) external view returns (Summary memory) {
        Channel storage ch = _channels[id];
        return Summary({
            phase: ch.phase,
            disputeWindow: ch.disputeWindow,
            windowEnd: ch.windowEnd,
            settleAt: _settleAt(ch),
            a: Side({party: ch.a, deposited: _depositedA(ch), withdrawn: ch.withdrawnA, lane: ch.laneA}),
            b: Side({party: ch.b, deposited: ch.depositedB, withdrawn: ch.withdrawnB, lane: ch.laneB})
        });
    }

    /// @notice The id of the channel that `a` opens to `b` on these terms.
    function channelId(address a, address b, uint32 disputeWindow, bytes32 salt) public view returns (bytes32) {
        return keccak256(abi.encode(block.chainid, address(this), a, b, disputeWindow, salt));
    }

    function laneDigest(Lane calldata lane) public view returns (bytes32) {
        return _hashTypedDataV4(keccak256(abi.encode(LANE_TYPE, lane)));
    }

    function withdrawalDigest(Withdrawal calldata w) public view returns (bytes32) {
        return _hashTypedDataV4(keccak256(abi.encode(WITHDRAWAL_TYPE, w)));
    }

    function closeDigest(Close calldata c) public view returns (bytes32) {
        return _hashTypedDataV4(keccak256(abi.encode(CLOSE_TYPE, c)));
    }

    function _record(bytes32 id, SignedLane calldata signed) private {
        Lane calldata lane = signed.lane;
        require(lane.channel == id, LaneOfOtherChannel(id, lane.channel));
        Record storage record = _isA(id, lane.payer) ? _channels[id].laneA : _channels[id].laneB;
        if (lane.number <= record.number) return;
        _checkSigned(id, laneDigest(lane), signed.payerSignature, signed.payeeSignature);

        (record.number, record.paid, record.lastExpiry) = (lane.number, lane.paid, lane.lastExpiry);
        record.locksRoot = lane.locksRoot;
        // What was claimed under the older state is either paid or still locked in this one.
        (record.claimed, record.pending) = (0, lane.locksRoot != 0);
        emit LaneRecorded(id, lane.payer, lane.number, lane.paid, lane.locksRoot, lane.lastExpiry);
    }

    /// @dev Nets everything before it bounds the result. Either lane's total may far exceed the funds,
    /// so bounding lane by lane would let the order decide who is paid.
    function _payOut(bytes32 id, uint256 paidA, uint256 paidB) private {
        Channel storage ch = _channels[id];
        uint96 funds = ch.funds;
        uint96 toB = Math.min(Math.saturatingSub(ch.depositedB + paidA, ch.withdrawnB + paidB), funds).toUint96();
        ch.phase = Phase.Settled;
        _resizeFootprints(ch, -1, -uint256(funds).toInt256());
        emit Settled(id, funds - toB, toB);
        _payOrCredit(ch.a, funds - toB);
        _payOrCredit(ch.b, toB);
    }

    function _resizeFootprints(Channel storage ch, int256 moreChannels, int256 moreFunds) private {
        if (ch.trackedA) _resize(ch.a, moreChannels, moreFunds);
        if (ch.trackedB) _resize(ch.b, moreChannels, moreFunds);
    }

    function _settleAt(Channel storage ch) private view returns (uint64) {
        return Math.max(_claimsEnd(ch, ch.laneA), _claimsEnd(ch, ch.laneB)).toUint64();
    }

    /// @dev A payee has a whole window to claim in, once the state and its locks are both final. An
    /// expiry that no honest lock could have is cut short, so that it cannot freeze the channel.
    function _claimsEnd(Channel storage ch, Record storage record) private view returns (uint256) {
        uint256 windowEnd = ch.windowEnd;
        if (!record.pending) return windowEnd;
        return Math.max(windowEnd, Math.min(record.lastExpiry, windowEnd + MAX_LOCK_TIME)) + ch.disputeWindow;
    }

    function _depositedA(Channel storage ch) private view returns (uint256) {
        return uint256(ch.funds) + ch.withdrawnA + ch.withdrawnB - ch.depositedB;
    }

    function _openChannel(bytes32 id) private view returns (Channel storage ch) {
        ch = _channels[id];
        require(ch.phase == Phase.Open, ChannelNotOpen(id, ch.phase));
    }

    function _disputedChannel(bytes32 id) private view returns (Channel storage ch) {
        ch = _channels[id];
        require(ch.phase == Phase.Disputed, ChannelNotDisputed(id, ch.phase));
    }

    /// @dev Reverts if `party` is neither end.
    function _isA(bytes32 id, address party) private view returns (bool) {
        Channel storage ch = _channels[id];
        require(party == ch.a || party == ch.b, NotParty(id, party));
        return party == ch.a;
    }

    function _checkSigned(bytes32 id, bytes32 digest, bytes calldata one, bytes calldata other) private view {
        Channel storage ch = _channels[id];
        (address x, address y) = (signerOf(digest, one), signerOf(digest, other));
        require((x == ch.a && y == ch.b) || (x == ch.b && y == ch.a), NotSignedByBoth(id));
    }
}

/// @dev Takes either form of s and of v, unlike OpenZeppelin's ECDSA. Nothing here is keyed by a
/// signature, whereas one that a node accepts and the contract refuses would cost that node its
/// money. Contract wallets cannot sign, since they can take a signature back.
function signerOf(bytes32 digest, bytes calldata signature) pure returns (address) {
    if (signature.length != 65) return address(0);
    uint8 v = uint8(signature[64]);
    return ecrecover(digest, v < 27 ? v + 27 : v, bytes32(signature[:32]), bytes32(signature[32:64]));
}
