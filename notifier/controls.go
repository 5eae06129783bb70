package notifier

import (
	"cmp"
	"net/url"
	"strconv"

	"github.com/slack-go/slack"

	"github.com/eppflow/eppflow/internal/registrar"
)

// Slack's limits on buttons and menus.
const (
	maxControls    = 25
	maxActionID    = 255
	maxLabel       = 75
	maxOptions     = 100
	maxOptionValue = 150
	maxQuestion    = 300
)

// controls renders buttons. One whose action or value is too long is left out,
// because cutting it could make it mean something else.
func controls(buttons []registrar.Button, installation string) []slack.BlockElement {
	var elements []slack.BlockElement
	for i, button := range buttons[:min(len(buttons), maxControls)] {
		// A menu has no value of its own, so the id carries it. The position keeps
		// ids distinct, as Slack demands.
		id := url.Values{"n": {strconv.Itoa(i)}, "action": {string(button.Action)}, "value": {button.Value}, "installation": {installation}}.Encode()
		if len(id) > maxActionID {
			continue
		}
		label := plain(escape(oneLine(button.Label), maxLabel))
		var confirm *slack.ConfirmationBlockObject
		if button.Confirm != "" {
			confirm = slack.NewConfirmationBlockObject(label, plain(escape(button.Confirm, maxQuestion)), plain("Yes"), plain("Cancel"))
		}
		if len(button.Choices) == 0 {
			element := slack.NewButtonBlockElement(id, button.Value, label)
			element.Confirm = confirm
			elements = append(elements, element)
		} else if options := menuOptions(button.Choices); len(options) > 0 {
			element := slack.NewOptionsSelectBlockElement(slack.OptTypeStatic, label, id, options...)
			element.Confirm = confirm
			elements = append(elements, element)
		}
	}
	return elements
}

func menuOptions(choices []registrar.Field) []*slack.OptionBlockObject {
	var options []*slack.OptionBlockObject
	for _, choice := range choices {
		if choice.Name != "" && len(choice.Name) <= maxOptionValue && len(options) < maxOptions {
			label := plain(escape(oneLine(cmp.Or(choice.Value, choice.Name)), maxLabel))
			options = append(options, slack.NewOptionBlockObject(choice.Name, label, nil))
		}
	}
	return options
}

// pressOf reverses [controls]. It reports false for a control that is not ours.
func pressOf(action *slack.BlockAction, interaction *slack.InteractionCallback) (registrar.Press, bool) {
	id, err := url.ParseQuery(action.ActionID)
	return registrar.Press{
		Action: registrar.ButtonAction(id.Get("action")),
		Value:  id.Get("value"),
		Choice: action.SelectedOption.Value,
		Actor:  registrar.Actor("slack:" + interaction.User.ID),

		Installation: id.Get("installation"),
		Channel:      cmp.Or(interaction.Container.ChannelID, interaction.Channel.ID),
		Timestamp:    interaction.Container.MessageTs,
	}, err == nil && id.Has("action")
}
