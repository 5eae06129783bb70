package temporal

import (
	"go.temporal.io/server/common/cluster"
	"go.temporal.io/server/common/config"
	"go.temporal.io/server/common/dynamicconfig"
	"go.temporal.io/server/common/membership/static"
	"go.temporal.io/server/common/primitives"
	"go.temporal.io/server/common/testing/freeport"

	"github.com/eppflow/eppflow/internal/devstack/loopback"
)

const clusterName = "active"

// serverConfig puts all four services in this process. They find each other
// through a fixed table, since gossip would spend seconds after each restart
// on looking for the previous process.
func serverConfig(database string, port int) (*config.Config, map[primitives.ServiceName]static.Hosts) {
	services := map[string]config.Service{}
	hosts := map[primitives.ServiceName]static.Hosts{}
	for name, port := range map[primitives.ServiceName]int{
		primitives.FrontendService: port,
		primitives.HistoryService:  freeport.MustGetFreePort(),
		primitives.MatchingService: freeport.MustGetFreePort(),
		primitives.WorkerService:   freeport.MustGetFreePort(),
	} {
		services[string(name)] = config.Service{RPC: config.RPC{GRPCPort: port, BindOnIP: loopback.Host}}
		hosts[name] = static.SingleLocalHost(loopback.Address(port))
	}

	const store = "sqlite"
	return &config.Config{
		Global:       config.Global{Membership: config.Membership{BroadcastAddress: loopback.Host}},
		Services:     services,
		PublicClient: config.PublicClient{HostPort: loopback.Address(port)},
		Persistence: config.Persistence{
			DefaultStore:     store,
			VisibilityStore:  store,
			NumHistoryShards: 1,
			DataStores: map[string]config.DataStore{
				store: {SQL: sqliteConfig(database, "wal", "normal")},
			},
		},
		ClusterMetadata: &cluster.Config{
			FailoverVersionIncrement: 10,
			MasterClusterName:        clusterName,
			CurrentClusterName:       clusterName,
			ClusterInformation: map[string]cluster.ClusterInformation{
				clusterName: {Enabled: true, InitialFailoverVersion: 1, RPCAddress: loopback.Address(port)},
			},
		},
	}, hosts
}

func dynamicConfig() dynamicconfig.StaticClient {
	return dynamicconfig.StaticClient{
		// A search attribute works as soon as it is registered.
		dynamicconfig.ForceSearchAttributesCacheRefreshOnRead.Key(): true,
		// The UI and tests list workflows faster than a shared cluster allows.
		dynamicconfig.FrontendMaxNamespaceVisibilityRPSPerInstance.Key(): 1000,
		dynamicconfig.FrontendNamespaceReplicationInducingAPIsRPS.Key():  1000,
		// Partitions and scavengers serve large clusters; here they only waste CPU.
		dynamicconfig.MatchingNumTaskqueueReadPartitions.Key():  1,
		dynamicconfig.MatchingNumTaskqueueWritePartitions.Key(): 1,
		dynamicconfig.TaskQueueScannerEnabled.Key():             false,
		dynamicconfig.HistoryScannerEnabled.Key():               false,
		// Nothing leaves this machine.
		dynamicconfig.EnableServerVersionCheck.Key(): false,
	}
}
