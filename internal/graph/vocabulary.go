package graph

import (
	"slices"
	"strings"

	"brink/internal/table"
)

// RoleOf returns what the name of a column or an attribute says that it holds: one of
// [Roles], "transmitter" or "".
func RoleOf(name string) string {
	words := table.Words(name)
	whole := strings.Join(words, "")
	words = slices.DeleteFunc(words, func(word string) bool {
		return table.Among(word, "id node neuron cell name index idx root pt body label synaptic")
	})
	switch key := strings.Join(words, ""); {
	case table.Among(key, "source src from pre presynaptic origin sender sending"),
		table.Among(whole, "node1 neuron1 cell1 id1 nodea neurona"):
		return "source"
	case table.Among(key, "target tgt dst dest destination to post postsynaptic receiver receiving"),
		table.Among(whole, "node2 neuron2 cell2 id2 nodeb neuronb"):
		return "target"
	case table.Among(key, "weight weights w strength value synapses syncount numberofconnections count nbr coupling"):
		return "weight"
	case table.Among(key, "sign polarity"):
		return "sign"
	case table.Among(strings.TrimSuffix(strings.TrimSuffix(key, "pre"), "type"), "nt prent topnt predictednt consensusnt transmitter neurotransmitter"):
		return "transmitter"
	}
	return ""
}

// Mentions reports whether a name has any of the space-separated words.
func Mentions(name, words string) bool {
	return slices.ContainsFunc(table.Words(name), func(word string) bool { return table.Among(word, words) })
}

// DescribesTarget reports whether a name, such as post_type, is about the receiving
// cell, whose kind does not give a link its sign.
func DescribesTarget(name string) bool {
	return Mentions(name, "post postsynaptic target receiver") && !Mentions(name, "pre source weight sign potential current")
}

// SignOf returns +1 or -1 for a word that means one, and otherwise 0.
func SignOf(word string) float64 {
	switch strings.ToLower(word) {
	case "+", "e", "ex", "exc", "excitatory", "excitation", "excites", "activating", "activation", "activates", "positive", "pos":
		return 1
	case "-", "\u2212", "i", "inh", "inhib", "inhibitory", "inhibiting", "inhibition", "inhibits", "negative", "neg":
		return -1
	}
	return 0
}

// TransmitterSign returns the usual sign of a transmitter, and 0 for any other word.
func TransmitterSign(word string) float64 {
	switch strings.ToLower(word) {
	case "gaba", "gabaergic", "gly", "glycine", "glycinergic":
		return -1
	case "ach", "acetylcholine", "cholinergic", "glu", "glut", "glutamate", "glutamatergic",
		"da", "dopamine", "ser", "5ht", "5-ht", "serotonin", "oct", "octopamine", "tyramine", "histamine":
		return 1
	}
	return 0
}

// speaksOfInhibition reports whether a phrase does, such as "GABA_A" or "fast inhibitory".
func speaksOfInhibition(phrase string) bool {
	phrase = strings.ToLower(phrase)
	return strings.Contains(phrase, "inhibit") || strings.Contains(phrase, "gaba") || strings.Contains(phrase, "repress")
}

// signIfTrue returns the sign that a name such as is_inhibitory asks about, or 0.
func signIfTrue(name string) float64 {
	word := strings.TrimPrefix(strings.Join(table.Words(name), " "), "is ")
	if !strings.HasPrefix(word, "inh") && !strings.HasPrefix(word, "exc") {
		return 0
	}
	return SignOf(word)
}

// truth returns +1 for a word for true, -1 for one for false, and otherwise 0.
func truth(word string) float64 {
	switch strings.ToLower(word) {
	case "true", "yes", "1", "1.0":
		return 1
	case "false", "no", "0", "0.0":
		return -1
	}
	return 0
}

func isGapJunction(word string) bool {
	switch strings.ToLower(word) {
	case "electrical", "electric", "gap", "gap junction", "gap_junction", "gap-junction", "gapjunction", "gj", "ej":
		return true
	}
	return false
}

// Number reads a number with either decimal mark, a point if both would do.
func Number(text string) (float64, bool) {
	n, ok := table.Parse(text, '.')
	if !ok {
		n, ok = table.Parse(text, ',')
	}
	return n.Float(), ok
}
