package chain

import (
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"

	"github.com/splicer-pcn/splicer/bindings/channelsbind"
	"github.com/splicer-pcn/splicer/bindings/councilbind"
	"github.com/splicer-pcn/splicer/bindings/electionbind"
	"github.com/splicer-pcn/splicer/bindings/keygroupbind"
	"github.com/splicer-pcn/splicer/bindings/membersbind"
	"github.com/splicer-pcn/splicer/bindings/packedclaimbind"
	"github.com/splicer-pcn/splicer/bindings/placementbind"
	"github.com/splicer-pcn/splicer/bindings/registrybind"
	"github.com/splicer-pcn/splicer/bindings/testtokenbind"
	"github.com/splicer-pcn/splicer/bindings/testvotesbind"
)

// contracts are those whose errors can be decoded.
var contracts = []*bind.MetaData{
	&channelsbind.ChannelsMetaData,
	&councilbind.CouncilMetaData,
	&electionbind.ElectionMetaData,
	&keygroupbind.KeyGroupMetaData,
	&membersbind.MembersMetaData,
	&packedclaimbind.PackedClaimMetaData,
	&placementbind.PlacementMetaData,
	&registrybind.RegistryMetaData,
	&testtokenbind.TestTokenMetaData,
	&testvotesbind.TestVotesMetaData,
}

// sentences says what an error means, by its signature. {name} stands for the value of that name,
// {name:tokens} for the same as an amount, and {name:time} as a date.
var sentences = map[string]string{
	"NotAnOperator(address)":                              "{caller} is not the present operator key of a candidate",
	"NotInRound(uint64,uint32)":                           "candidate {hub} is not a member of round {number} of the key group",
	"RoundNotDue(uint64)":                                 "round {number} of the key group cannot be opened now, or not by this hub",
	"NotInPhase(uint64,uint8)":                            "round {number} of the key group is not in the phase for that",
	"AlreadyActed(uint64,uint32)":                         "candidate {member} has done that already in round {number} of the key group",
	"DidNotJoin(uint64,uint32)":                           "candidate {member} did not join round {number} of the key group",
	"NotQualified(uint64,uint32)":                         "candidate {dealer} has no dealing that counts in round {number} of the key group",
	"NotAsPosted(uint64,uint32)":                          "that is not what candidate {member} posted in round {number} of the key group",
	"ERC20InsufficientBalance(address,uint256,uint256)":   "too little money: {sender} has {balance:tokens} on chain and needs {needed:tokens}",
	"ERC20InsufficientAllowance(address,uint256,uint256)": "{spender} may take only {allowance:tokens} from this account and needs {needed:tokens}",

	"NotCandidateOwner(address)":                                 "only the candidate's owner key can do that, and {caller} is not it",
	"NotInGoodStanding(uint32,uint8)":                            "candidate {id} has started unbonding or was slashed, and that cannot be undone",
	"OwnerHasCandidate(uint32)":                                  "this key already owns candidate {id}: an owner has one at a time",
	"NameTaken(uint32)":                                          "that name belongs to candidate {id}",
	"InvalidName()":                                              "a name has 1 to 80 printable ASCII characters, has no spaces, and does not look like an address",
	"InvalidEndpoint()":                                          "an endpoint has 1 to 255 printable ASCII characters, and no spaces",
	"InvalidRegion()":                                            "a region has 1 to 32 letters, digits and hyphens, such as eu-west",
	"OperatorKeyUsed(uint32)":                                    "that operator key serves or has served candidate {id}: make a new home for the hub",
	"LinkKeyUsed()":                                              "that link key has been registered before: make a new home for the hub",
	"InvalidPossessionProof(address)":                            "the operator key {operator} has not agreed to serve this owner",
	"StakeTooSmall(uint128,uint128)":                             "a stake of {stake:tokens} is below the least, {least:tokens}",
	"ListFull(uint128)":                                          "the list of candidates is full: a place takes a stake above {stakeToBeat:tokens}",
	"NotUnbonding(uint32,uint8)":                                 "candidate {id} has no unbonding stake to withdraw",
	"StakeStillLocked(uint64)":                                   "the stake is locked until {until:time}",
	"StatesDoNotConflict()":                                      "these are not two different states of one lane under one number",
	"SignersDiffer(address,address)":                             "the two states were not signed by one key for this network",
	"NothingToSlash(address)":                                    "the signer {operator} has no stake to lose: it is no hub, or was slashed, or has withdrawn, or was retired over an unbonding period ago",
	"RotatedTooOften(uint64)":                                    "a candidate can rotate its keys twice in an unbonding period, and next at {next:time}",
	"NotOffered(uint32,address)":                                 "the owner of candidate {id} has not offered it to {caller}",
	"PartOutOfBounds(uint128,uint128)":                           "{amount:tokens} cannot be taken from the stake, of which {most:tokens} are above the least",
	"TokenRefusedPayment(address,uint128)":                       "the token refused to pay {amount:tokens} to {to}: it may be paused, or have blocked that address",
	"BlockedByToken(address)":                                    "the token has blocked {account}, so what belongs to it cannot go to another address",
	"NothingToCollect(address)":                                  "the registry owes {recipient} nothing",
	"PoolTooSmall(uint128,uint128)":                              "the pool holds {pool:tokens}, less than {wanted:tokens}",
	"TokenDeliveredOtherAmount(uint256,uint256)":                 "the token delivered {received:tokens} of {sent:tokens}: tokens that keep a fee are not supported",
	"NotReportable(uint32)":                                      "candidate {hub} can no longer be reported: it was slashed, or has finished unbonding",
	"AlreadyMember(address)":                                     "{account} is a member already",
	"NotMember(address)":                                         "{account} is not a member",
	"NoMembersLeft()":                                            "that would leave no member",
	"GovernorInsufficientProposerVotes(address,uint256,uint256)": "proposing takes a voting weight of {threshold}, and {proposer} has {votes}",
	"GovernorRestrictedProposer(address)":                        "the reason ends in #proposer= and another address than {proposer}",
	"TooManyOpenProposals(address,uint256)":                      "{proposer} has {most} proposals open to votes, which is the most: wait for one to end",
	"TooEarlyToExecute(uint256)":                                 "the proposal passed, and can be executed from {eta:time}",
	"DelegateExpelled(address)":                                  "{account} was expelled, and cannot be a delegate",

	// Election.
	"ElectionNotDue()":                     "no election is due: one is under way, or the term has not ended",
	"NoCandidates()":                       "an election cannot open before a candidate has registered",
	"NoVoters()":                           "an election cannot open before the voting token has had a supply for a block",
	"VotingClosed(uint32)":                 "election {election} is not open for voting",
	"NoVotingWeight(address)":              "{voter} had no votes when the election opened",
	"ApprovalBeyondSlate(uint256,uint256)": "the ballot approves a candidate beyond the {candidates} on the slate",
	"BallotNotSigned(address)":             "the signature is not that of {voter} on this ballot",
	"BallotSuperseded(uint64,uint64)":      "the ballot was cast already, or the voter has cast another since: its nonce is {nonce}, and the next is {expected}",
	"CandidateNotListed(uint32)":           "candidate {id} is not on the registry's list",
	"AlreadyOnSlate(uint32)":               "candidate {id} stands in this election already",
	"SlateFull()":                          "this election has its 256 candidates, so a later one must wait for the next",
	"NothingToCount()":                     "there is nothing to count: voting is open, the election lapsed, or its count is over",
	"EntryClosed(uint64)":                  "entry to this election closed at {since:time}, so a later candidate must wait for the next",
	"BallotTooLight(uint128,uint256)":      "this election has so many ballots that a further one must weigh {least}, and this weighs {weight}",
	"NoSeatToFill()":                       "no seat is vacant, or no runner-up can take it",

	"InvalidPeer(address)":                   "a channel needs another party than oneself, and {peer} is none",
	"InvalidDisputeWindow(uint32,uint32)":    "a dispute window of {disputeWindow} s is not between 1 and {most} s",
	"ChannelExists(bytes32)":                 "channel {id} has been opened before",
	"ChannelNotOpen(bytes32,uint8)":          "channel {id} is not open",
	"ChannelNotDisputed(bytes32,uint8)":      "channel {id} is not in dispute",
	"NotParty(bytes32,address)":              "{account} is no party to channel {id}",
	"NotSignedByBoth(bytes32)":               "that is not signed by both parties of channel {id}",
	"WithdrawalExpired(uint64)":              "the withdrawal expired at {expiry:time}",
	"AlreadyWithdrawn(uint128)":              "that withdrawal has been paid: {total:tokens} are withdrawn in all",
	"WithdrawalExceedsFunds(uint128,uint96)": "the channel holds {funds:tokens}, less than {amount:tokens}",
	"DisputeWindowEnded(uint64)":             "the dispute window ended at {windowEnd:time}",
	"TooEarlyToSettle(uint64)":               "the channel cannot be settled before {settleAt:time}",
	"InexactTransfer(uint256,uint256)":       "the token delivered {received:tokens} of {sent:tokens}: tokens that keep a fee are not supported",
	"NoCredit(address)":                      "the channel contract owes {party} nothing",

	"NotCouncil(address)":                                "only a vote of the council can do that",
	"SettingOutOfBounds(string,uint256,uint256,uint256)": "the setting {name} must be from {least} to {most}, not {value}",
	"NoOpenReport(uint256)":                              "proposal {proposalId} is not an open report",

	"RoundInProgress(uint64)":             "round {round} of the placement is still in progress",
	"RoundNotOpen(uint64)":                "round {round} of the placement is not open",
	"TooSoonToReplace(uint64)":            "the placement cannot be replaced before {earliest:time}",
	"InstanceExpired(uint64)":             "the signed costs expired at {expiry:time}",
	"CandidateNotElected(uint32)":         "candidate {id} is not elected",
	"TooFewEndorsements(uint256,uint256)": "{given} candidates signed the costs, and {needed} must",
	"TooFewHubs(uint256,uint256)":         "the plan has {given} hubs, and needs at least {needed}",
	"OtherLineup(uint64,uint64)":          "the costs were signed by the winners of term {given}, and those of term {current} sit now",
	"OtherPricing(uint32,uint32)":         "a vote has changed omega or the cost floor since the costs were signed",
	"OtherInstance(bytes32,bytes32)":      "the plan was made for other costs than those of the open round",
	"OtherPlan(uint64)":                   "plan {plan} is not the one that the challenge was meant for",
	"NotCheaper(uint64,uint64)":           "a plan that costs {cost} does not beat one that costs {toBeat}",
	"WindowClosed(uint64)":                "the placement's window closed at {closedAt:time}",
	"WindowStillOpen(uint64)":             "the placement's window is open until {closes:time}",
	"ChallengeStillOpen(uint64)":          "a challenge of the plan is open until {due:time}",
}
