package interpret

import (
	"github.com/eppflow/eppflow/internal/legaltext"
	"github.com/eppflow/eppflow/internal/registrar"
)

// evidence is all of an event that the classifier goes by.
type evidence struct {
	caseRef                   registrar.CaseRef
	op, who, reason, language string
	// id is the object's name, unless the classifier passes over any such name.
	id string
}

func evidenceOf(e registrar.Event) evidence {
	key := evidence{op: e.Op, who: e.Who, reason: e.Reason, language: e.ReasonLang}
	if e.Case != nil {
		key.caseRef = *e.Case
	}
	if !isDomainName(e.Object.Name) {
		key.id = e.Object.Name
	}
	return key
}

// classify marks the legal actions. An order over thousands of names is read once.
func classify(events []registrar.Event, wording string, classifier *legaltext.Classifier) {
	if len(events) == 1 {
		events[0].Legal, events[0].LegalRule = classifier.Classify(events[0], wording)
		return
	}
	judged := map[evidence]*registrar.Event{}
	for i := range events {
		event := &events[i]
		key := evidenceOf(*event)
		if alike, ok := judged[key]; ok {
			event.Legal, event.LegalRule = alike.Legal, alike.LegalRule
			continue
		}
		event.Legal, event.LegalRule = classifier.Classify(*event, wording)
		judged[key] = event
	}
}
