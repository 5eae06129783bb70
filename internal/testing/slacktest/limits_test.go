package slacktest

import (
	"slices"
	"strings"
	"testing"

	"github.com/slack-go/slack"
)

func TestLimitsAreEnforced(t *testing.T) {
	text := func(length int) *slack.TextBlockObject {
		return &slack.TextBlockObject{Type: slack.PlainTextType, Text: strings.Repeat("é", length)}
	}
	sections := func(count, length int) []slack.Block {
		return slices.Repeat([]slack.Block{slack.NewSectionBlock(text(length), nil, nil)}, count)
	}
	button := slack.NewButtonBlockElement("id", "", text(1))
	api := slack.New(Token, slack.OptionAPIURL(New(t).URL))
	for name, test := range map[string]struct {
		blocks   []slack.Block
		accepted bool
	}{
		"50 blocks":     {sections(50, 1), true},
		"51 blocks":     {sections(51, 1), false},
		"full section":  {sections(1, 3000), true},
		"long section":  {sections(1, 3001), false},
		"empty section": {sections(1, 0), false},
		"long header":   {[]slack.Block{slack.NewHeaderBlock(text(151))}, false},
		"button":        {[]slack.Block{slack.NewActionBlock("", button)}, true},
		"shared id":     {[]slack.Block{slack.NewActionBlock("", button, button)}, false},
	} {
		_, _, err := api.PostMessageContext(t.Context(), LegalChannel, slack.MsgOptionBlocks(test.blocks...))
		if (err == nil) != test.accepted || err != nil && err.Error() != "invalid_blocks" {
			t.Errorf("%s: error %v, want accepted=%t", name, err, test.accepted)
		}
	}
}
