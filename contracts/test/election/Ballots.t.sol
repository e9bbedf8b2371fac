// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

import {IVotes} from "@openzeppelin/contracts/governance/utils/IVotes.sol";
import {IERC1271} from "@openzeppelin/contracts/interfaces/IERC1271.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {Election} from "../../src/Election.sol";
import {Members} from "../../src/Members.sol";
import {ElectionBase} from "./ElectionBase.sol";

contract OwnedWallet is IERC1271 {
    address private immutable OWNER;

    constructor(address owner) {
        OWNER = owner;
    }

    function isValidSignature(bytes32 digest, bytes calldata signature) external view returns (bytes4) {
        return ECDSA.recover(digest, signature) == OWNER ? IERC1271.isValidSignature.selector : bytes4(0);
    }
}

/// @notice A token from before ERC-6372: it counts blocks, and has no `clock`.
contract ClocklessVotes {
    IVotes private immutable INNER;

    constructor(IVotes inner) {
        INNER = inner;
    }

    function getPastVotes(address account, uint256 number) external view returns (uint256) {
        return INNER.getPastVotes(account, number);
    }

    function getPastTotalSupply(uint256 number) external view returns (uint256) {
        return INNER.getPastTotalSupply(number);
    }
}

contract BallotsTest is ElectionBase {
    function setUp() public override {
        super.setUp();
        stand(3);
        admit(10);
        admit(7);
    }

    function test_aBallotCanBeChangedUntilVotingCloses() public {
        open();
        cast(0, 0x01);
        skip(PERIOD - 1);
        cast(0, 0x04);
        (uint128 weight, bool isCast, uint256 approvals, uint64 nonce) = election.ballotOf(voter(0));
        VM.assertTrue(weight == 10 && isCast && approvals == 0x04 && nonce == 2);
        VM.assertEq(election.overview().turnout, 10);
        VM.assertEq(election.overview().ballots, 1);

        skip(1);
        expectRefusal(voter(0), 1, 0x02, abi.encodeWithSelector(Election.VotingClosed.selector, 1));
        finish();
        assertIds(election.winners(), "3");
    }

    function test_badBallotsAreRefused() public {
        (uint128 weight,,,) = election.ballotOf(voter(0));
        VM.assertEq(weight, 0);
        expectRefusal(voter(0), 0, 0, abi.encodeWithSelector(Election.VotingClosed.selector, 0));
        open();
        expectRefusal(voter(0), 2, 0x01, abi.encodeWithSelector(Election.VotingClosed.selector, 2));
        expectRefusal(voter(0), 1, 0x08, abi.encodeWithSelector(Election.ApprovalBeyondSlate.selector, 8, 3));
        expectRefusal(voter(9), 1, 0x01, abi.encodeWithSelector(Election.NoVotingWeight.selector, voter(9)));
    }

    function test_tokensMovedAfterTheSnapshotDoNotCount() public {
        open();
        cast(0, 0x01);
        VM.prank(voter(0));
        VM.assertTrue(votes.transfer(voter(1), 10));
        skip(1);
        cast(1, 0x02);
        VM.assertEq(election.overview().turnout, 17);
        finish();
        assertIds(election.winners(), "1 2");
    }

    function test_tokensBorrowedInTheOpeningBlockDoNotCount() public {
        skip(1);
        address borrower = admit(1e30);
        election.open();
        expectRefusal(borrower, 1, 0x01, abi.encodeWithSelector(Election.NoVotingWeight.selector, borrower));
    }

    function test_tokensBorrowedForTheSnapshotsBlockDoNotCount() public {
        elapse(1 days);
        move(0, 1, 10);
        open();
        (uint128 weight,,,) = election.ballotOf(voter(1));
        VM.assertEq(weight, 7);
        move(1, 0, 10);
        elapse(2 days);
        cast(1, 0x02);
        VM.assertEq(election.overview().turnout, 7);
    }

    function test_newTokensCountOnlyInAnElectionThatOpensOnceTheyHaveBeenHeld() public {
        elapse(1 days);
        move(0, 1, 10);
        open();
        elapse(1 days + 1 minutes);
        cast(1, 0x02);
        VM.assertEq(election.overview().turnout, 7);
        finish();
        election.endTerm();
        elapse(30 days);
        open();
        move(1, 0, 17);
        elapse(1 minutes);
        cast(1, 0x01);
        VM.assertEq(election.overview().turnout, 17);
    }

    function test_oneHoldingPassedFromHandToHandVotesOnce() public {
        elapse(2 days);
        address borrower = admit(7);
        open();
        VM.prank(borrower);
        VM.assertTrue(votes.transfer(address(1), 7));
        cast(1, 0x02);
        move(1, 2, 7);
        elapse(2 days);
        expectRefusal(borrower, 1, 0x02, abi.encodeWithSelector(Election.NoVotingWeight.selector, borrower));
    }

    function test_aLoanInTheDeploymentsBlockDoesNotCountAtTheFounding() public {
        elapse(30 days);
        move(0, 1, 10);
        deploy(votes);
        stand(3);
        open();
        cast(1, 0x02);
        VM.assertEq(election.overview().turnout, 7);
    }

    function test_dustCannotLengthenTheCountNorCrowdOutRealWeight() public {
        election.setSafeguard(BALLOT_ROOM, 3);
        for (uint256 i; i < 4; ++i) {
            admit(1);
        }
        open();
        for (uint256 i = 2; i < 5; ++i) {
            cast(i, 0x01);
        }
        expectRefusal(voter(5), 1, 0x01, abi.encodeWithSelector(Election.BallotTooLight.selector, 1, 7));
        cast(2, 0x02);
        cast(1, 0x02);
        VM.assertEq(election.overview().ballots, 4);
    }

    function test_anAccountWithDelegatedCodeSignsByItsKey() public {
        VM.etch(voter(0), abi.encodePacked(hex"ef0100", token));
        open();
        election.voteBySig(1, voter(0), 0x02, 0, sign(VOTER, voter(0), 0x02, 0));
        VM.assertEq(election.overview().turnout, 10);
    }

    function test_aDelegateVotesWithBothWeights() public {
        VM.prank(voter(0));
        votes.delegate(voter(1));
        open();
        (uint128 weight, bool isCast,,) = election.ballotOf(voter(1));
        VM.assertTrue(weight == 17 && !isCast);
        expectRefusal(voter(0), 1, 0x01, abi.encodeWithSelector(Election.NoVotingWeight.selector, voter(0)));
    }

    function test_weightsComeFromATokenWithoutAClock() public {
        skip(1000);
        electWith(IVotes(address(new ClocklessVotes(votes))));
    }

    function test_weightsComeFromATokenThatCountsSeconds() public {
        skip(1000);
        address[] memory founders = new address[](1);
        founders[0] = voter(0);
        electWith(new Members(address(this), founders, 0));
    }

    function test_anyoneSubmitsASignedBallotButOnlyOnce() public {
        open();
        bytes memory signed = sign(VOTER, voter(0), 0x02, 0);
        election.voteBySig(1, voter(0), 0x02, 0, signed);
        VM.expectRevert(abi.encodeWithSelector(Election.BallotSuperseded.selector, 0, 1));
        election.voteBySig(1, voter(0), 0x02, 0, signed);
        finish();
        assertIds(election.winners(), "2");
    }

    function test_votingDirectlyVoidsASignedBallot() public {
        open();
        bytes memory signed = sign(VOTER, voter(0), 0x02, 0);
        cast(0, 0x01);
        VM.expectRevert(abi.encodeWithSelector(Election.BallotSuperseded.selector, 0, 1));
        election.voteBySig(1, voter(0), 0x02, 0, signed);
    }

    function test_aSignatureHoldsForOneBallotOnOneChain() public {
        open();
        bytes memory signed = sign(VOTER, voter(0), 0x02, 0);
        expectUnsigned(1, voter(0), 0x03, signed);
        expectUnsigned(2, voter(0), 0x02, signed);
        expectUnsigned(1, voter(1), 0x02, signed);
        expectUnsigned(1, address(0), 0x02, "");
        VM.chainId(5);
        expectUnsigned(1, voter(0), 0x02, signed);
    }

    function test_aContractWalletSigns() public {
        address wallet = address(new OwnedWallet(voter(5)));
        VM.prank(voter(0));
        votes.delegate(wallet);
        open();
        expectUnsigned(1, wallet, 0x04, sign(VOTER + 6, wallet, 0x04, 0));
        election.voteBySig(1, wallet, 0x04, 0, sign(VOTER + 5, wallet, 0x04, 0));
        finish();
        assertIds(election.winners(), "3");
    }

    function move(uint256 from, uint256 to, uint256 amount) private {
        VM.prank(voter(from));
        VM.assertTrue(votes.transfer(voter(to), amount));
    }

    function electWith(IVotes weights) private {
        deploy(weights);
        stand(1);
        open();
        cast(0, 0x01);
        finish();
        assertIds(election.winners(), "1");
    }

    function sign(uint256 key, address who, uint256 approvals, uint64 nonce) private view returns (bytes memory) {
        return signature(key, election.ballotDigest(1, who, approvals, nonce));
    }

    function expectRefusal(address who, uint32 number, uint256 approvals, bytes memory reason) private {
        VM.expectRevert(reason);
        VM.prank(who);
        election.vote(number, approvals);
    }

    function expectUnsigned(uint32 number, address who, uint256 approvals, bytes memory signed) private {
        VM.expectRevert(abi.encodeWithSelector(Election.BallotNotSigned.selector, who));
        election.voteBySig(number, who, approvals, 0, signed);
    }
}
