package governance

type meaning struct {
	unit  unit
	about string
}

// meanings says what the contracts' ABIs cannot of each parameter.
var meanings = map[string]meaning{
	"registry.min-stake":        {tokens, "the least stake of a new candidate"},
	"registry.unbonding-period": {seconds, "how long a leaving candidate's stake stays slashable"},
	"registry.reporter-share":   {basisPoints, "the reporter's part of a stake that the members' verdict slashed"},

	"council.voting-period":    {seconds, "how long a proposal or report is open to votes"},
	"council.execution-window": {seconds, "how long one that passed can be executed"},
	"council.quorum":           {basisPoints, "the part of all voting weight that must vote in favour"},
	"council.proposer-share":   {basisPoints, "the part of all voting weight that a proposer must hold"},
	"council.report-bond":      {tokens, "what a reporter loses if the members do not uphold the report"},
	"council.vote-extension":   {seconds, "how long voting goes on, at least, after the outcome has turned"},
	"council.execution-delay":  {seconds, "how long a proposal that passed waits before it can be executed"},
	"council.open-proposals":   {count, "how many proposals of one account can be open to votes at once"},
	"council.expel-quorum":     {basisPoints, "the quorum for expelling, and for changing the council's safeguards"},
	"council.holding-time":     {seconds, "how long votes must have been held before a proposal"},

	"election.seats":             {count, "how many candidates are elected"},
	"election.least-seated":      {count, "with fewer winners in good standing, an election is due"},
	"election.region-cap":        {count, "the most seats for one region; 0 for no cap"},
	"election.excellence-weight": {basisPoints, "what a perfect score takes off the price of a seat"},
	"election.quorum":            {basisPoints, "the part of all voting weight that must cast a ballot"},
	"election.term":              {seconds, "how long winners sit; with 0, an election can open at any time"},
	"election.voting-period":     {seconds, "how long voting goes on once the quorum is reached"},
	"election.lapse":             {seconds, "how long an election waits for its quorum"},
	"election.channels-par":      {count, "the number of channels that earns half marks"},
	"election.funds-par":         {tokens, "the funds in channels that earn half marks"},
	"election.cost-par":          {tokens, "the running cost that earns half marks"},
	"election.least-backing":     {basisPoints, "the part of the turnout for each filled seat that must back the last; 0% for no cut"},
	"election.runners-up":        {count, "how many runners-up a count ranks, for seats that fall vacant"},
	"election.holding-time":      {seconds, "how long votes must have been held before an election"},
	"election.ballot-room":       {count, "after so many ballots, a further one must weigh that part of the supply; 0 for no bound"},

	"placement.omega":         {millionths, "the weight of synchronization cost against management cost"},
	"placement.cost-floor":    {millionths, "the least that a cost between two nodes counts as"},
	"placement.min-hubs":      {count, "the least number of hubs in a plan"},
	"placement.min-gain":      {basisPoints, "what a plan must save to replace one that is still whole"},
	"placement.window":        {seconds, "how long a plan must lead before it is final"},
	"placement.response-time": {seconds, "how long a challenge, or the answer to a demand, may take"},
	"placement.interval":      {seconds, "how long a whole plan serves before it can be replaced"},
	"placement.warmup":        {seconds, "how long newly elected candidates all serve before placement"},
	"placement.patience":      {seconds, "how long coordinators wait for a silent candidate"},
	"placement.chunk-bond":    {tokens, "the bond for each chunk of an instance"},

	"key-group.max-members":  {count, "the most hubs in the key group"},
	"key-group.phase-length": {seconds, "the most that a phase of key generation lasts"},
	"key-group.epoch-length": {seconds, "how long a hub uses one key from the group"},
}
