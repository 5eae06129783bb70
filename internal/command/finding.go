package command

import "strings"

// Evidence is what an object shows of a command.
type Evidence string

// The kinds of evidence.
const (
	InEffect       Evidence = "in effect"
	PartlyInEffect Evidence = "partly in effect"
	// UnderWay means that the registry has yet to carry the command out.
	UnderWay Evidence = "under way"
	NoEffect Evidence = "no effect"
	// Inconclusive means that info would look the same either way.
	Inconclusive Evidence = "inconclusive"
)

// Finding is what reading an object back has shown.
type Finding struct {
	Evidence Evidence
	// Guessed means that the evidence would be the same if another registrar had sent the command.
	Guessed bool
	// Applied and Missing are the parts of the command that the object shows, and does not show.
	Applied, Missing []string
	// Lost is what the object no longer has, although the command did not ask for that.
	Lost []string
	// Hidden means that the command also changes something that info does not show, such as an authInfo.
	Hidden bool
}

// Shown returns the finding for a command that either shows or does not.
func Shown(shows bool) Finding {
	if shows {
		return Finding{Evidence: InEffect}
	}
	return Finding{Evidence: NoEffect}
}

// FallsShort reports whether the object lacks something that the command asked for.
func (f Finding) FallsShort() bool { return f.Evidence == NoEffect || f.Evidence == PartlyInEffect }

// String lists the parts, in sentences.
func (f Finding) String() string {
	var sentences []string
	list := func(label string, parts []string) {
		if len(parts) > 0 {
			sentences = append(sentences, label+strings.Join(parts, ", ")+".")
		}
	}
	list("Applied: ", f.Applied)
	list("Not applied: ", f.Missing)
	list("Lost without being asked: ", f.Lost)
	return strings.Join(sentences, " ")
}

// Unchanged reports whether the object is known to be as it was before the command.
func (f Finding) Unchanged() bool { return f.Evidence == NoEffect && len(f.Lost) == 0 && !f.Hidden }
