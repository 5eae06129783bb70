package legaltext

import (
	"slices"
	"strings"
	"sync"
)

// wordRole is the set of roles that a term has in the rules.
type wordRole uint32

const (
	roleAbbreviation wordRole = 1 << iota // a long one, whose full stop ends no sentence
	roleOrder                             // a court's or an authority's action by itself: "injunction"
	roleImplied                           // the same, unless it is part of contact data or of a URS or UDRP case: "tribunal"
	roleAuthority                         // counts near an act or a measure: "court", "police"
	roleAct                               // what an authority issues: "order"
	roleMeasure                           // what is done or asked for: "suspended"
	roleURS                               // names the URS
	roleUDRP                              // names the UDRP
	roleProvider                          // a dispute provider, which counts near a proceeding or an act
	roleProceeding                        // a noun of a dispute: "complaint"

	// The roles from here on only mark words, as context for those above.
	roleHarmless  // a false friend, whose words count for nothing else
	roleContact   // shows that the text is about contact data
	roleCompany   // ends a company's name
	roleNegation  // denies what follows
	roleWithout   // a negation that an earlier one cancels
	roleAffirming // starts like a negation and is none: Portuguese "no processo"
	roleFiller    // may stand between a negation and what it denies
	roleOr        // carries a negation on
	roleDenial    // denies what comes before
)

// vocabulary is one language's terms by role. Commas separate terms, spaces separate a
// term's words, "|" separates the choices for one word, and a final "*" allows any
// ending. Case and accents do not matter, and an umlaut also matches "ue".
type vocabulary struct {
	language, tag string
	compounds     bool // whether any word may be put in front of a noun
	terms         map[wordRole]string
}

type lexiconTerm struct {
	role       wordRole
	vocabulary *vocabulary
	following  [][]string // the choices for each word after the first
}

// lexiconNode is a node in a trie of all words.
type lexiconNode struct {
	next             [26]uint16
	word, stem       bool
	terms, stemTerms []*lexiconTerm // the terms that start with this word or stem
}

// lexicon finds the terms that start at a word in one walk over its letters.
type lexicon struct{ nodes []lexiconNode }

var legalLexicon = sync.OnceValue(func() *lexicon {
	l := &lexicon{nodes: make([]lexiconNode, 1)}
	for _, v := range []*vocabulary{
		englishWording(), portugueseWording(), spanishWording(), frenchWording(), germanWording(), dutchWording(), italianWording(),
	} {
		for role := wordRole(1); role != 0; role <<= 1 {
			for term := range strings.SplitSeq(v.terms[role], ",") {
				l.add(&lexiconTerm{role: role, vocabulary: v}, strings.Fields(term))
			}
		}
	}
	return l
})

func (l *lexicon) add(term *lexiconTerm, words []string) {
	for i, word := range words {
		choices := spellingsOf(word)
		if i > 0 {
			term.following = append(term.following, choices)
		}
		for _, choice := range choices {
			letters, stem := strings.CutSuffix(choice, "*")
			node := l.insert(letters)
			node.word, node.stem = true, node.stem || stem
			switch {
			case i == 0 && stem:
				node.stemTerms = append(node.stemTerms, term)
			case i == 0:
				node.terms = append(node.terms, term)
			}
		}
	}
}

func spellingsOf(choices string) []string {
	if strings.ContainsAny(choices, "äöü") {
		choices += "|" + strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue").Replace(choices)
	}
	return slices.Compact(slices.Sorted(strings.SplitSeq(plainLetters(choices), "|")))
}

func (l *lexicon) insert(letters string) *lexiconNode {
	var at uint16
	for _, letter := range []byte(letters) {
		if l.nodes[at].next[letter-'a'] == 0 {
			l.nodes[at].next[letter-'a'] = uint16(len(l.nodes))
			l.nodes = append(l.nodes, lexiconNode{})
		}
		at = l.nodes[at].next[letter-'a']
	}
	return &l.nodes[at]
}

// prefixes calls visit with each word of the lexicon that word starts with.
func (l *lexicon) prefixes(word string, visit func(length int, node *lexiconNode)) {
	node := &l.nodes[0]
	for i := range len(word) {
		letter := word[i] - 'a'
		if letter >= 26 || node.next[letter] == 0 {
			return
		}
		node = &l.nodes[node.next[letter]]
		if node.word {
			visit(i+1, node)
		}
	}
}

// knows reports whether word is in the lexicon, and whether a stem of it is.
func (l *lexicon) knows(word string) (whole, stem bool) {
	l.prefixes(word, func(length int, node *lexiconNode) {
		whole, stem = length == len(word), stem || node.stem
	})
	return whole, stem
}

const (
	mostCompoundParts = 4
	// shortestCompoundEnd keeps "concours" and "courtes" in one piece.
	shortestCompoundEnd = 4
)

// compoundLengths splits word into known words, and returns the length of each
// but the last. It returns nil if there is no such split.
func (l *lexicon) compoundLengths(word string, parts int) (lengths []int) {
	l.prefixes(word, func(length int, _ *lexiconNode) {
		rest := word[length:]
		if length < 2 || length == 2 && parts == mostCompoundParts || len(rest) < shortestCompoundEnd {
			return
		}
		if whole, stem := l.knows(rest); whole || stem {
			lengths = []int{length}
		} else if parts > 2 {
			if more := l.compoundLengths(rest, parts-1); more != nil {
				lengths = append([]int{length}, more...)
			}
		}
	})
	return lengths
}

// modifierLength splits a German or Dutch compound whose last part alone is
// known, such as "Zivilgerichts", and returns the length of what comes before.
func (l *lexicon) modifierLength(word string) (lengths []int) {
	const shortestModifier, shortestHead = 4, 6
	isHead := func(t *lexiconTerm) bool {
		return t.vocabulary.compounds && t.following == nil && t.role&(roleOrder|roleImplied|roleAuthority|roleAct) != 0
	}
	for at := shortestModifier; at <= len(word)-shortestHead && lengths == nil; at++ {
		l.prefixes(word[at:], func(length int, node *lexiconNode) {
			if slices.ContainsFunc(node.stemTerms, isHead) || at+length == len(word) && slices.ContainsFunc(node.terms, isHead) {
				lengths = []int{at}
			}
		})
	}
	return lengths
}

// termHit is a term that covers the words from start up to end.
type termHit struct {
	*lexiconTerm
	start, end int
}

// hits returns every term in words, in order, and notes each word's roles.
func (l *lexicon) hits(words []textWord) []termHit {
	hits := make([]termHit, 0, 16)
	for start := range words {
		try := func(terms []*lexiconTerm) {
			for _, term := range terms {
				if !term.continuesWith(words[start+1:]) {
					continue
				}
				hit := termHit{term, start, start + 1 + len(term.following)}
				for i := hit.start; i < hit.end; i++ {
					words[i].roles |= term.role
				}
				switch {
				case term.role == roleAbbreviation && hit.end < len(words):
					words[hit.end].gap = gapSpace
				case term.role < roleHarmless:
					hits = append(hits, hit)
				}
			}
		}
		l.prefixes(words[start].lower, func(length int, node *lexiconNode) {
			try(node.stemTerms)
			if length == len(words[start].lower) {
				try(node.terms)
			}
		})
	}
	return hits
}

func (t *lexiconTerm) continuesWith(words []textWord) bool {
	if len(words) < len(t.following) {
		return false
	}
	for i, choices := range t.following {
		// Punctuation separates words: "at short notice: court order" does not contain "notice court".
		if words[i].gap == gapSentence || words[i].gap == gapClause && t.role >= roleHarmless {
			return false
		}
		if !slices.ContainsFunc(choices, func(choice string) bool {
			letters, stem := strings.CutSuffix(choice, "*")
			return words[i].lower == letters || stem && strings.HasPrefix(words[i].lower, letters)
		}) {
			return false
		}
	}
	return true
}
