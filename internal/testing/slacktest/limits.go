package slacktest

import (
	"slices"
	"unicode/utf8"
)

// refusalOf returns Slack's code for the limit that a message breaks, if any.
// The numbers are written out again here, so that a mistake in the notifier's
// own cannot hide.
func refusalOf(message Message) string {
	switch {
	case message.Text == "" && len(message.Blocks) == 0:
		return "no_text"
	case !within(message.Text, 0, 4000):
		return "msg_too_long"
	case len(message.Blocks) > 50 || !all(message.Blocks, validBlock):
		return "invalid_blocks"
	}
	return ""
}

func validBlock(block Block) bool {
	switch block.Type {
	case "divider":
		return true
	case "header":
		return block.Text != nil && validLabel(*block.Text, 150)
	case "section":
		return (block.Text != nil || len(block.Fields) > 0) &&
			(block.Text == nil || within(block.Text.Text, 1, 3000)) &&
			len(block.Fields) <= 10 && all(block.Fields, func(field Text) bool { return within(field.Text, 1, 2000) })
	case "context":
		return len(block.Elements) > 0 && len(block.Elements) <= 10 &&
			all(block.Elements, func(e Element) bool { return within(e.Text.Text, 1, 3000) })
	case "actions":
		ids := map[string]bool{}
		for _, element := range block.Elements {
			ids[element.ActionID] = true
		}
		return len(ids) == len(block.Elements) && len(ids) > 0 && len(ids) <= 25 && all(block.Elements, validControl)
	}
	return false
}

func validControl(e Element) bool {
	if !within(e.ActionID, 1, 255) || e.Confirm != nil && !within(e.Confirm.Text.Text, 1, 300) {
		return false
	}
	switch e.Type {
	case "button":
		return validLabel(e.Text, 75) && within(e.Value, 0, 2000)
	case "static_select":
		return validLabel(e.Placeholder, 150) && len(e.Options) > 0 && len(e.Options) <= 100 &&
			all(e.Options, func(o Option) bool { return validLabel(o.Text, 75) && within(o.Value, 1, 150) })
	}
	return false
}

func validLabel(text Text, limit int) bool {
	return text.Type == "plain_text" && within(text.Text, 1, limit)
}

func within(text string, least, most int) bool {
	length := utf8.RuneCountInString(text)
	return least <= length && length <= most
}

func all[E any](values []E, valid func(E) bool) bool {
	return !slices.ContainsFunc(values, func(value E) bool { return !valid(value) })
}
