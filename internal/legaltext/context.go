package legaltext

import (
	"slices"
	"strings"
)

func (p *passage) dropFalseFriends() {
	p.hits = slices.DeleteFunc(p.hits, func(hit termHit) bool {
		covered := !slices.ContainsFunc(p.words[hit.start:hit.end], func(w textWord) bool { return w.roles&roleHarmless == 0 })
		arbitration := hit.role != roleProvider && p.words[hit.start].roles&roleProvider != 0
		return covered || arbitration || p.isStreet(hit) || p.isCompany(hit)
	})
}

// isStreet recognises "12 Maple Court", but not "2026 district court order".
func (p *passage) isStreet(hit termHit) bool {
	at := hit.start
	if p.words[at].lower != "court" {
		return false
	}
	if next, ok := p.wordAfter(hit); ok && next.roles&(roleAct|roleProceeding) != 0 {
		return false
	}
	const longestStreetName = 3
	for i := at - 1; i >= max(0, at-1-longestStreetName); i-- {
		switch word := p.words[i]; {
		case word.isNumber():
			return i < at-1
		case p.words[i+1].gap != gapSpace, len(word.lower) > 1 && word.roles != 0, word.lower == addressMark:
			return false
		}
	}
	return false
}

// isCompany recognises "Court Furniture Ltd".
func (p *passage) isCompany(hit termHit) bool {
	if hit.role != roleAuthority {
		return false
	}
	for _, word := range p.wordsFrom(hit.end, 3) {
		if word.roles&roleCompany != 0 {
			return true
		}
		if word.roles != 0 || word.gap != gapSpace {
			break
		}
	}
	return false
}

// wordsFrom returns up to n words from start on.
func (p *passage) wordsFrom(start, n int) []textWord {
	return p.words[start:min(len(p.words), start+n)]
}

func anyWordHas(words []textWord, roles wordRole) bool {
	return slices.ContainsFunc(words, func(w textWord) bool { return w.roles&roles != 0 })
}

// wordAfter returns the word that follows hit with no punctuation in between.
func (p *passage) wordAfter(hit termHit) (textWord, bool) {
	if hit.end == len(p.words) || p.words[hit.end].gap != gapSpace {
		return textWord{}, false
	}
	return p.words[hit.end], true
}

// isGivenName tells "Urs Meier" from "URS lock".
func (p *passage) isGivenName(hit termHit) bool {
	word := p.words[hit.start]
	if word.lower != "urs" || p.label {
		return false
	}
	next, hasNext := p.wordAfter(hit)
	if next.roles&(roleProceeding|roleAct) != 0 || hit.start > 0 && p.words[hit.start-1].roles&roleProceeding != 0 {
		return false
	}
	if isCapitalised(word.written) {
		return true
	}
	if anyWordHas(p.wordsFrom(hit.end, 3), roleProceeding) || strings.HasSuffix(next.lower, "ed") {
		return false
	}
	known, stem := p.lexicon.knows(next.lower)
	surname := hasNext && !known && !stem && len(next.lower) > 2 && !next.isNumber() && next.lower != addressMark
	shouted := next.written == strings.ToUpper(next.written)
	return surname && (shouted || word.written != "URS")
}

// dropDenied drops the terms of "not a court order", "neither URS nor UDRP"
// and "court order: none".
func (p *passage) dropDenied() {
	deniedUpTo := -1
	p.hits = slices.DeleteFunc(p.hits, func(hit termHit) bool {
		if hit.role == roleMeasure {
			return false
		}
		if p.followsNegation(hit.start, deniedUpTo) {
			deniedUpTo = max(deniedUpTo, hit.end)
			return true
		}
		return p.precedesDenial(hit.end)
	})
}

const (
	// negationReach is how many words a negation or a denial reaches across.
	negationReach = 8
	// seeThrough is the words that a negation or a denial reaches across.
	seeThrough = roleFiller | roleOr | roleAct | roleAuthority | roleOrder | roleImplied | roleURS | roleUDRP
)

func (p *passage) followsNegation(start, deniedUpTo int) bool {
	for i := start; i > max(0, start-negationReach); i-- {
		if gap := p.words[i].gap; gap != gapSpace {
			return gap == gapClause && i == deniedUpTo && p.continuesList(i)
		}
		switch roles := p.words[i-1].roles; {
		case roles&roleAffirming != 0:
			return false
		case roles&roleWithout != 0:
			return !p.negatedEarlier(i - 1)
		case roles&roleNegation != 0, i == deniedUpTo:
			return true
		case roles&seeThrough == 0:
			return false
		}
	}
	return false
}

// negatedEarlier recognises "do not release without a court order".
func (p *passage) negatedEarlier(without int) bool {
	for i := without; i > max(0, without-negationReach) && p.words[i].gap == gapSpace; i-- {
		if roles := p.words[i-1].roles; roles&roleNegation != 0 {
			return roles&(roleWithout|roleAffirming) == 0
		}
	}
	return false
}

// continuesList tells "no URS, UDRP or court order" from "not URS, court order".
func (p *passage) continuesList(start int) bool {
	return anyWordHas(p.wordsFrom(start, negationReach), roleOr)
}

func (p *passage) precedesDenial(end int) bool {
	for i := end; i < min(len(p.words), end+negationReach) && p.words[i].gap != gapSentence; i++ {
		word, rest := p.words[i], p.words[i+1:]
		switch {
		case word.roles&roleDenial != 0:
			// A denial ends its clause: "is not required to renew" denies nothing.
			if len(rest) == 0 || rest[0].gap != gapSpace && !rest[0].isNumber() && word.lower != "no" {
				return true
			}
		case word.gap != gapSpace, word.roles&(seeThrough|roleProceeding) == 0:
			return false
		}
	}
	return false
}
