package hdf5

import (
	"slices"
	"strings"

	"brink/internal/format/array"
)

const (
	// maxHops is how many soft links may be followed to reach one object, as in the HDF5 library.
	maxHops = 16
	// nodeBytes is about what a node takes, with its shape and its functions.
	nodeBytes = 192
)

// A tree makes nodes of the objects in a file. It reads each once, however many
// links and references lead to it.
type tree struct {
	src     *source
	root    int64
	heap    globalHeap
	scratch scratch
	objects map[int64]*array.Node
	groups  map[int64][]link
}

func newTree(src *source, root int64) *tree {
	return &tree{
		src:     src,
		root:    root,
		heap:    globalHeap{src, map[int64]map[int][]byte{}},
		objects: map[int64]*array.Node{},
		groups:  map[int64][]link{},
	}
}

// object returns a new node without a name, which is Unread if the object cannot be read.
func (t *tree) object(address int64) *array.Node {
	if t.objects[address] == nil {
		t.src.spend(3 * nodeBytes) // with its dataset
		t.objects[address] = orUnread(func() *array.Node { return t.readObject(address) })
	}
	t.src.spend(nodeBytes)
	node := *t.objects[address]
	node.Address, node.Shape = uint64(address), slices.Clone(node.Shape)
	return &node
}

func (t *tree) readObject(address int64) *array.Node {
	h := readHeader(t.src, address)
	node := orUnread(func() *array.Node {
		if h.isGroup() {
			return &array.Node{Kind: array.Group, Members: guard(func() []*array.Node { return t.members(address) })}
		}
		if h.has(datatypeMessage) && !h.has(dataspaceMessage) {
			unsupported("committed datatypes")
		}
		d := readDataset(t.src, h)
		return t.elements(d.element, d.shape, func() []byte { return d.read(&t.scratch) }).node()
	})
	var all *attributes
	node.Attribute = func(name string) (*array.Node, error) {
		return guard(func() *array.Node {
			if all == nil {
				all = readAttributes(t.src, h)
			}
			return t.attribute(all, name)
		})()
	}
	return node
}

func (t *tree) elements(element datatype, shape []int, read func() []byte) elements {
	return elements{t.src, &t.heap, t.object, element, shape, read}
}

func (t *tree) attribute(all *attributes, name string) *array.Node {
	a, found := all.byName[name]
	if !found && all.lost == "" {
		return nil
	}
	t.src.spend(nodeBytes)
	node := orUnread(func() *array.Node {
		if !found { // it may be the one that was lost
			return unread(all.lost)
		}
		element, shape := readDatatype(t.src, a.datatype), readDataspace(t.src, a.dataspace).shape
		data := t.src.over(a.data).bytes(int(array.Bytes(shape, element.size)))
		return t.elements(element, shape, func() []byte { return data }).node()
	})
	node.Name = name
	return node
}

// links returns those of a group. Any other object has none.
func (t *tree) links(group int64) []link {
	if _, known := t.groups[group]; !known {
		t.groups[group] = readLinks(t.src, readHeader(t.src, group))
	}
	return t.groups[group]
}

func (t *tree) members(group int64) []*array.Node {
	links := t.links(group)
	t.src.spend(8 * len(links))
	nodes := make([]*array.Node, len(links))
	for i, l := range links {
		hops := 0
		nodes[i] = orUnread(func() *array.Node { return t.object(t.follow(group, l, &hops)) })
		nodes[i].Name = l.name
	}
	return nodes
}

// follow returns the address of the object that a link in a group leads to.
func (t *tree) follow(group int64, l link, hops *int) int64 {
	t.src.spend(entryBytes + len(l.path)) // which bounds the work
	switch {
	case l.feature != "":
		unsupported(l.feature)
	case l.path == "":
		return l.address
	case *hops == maxHops:
		unsupported("a loop of soft links")
	case l.path[0] == '/':
		group = t.root
	}
	*hops++
	for name := range strings.SplitSeq(l.path, "/") {
		if name == "" || name == "." {
			continue
		}
		links := t.links(group)
		i, found := slices.BinarySearchFunc(links, name, func(l link, name string) int { return strings.Compare(l.name, name) })
		if !found {
			unsupported("a dangling soft link")
		}
		group = t.follow(group, links[i], hops)
	}
	return group
}
