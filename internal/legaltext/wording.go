package legaltext

import (
	"fmt"
	"slices"
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// nearWords is how many words may stand between two terms that count together.
const nearWords = 6

// legalWording is the words that show a legal action.
type legalWording struct {
	kind       registrar.LegalKind
	words      string
	near       string // a second term, where the first does not count alone
	vocabulary *vocabulary
}

func (w legalWording) String() string {
	text := fmt.Sprintf("%q", w.words)
	if w.near != "" {
		text += fmt.Sprintf(" near %q", w.near)
	}
	if w.kind == registrar.LegalCourt {
		text += " (" + w.vocabulary.language + ")"
	}
	return text
}

// passage is a text with the terms found in it.
type passage struct {
	lexicon *lexicon
	words   []textWord
	hits    []termHit
	// label marks the name of a case or an operation, where one word is enough.
	label bool
	// contactData marks a text about an address or a holder's name.
	contactData bool
}

// findLegalWording looks for a legal action in text. Where languages share a
// wording, it names the one with languageTag.
func findLegalWording(text string, label bool, languageTag string) (legalWording, bool) {
	p := passage{lexicon: legalLexicon(), label: label}
	p.words = p.lexicon.words(text)
	p.hits = p.lexicon.hits(p.words)
	const leading = roleOrder | roleImplied | roleAuthority | roleURS | roleUDRP | roleProvider
	if !slices.ContainsFunc(p.hits, func(h termHit) bool { return h.role&leading != 0 }) {
		return legalWording{}, false
	}
	p.contactData = anyWordHas(p.words, roleContact)
	p.dropFalseFriends()
	p.dropDenied()

	// A court can stay or overrule a URS or UDRP case, so its order comes first.
	for _, rule := range []func(termHit) (legalWording, bool){p.courtOrder, p.namedPolicy, p.providerCase, p.impliedCourt} {
		var best legalWording
		for _, hit := range p.hits {
			if found, ok := rule(hit); ok && (best.kind == "" || found.explainsBetter(best, languageTag)) {
				best = found
			}
		}
		if best.kind != "" {
			return best, true
		}
	}
	return legalWording{}, false
}

func (w legalWording) explainsBetter(other legalWording, languageTag string) bool {
	if w.kind != registrar.LegalCourt {
		return false
	}
	if more := len(w.words+w.near) - len(other.words+other.near); more != 0 {
		return more > 0
	}
	return strings.HasPrefix(strings.ToLower(languageTag), w.vocabulary.tag)
}

func (p *passage) courtOrder(hit termHit) (legalWording, bool) {
	if hit.role == roleOrder || hit.role == roleAuthority {
		if act, ok := p.nearest(hit, roleAct, true); ok {
			return p.wording(registrar.LegalCourt, hit, act), true
		}
	}
	return p.wording(registrar.LegalCourt, hit, hit), hit.role == roleOrder
}

func (p *passage) namedPolicy(hit termHit) (legalWording, bool) {
	if hit.role == roleURS && !p.isGivenName(hit) {
		return p.wording(registrar.LegalURS, hit, hit), true
	}
	return p.wording(registrar.LegalUDRP, hit, hit), hit.role == roleUDRP
}

func (p *passage) providerCase(hit termHit) (legalWording, bool) {
	if hit.role != roleProvider {
		return legalWording{}, false
	}
	if proceeding, ok := p.nearest(hit, roleProceeding|roleAct|roleMeasure, false); ok {
		return p.wording(registrar.LegalUDRP, hit, proceeding), true
	}
	// "WIPO D2026-0001"
	after := p.words[hit.end:]
	numbered := len(after) > 1 && len(after[0].lower) <= 3 && after[0].roles&roleFiller == 0 && after[1].isNumber()
	return p.wording(registrar.LegalUDRP, hit, hit), numbered || p.standsAlone(hit)
}

func (p *passage) impliedCourt(hit termHit) (legalWording, bool) {
	if hit.role != roleImplied && hit.role != roleAuthority {
		return legalWording{}, false
	}
	if other, ok := p.nearest(hit, roleAct|roleMeasure, true); ok {
		return p.wording(registrar.LegalCourt, hit, other), true
	}
	if other, ok := p.nearest(hit, roleProceeding, true); ok && !p.contactData {
		return p.wording(registrar.LegalCourt, hit, other), true
	}
	return p.wording(registrar.LegalCourt, hit, hit), p.standsAlone(hit) || hit.role == roleImplied && !p.contactData
}

func (p *passage) standsAlone(hit termHit) bool { return p.label || hit.end-hit.start == len(p.words) }

// nearest returns the closest other term in hit's sentence that has one of roles.
func (p *passage) nearest(hit termHit, roles wordRole, sameLanguage bool) (found termHit, ok bool) {
	const longestTerm = 10
	closest := nearWords + 1
	from, _ := slices.BinarySearchFunc(p.hits, hit.start-nearWords-longestTerm, func(h termHit, start int) int { return h.start - start })
	for _, other := range p.hits[from:] {
		if other.start > hit.end+nearWords {
			break
		}
		left, right := min(hit.end, other.end), max(hit.start, other.start)
		if other.role&roles == 0 || left > right || right-left >= closest || sameLanguage && other.vocabulary != hit.vocabulary {
			continue
		}
		if !slices.ContainsFunc(p.words[left:right+1], func(w textWord) bool { return w.gap == gapSentence }) {
			found, ok, closest = other, true, right-left
		}
	}
	return found, ok
}

// wording quotes one term, or two that count together.
func (p *passage) wording(kind registrar.LegalKind, hit, other termHit) legalWording {
	quote := func(start, end int) string {
		return strings.Join(registrar.Map(p.words[start:end], func(w textWord) string { return fmt.Sprintf("%.40s", w.lower) }), " ")
	}
	if max(hit.start, other.start) <= min(hit.end, other.end) {
		return legalWording{kind, quote(min(hit.start, other.start), max(hit.end, other.end)), "", hit.vocabulary}
	}
	return legalWording{kind, quote(hit.start, hit.end), quote(other.start, other.end), hit.vocabulary}
}
