package netfile

import (
	"cmp"
	"fmt"
	"math"
	"strconv"

	"brink/internal/limit"
	"brink/internal/text"
	"brink/internal/trait"
	"brink/sim"
	"brink/sim/netfile/internal/jsonscan"
	"brink/sim/scenario"
)

// A savedRun is the content of a network .json file.
type savedRun struct {
	params scenario.Params
	net    *sim.Network
	at     sim.Checkpoint
	names  []string
}

// A document is the top object of a saved run. Keys may come in any order, and
// unknown ones are ignored, so that users can annotate a file.
type document map[string]jsonscan.Value

func load(data []byte, maxNodes int) (saved savedRun, err error) {
	doc, err := parseDocument(data)
	if err != nil {
		return saved, err
	}
	if saved.params, err = doc.parameters(maxNodes); err != nil {
		return saved, err
	}
	if saved.net, err = doc.network(saved.params.Nodes, maxNodes, saved.params.Preset().Has(trait.OnLattice)); err != nil {
		return saved, err
	}
	if err := doc.silence(saved.net); err != nil {
		return saved, err
	}
	if saved.at, err = doc.checkpoint(saved.params.Nodes); err != nil {
		return saved, err
	}
	if err := doc.checkRule(saved); err != nil {
		return saved, err
	}
	saved.names, err = doc.names(saved.params.Nodes)
	return saved, err
}

// checkRule refuses a file whose rule is at odds with the rest of it, and which
// would therefore go on as another run than the one that was saved.
func (doc document) checkRule(saved savedRun) error {
	if version := doc.version(); version < rulesVersion && !saved.params.ImpliesRule() {
		return fmt.Errorf("version is %d, but a run with another rule than the paper's, or with a trial rate, needs version %d", version, rulesVersion)
	}
	if rule := saved.params.RewiringRule; len(saved.at.Pending) > 0 && rule != "local" {
		return fmt.Errorf("there are pending trials, but the rule is %s; only the rule local has any", rule)
	}
	return nil
}

// version returns that of a document which has been parsed.
func (doc document) version() int64 {
	version, _ := doc["version"].Int("", 1, formatVersion)
	return version
}

// parseDocument returns a document of a known version with every needed key.
func parseDocument(data []byte) (document, error) {
	top, err := jsonscan.Parse(data)
	if err != nil {
		return nil, err
	}
	doc, err := top.Members("the file")
	if err != nil {
		return nil, err
	}
	if format, ok := doc["format"]; !ok || format.Source() != jsonscan.Quote(formatName) {
		return nil, text.New("read.file.json", "name", formatName)
	}
	if version, ok := doc["version"]; ok {
		if _, err := version.Int("version", 1, formatVersion); err != nil {
			return nil, text.New("read.file.newer", "detail", err)
		}
	}
	for _, key := range []string{"version", "parameters", "seed", "rewirings", "time", "thresholds", "states", "links"} {
		if _, ok := doc[key]; !ok {
			return nil, fmt.Errorf("the key %q is missing, but every saved network needs it", key)
		}
	}
	return doc, nil
}

func (doc document) parameters(maxNodes int) (scenario.Params, error) {
	members, err := doc["parameters"].Members("parameters")
	if err != nil {
		return scenario.Params{}, err
	}
	members["seed"] = doc["seed"]
	values := map[string]string{}
	for name, value := range members {
		if values[name], err = value.Text(name); err != nil {
			values[name] = value.Source()
		}
	}
	return scenario.Resolve(values, maxNodes)
}

func (doc document) network(nodes, maxNodes int, onLattice bool) (*sim.Network, error) {
	var links []sim.Link
	var weights []int32
	readWeight := readSign
	if onLattice {
		readWeight = readRealWeight
	}
	err := doc["links"].Each("links", func(value jsonscan.Value) error {
		link, weight, err := readLink(value, nodes, readWeight)
		links, weights = append(links, link), append(weights, weight)
		return cmp.Or(err, limit.CheckLinks(len(links), maxNodes))
	})
	if err != nil {
		return nil, err
	}
	net, err := sim.NewNetwork(nodes, links)
	if err == nil && onLattice {
		err = doc.makeLattice(net.Wiring(), links, weights)
	}
	if err != nil {
		return nil, err
	}
	return net, doc.eachNode("thresholds", nodes, func(node int, value jsonscan.Value) error {
		threshold, err := value.Int("a threshold", 0, sim.MaxNodes)
		net.SetThreshold(node, int(threshold))
		return err
	})
}

// eachSince visits an optional list, whose key could be a user's own note before a version.
func (doc document) eachSince(first int64, key string, visit func(jsonscan.Value) error) error {
	list, listed := doc[key]
	if !listed || doc.version() < first {
		return nil
	}
	return list.Each(key, visit)
}

func (doc document) silence(net *sim.Network) error {
	return doc.eachSince(actionsVersion, "silenced", func(value jsonscan.Value) error {
		node, err := value.Int("a silenced node", 0, int64(net.Nodes()-1))
		if err == nil {
			net.Silence(int(node))
		}
		return err
	})
}

// shortList returns up to four entries of a list, and none of anything else.
func shortList(value jsonscan.Value) []jsonscan.Value {
	parts := make([]jsonscan.Value, 0, 3)
	_ = value.Each("", func(part jsonscan.Value) error {
		parts = append(parts[:min(len(parts), 3)], part)
		return nil
	})
	return parts
}

func readPending(value jsonscan.Value, nodes int) (trial sim.PendingTrial, err error) {
	parts := shortList(value)
	if len(parts) == 2 {
		trial.Before, err = strconv.ParseFloat(parts[1].Source(), 64)
	}
	if err != nil || len(parts) != 1 && len(parts) != 2 {
		return trial, value.Refuse("a pending trial", "[node] or [node, correlation]")
	}
	node, err := parts[0].Int("a pending trial's node", 0, int64(nodes-1))
	trial.Node, trial.Settling = int(node), len(parts) == 1
	return trial, err
}

// readLink returns a link with the sign of its weight, and the weight.
func readLink(value jsonscan.Value, nodes int, readWeight func(jsonscan.Value) (int32, error)) (sim.Link, int32, error) {
	parts := shortList(value)
	if len(parts) != 3 {
		return sim.Link{}, 0, value.Refuse("a link", "[source, target, weight]")
	}
	source, badSource := parts[0].Int("a link's source node", 0, int64(nodes-1))
	target, badTarget := parts[1].Int("a link's target node", 0, int64(nodes-1))
	weight, badWeight := readWeight(parts[2])
	link := sim.Link{Source: int32(source), Target: int32(target), Weight: int8(cmp.Compare(weight, 0))}
	return link, weight, cmp.Or(badSource, badTarget, badWeight)
}

func readSign(value jsonscan.Value) (int32, error) {
	weight, err := value.Int("", -1, 1)
	if err != nil || weight == 0 {
		return 0, value.Refuse("a link's weight", "1 or -1")
	}
	return int32(weight), nil
}

func (doc document) checkpoint(nodes int) (sim.Checkpoint, error) {
	rewirings, badRewirings := doc["rewirings"].Int("rewirings", 0, math.MaxInt/2)
	time, badTime := doc["time"].Int("time", 0, 1<<62)
	at := sim.Checkpoint{Rewirings: int(rewirings), Time: uint64(time), States: make([]bool, nodes)}
	badStates := doc.eachNode("states", nodes, func(node int, value jsonscan.Value) error {
		state, err := value.Int("a state", 0, 1)
		at.States[node] = state == 1
		return err
	})
	badPending := doc.eachSince(rulesVersion, "pending", func(value jsonscan.Value) error {
		trial, err := readPending(value, nodes)
		at.Pending = append(at.Pending[:min(len(at.Pending), nodes)], trial) // one too many is refused later
		return err
	})
	return at, cmp.Or(badRewirings, badTime, badStates, badPending)
}

func (doc document) names(nodes int) ([]string, error) {
	if _, named := doc["names"]; !named {
		return nil, nil
	}
	names, taken := make([]string, nodes), make(map[string]bool, nodes)
	return names, doc.eachNode("names", nodes, func(node int, value jsonscan.Value) (err error) {
		if names[node], err = value.Text("a name"); err == nil && taken[names[node]] {
			return value.Refuse("a name", "different from every other")
		}
		taken[names[node]] = true
		return err
	})
}

// eachNode visits a list that must have one entry for each node.
func (doc document) eachNode(key string, nodes int, visit func(node int, value jsonscan.Value) error) error {
	entries := 0
	err := doc[key].Each(key, func(value jsonscan.Value) error {
		entries++
		if entries > nodes {
			return nil
		}
		return visit(entries-1, value)
	})
	if err == nil && entries != nodes {
		return fmt.Errorf("%s has %d entries, but needs one for each of the %d nodes", key, entries, nodes)
	}
	return err
}
