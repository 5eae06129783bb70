package importfile

import (
	"fmt"
	"regexp"
	"strings"
)

var (
	// choiceHeading matches a folded heading that may hold a customer's choice.
	choiceHeading = regexp.MustCompile(`renew|verlang|verlaeng|verleng|renouvel|renova|rinnov|prolong|odnow|forny|` +
		`(^|[^e])lapse|letexpire|auto(expir|delet|cancel|exten)|(cancel|delete|drop)(at|on|after)(expir|end|period|term)|` +
		`^(auto|ar|keep|retain|recurring|cancel|drop)$`)
	// otherRenewalFact matches the heading of a renewal's price, date or length.
	otherRenewalFact = regexp.MustCompile(`(?i)\b(prices?|costs?|fees?|amount|currency|dates?|deadline|due|periods?|years?|terms?|count|` +
		`last|next|renewed|reminders?|notices?|preis|datum|prix|precio|fecha)\b|(price|cost|fee|amount|date|period|years|preis|datum)\W*$`)
	// instruction matches "Renew next year?", which is a choice whatever words follow,
	// unless it is onlyAFact, such as "Renew date".
	instruction = regexp.MustCompile(`(?i)^(auto|(renew|cancel|do)\b)|\?$`)
	onlyAFact   = regexp.MustCompile(`(?i)^(auto\W?)?renew(al)?\W*(grace )?(price|cost|fee|amount|date|period|year|term)s?$`)
	// reversingAside matches a remark that turns a heading round: "Renew (0 = yes)".
	reversingAside = regexp.MustCompile(`(?i)\b0\s*[=:]\s*(yes|on|true)|\b1\s*[=:]\s*(no|off|false)|[(\[]\s*(not|off|disabled?|inverted|opt.?out)\s*[)\]]`)
	wordBreak      = regexp.MustCompile(`(\p{Ll})(\p{Lu})|_`)
)

// looksLikeRenewalChoice reports whether ignoring a column might renew a domain
// that its owner gave up, or lose one that they want.
func looksLikeRenewalChoice(heading string) bool {
	if !choiceHeading.MatchString(foldHeading(heading)) {
		return false
	}
	words := strings.TrimSpace(wordBreak.ReplaceAllString(aside.ReplaceAllString(heading, ""), "$1 $2"))
	if instruction.MatchString(words) {
		return !onlyAFact.MatchString(words)
	}
	return !otherRenewalFact.MatchString(words)
}

func (l *layout) hasChoice() bool { return l.has(autoRenewColumn) || l.has(doNotRenewColumn) }

func (l *layout) unclearChoice(position int) error {
	name := l.nameOf(position)
	return fmt.Errorf("the column %q may say whether to renew, but is not understood; pass %s if yes means renew, %s if yes means do not renew, or %s",
		name, flagFor(name, "auto_renew"), flagFor(name, "do_not_renew"), flagFor(name, "ignore"))
}

// answer is what a cell says about renewal.
type answer int

const (
	notUnderstood answer = iota
	undecided
	// yes and no take their meaning from the heading.
	yes
	no
	// renew and lapse mean the same under any heading.
	renew
	lapse
)

// answers are keyed as [foldWord] leaves them. Not even "x" is guessed at: it is
// a tick to some and a cross to others.
var answers = func() map[string]answer {
	all := map[string]answer{}
	for a, words := range map[answer]string{
		undecided: "default accountdefault systemdefault inherit notset undefined",
		yes: `yes y true t on enabled enable active activated checked ja j wahr waar an ein aan aktiv aktiviert oui vrai actif
			si sim verdadero verdadeiro vero activo activado ativo attivo tak ano да 是 はい`,
		no: `no n false f off disabled disable inactive deactivated unchecked notenabled notactive nein nee nej nei falsch onwaar aus uit
			inaktiv deaktiviert non faux inactif desactive nao falso inactivo desactivado inativo nie ne нет 否 いいえ`,
		renew: `auto automatic automatically automatisch automatique automático renew autorenew autorenewal autorenewon autorenewenabled
			autorenewalon renewautomatically automaticrenewal willrenew alwaysrenew keep`,
		lapse: `manual manually manuell manuel manualrenew manualrenewal renewmanually donotrenew dontrenew norenew norenewal neverrenew notrenew
			noautorenew autorenewoff autorenewaloff autorenewdisabled willnotrenew nonrenew nonrenewal nonrenewing
			expire autoexpire letexpire letitexpire lapse letlapse autodelete delete cancel drop`,
	} {
		for word := range strings.FieldsSeq(words) {
			all[foldWord(word)] = a
		}
	}
	return all
}()

func answerIn(cell string) answer {
	switch cell {
	case "1", "1.0", "1,0", "1.00", "-1", "✓", "✔", "✅", "☑": // Access writes true as -1
		return yes
	case "0", "0.0", "0,0", "0.00", "✗", "✘", "❌", "☐":
		return no
	}
	if a, plain := answers[cell]; plain {
		return a
	}
	if a, plain := answers[strings.ToLower(cell)]; plain {
		return a
	}
	if isBlank(cell) {
		return undecided
	}
	if strings.ContainsAny(cell, "?!/") { // "y/n" and "yes?" settle nothing
		return notUnderstood
	}
	return answers[foldWord(cell)]
}

// readChoice returns nil where the customer has not chosen.
func (l *layout) readChoice(row record) (*bool, error) {
	c := autoRenewColumn
	if !l.has(c) {
		c = doNotRenewColumn
	}
	cell := l.cell(row, c)
	if cell == "" {
		return nil, nil
	}
	switch a := answerIn(cell); a {
	case undecided:
		return nil, nil
	case yes, no:
		return new((a == yes) == (c == autoRenewColumn)), nil
	case renew, lapse:
		return new(a == renew), nil
	}
	return nil, fmt.Errorf("%s is %.80q; write yes or no, leave it empty, or pass %s if the column is about something else",
		meanings[c], cell, flagFor(l.nameOf(l.positions[c]), "ignore"))
}

// checkUnread finds a choice such as "do not renew" under a heading such as "Mode".
func (l *layout) checkUnread(row record) error {
	for _, position := range l.unread {
		if position >= len(row.cells) || !mayStateChoice(row.cells[position]) {
			continue
		}
		if a := answerIn(row.cells[position]); a == renew || a == lapse {
			return l.unclearChoice(position)
		}
	}
	return nil
}

// mayStateChoice is a quick test that passes "auto renew" but not "Renew", which may be a type of order.
func mayStateChoice(cell string) bool {
	if len(cell) < len("no renew") || len(cell) > len("auto renewal disabled") || cell[0] < 'A' {
		return false
	}
	for _, stem := range [...]string{"enew", "ENEW", "oexpire", "OEXPIRE", "odelete", "ODELETE"} {
		if strings.Contains(cell, stem) {
			return true
		}
	}
	return false
}
