package devchain

import (
	"errors"
	"math/big"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/core"
	"github.com/ethereum/go-ethereum/core/rawdb"
	"github.com/ethereum/go-ethereum/eth"
	"github.com/ethereum/go-ethereum/eth/ethconfig"
	"github.com/ethereum/go-ethereum/eth/filters"
	"github.com/ethereum/go-ethereum/node"
	"github.com/ethereum/go-ethereum/p2p"
	"github.com/ethereum/go-ethereum/rpc"
)

const (
	embeddedVersion = "splicer-devchain/1"
	// blockGas lets one block hold a whole deployment.
	blockGas = 100_000_000
)

// embedded is a go-ethereum node that has no peers and makes its own blocks. It does not use
// ethclient/simulated, which can neither resume, nor keep its clock advanced, nor advance it while
// transactions wait.
type embedded struct {
	url     string
	stack   *node.Node
	backend *eth.Ethereum
	rpc     *rpc.Server
	server  *http.Server

	instant atomic.Bool
	wanted  chan struct{} // holds a token when transactions may wait
	quit    chan struct{}
	running sync.WaitGroup
	close   func() error

	mining sync.Mutex // guards the chain's head and the fields below
	ahead  int64      // seconds by which the chain's clock leads this machine's
	closed bool
}

func startEmbedded(options Options) (*embedded, error) {
	stack, err := node.New(&node.Config{Name: "geth", DataDir: options.Dir, P2P: p2p.Config{NoDiscovery: true, NoDial: true}})
	if errors.Is(err, node.ErrDatadirUsed) {
		return nil, errors.New(options.Dir + " is in use by another process")
	} else if err != nil {
		return nil, err
	}
	e := &embedded{stack: stack, rpc: rpc.NewServer(), wanted: make(chan struct{}, 1), quit: make(chan struct{})}
	e.close = sync.OnceValue(e.shutDown)
	e.instant.Store(options.BlockTime == 0 && !options.Manual)
	if e.backend, err = eth.New(stack, ethConfig()); err == nil {
		err = stack.Start()
	}
	if err == nil {
		err = e.serve(options.Dir)
	}
	if err != nil {
		return nil, errors.Join(err, stack.Close())
	}
	e.running.Go(e.watchPool)
	e.running.Go(func() { e.keepMining(options.BlockTime) })
	// The first block brings the chain's clock to the present.
	if err := e.mine(nil, false); err != nil {
		return nil, errors.Join(err, e.close())
	}
	return e, nil
}

func ethConfig() *ethconfig.Config {
	config := ethconfig.Defaults
	config.Genesis = core.DeveloperGenesisBlock(blockGas, nil)
	// The development genesis turns on a fork that no public chain has, with other gas prices.
	config.Genesis.Config.BogotaTime = nil
	config.SyncMode = ethconfig.FullSync
	config.EthDiscoveryURLs, config.SnapDiscoveryURLs = []string{}, []string{}
	config.Miner.GasCeil, config.Miner.GasPrice = blockGas, big.NewInt(1)
	// Writing every block's state lets any block be read, and a killed chain resume.
	config.StateScheme, config.NoPruning = rawdb.HashScheme, true
	config.DatabaseCache, config.TrieCleanCache, config.TrieDirtyCache, config.SnapshotCache = 16, 16, 0, 0
	config.NoPrefetch, config.LogNoHistory = true, true
	config.TransactionHistory = 0
	config.TxPool.NoLocals, config.TxPool.Journal = true, ""
	config.TxPool.AccountSlots, config.TxPool.AccountQueue = 1024, 1024
	config.BlobPool.Datadir = ""
	config.RPCTxFeeCap, config.RPCEVMTimeout = 0, time.Minute
	return &config
}

// serve offers the public APIs and the chain's controls, but not geth's admin or debug API.
func (e *embedded) serve(dir string) error {
	logs := filters.NewFilterAPI(filters.NewFilterSystem(e.backend.APIBackend, filters.Config{}))
	errs := []error{
		e.rpc.RegisterName("eth", logs),
		e.rpc.RegisterName("web3", web3API{}),
		e.rpc.RegisterName("evm", evmAPI{e}),
		e.rpc.RegisterName("splicer", splicerAPI{e}),
	}
	for _, api := range e.backend.APIs() {
		if api.Namespace == "eth" || api.Namespace == "net" || api.Namespace == "txpool" {
			errs = append(errs, e.rpc.RegisterName(api.Namespace, api.Service))
		}
	}
	if err := errors.Join(errs...); err != nil {
		return err
	}
	listener, err := listen(dir)
	if err != nil {
		return err
	}
	e.url = "http://" + listener.Addr().String()
	e.server = &http.Server{Handler: e.rpc, ReadHeaderTimeout: time.Minute}
	e.running.Go(func() { _ = e.server.Serve(listener) }) // it ends when the server is closed
	return nil
}

// listen takes the port that the chain in dir had before if it is free, and otherwise any.
func listen(dir string) (net.Listener, error) {
	if dir == "" {
		return net.Listen("tcp", "127.0.0.1:0")
	}
	path := filepath.Join(dir, "port")
	if port, err := os.ReadFile(path); err == nil {
		if listener, err := net.Listen("tcp", "127.0.0.1:"+string(port)); err == nil {
			return listener, nil
		}
	}
	listener, err := listen("")
	if err != nil {
		return nil, err
	}
	_, port, _ := net.SplitHostPort(listener.Addr().String())
	if err := os.WriteFile(path, []byte(port), 0o600); err != nil {
		return nil, errors.Join(err, listener.Close())
	}
	return listener, nil
}

func (e *embedded) shutDown() error {
	err := e.server.Close()
	e.rpc.Stop()
	close(e.quit)
	e.running.Wait()
	e.mining.Lock()
	defer e.mining.Unlock()
	e.closed = true
	return errors.Join(err, e.stack.Close())
}
