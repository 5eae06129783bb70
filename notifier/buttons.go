package notifier

import (
	"cmp"
	"context"
	"log/slog"
	"slices"
	"time"

	"github.com/slack-go/slack"

	"github.com/eppflow/eppflow/internal/outbox/destination"
	"github.com/eppflow/eppflow/internal/registrar"
)

// pressTimeout bounds the work that one press causes.
const pressTimeout = 20 * time.Second

// receiver is a [destination.Buttons].
type receiver struct {
	options destination.ButtonOptions
	slack   *workspace
	log     *slog.Logger
	seen    seenRequests
}

func (s *workspace) Buttons(options destination.ButtonOptions) destination.Buttons {
	return &receiver{options: options, slack: s, log: cmp.Or(options.Logger, slog.Default())}
}

// handle carries out an interaction that is known to come from Slack. Slack has
// had its acknowledgement and will not repeat it, so a shutdown does not cancel it.
func (b *receiver) handle(ctx context.Context, interaction *slack.InteractionCallback) {
	if interaction.Type != slack.InteractionTypeBlockActions {
		return
	}
	ctx = context.WithoutCancel(ctx)
	user := interaction.User.ID
	for _, action := range interaction.ActionCallback.BlockActions {
		if action == nil {
			continue
		}
		press, ours := pressOf(action, interaction)
		if !ours {
			continue
		}
		log := b.log.With("actor", press.Actor, "action", press.Action, "value", press.Value)
		if !slices.Contains(b.options.AllowedUsers, user) {
			log.WarnContext(ctx, "Slack button pressed by a user who is not allowed to")
			b.replyPrivately(ctx, interaction, "You are not allowed to decide this. Your member id, "+user+", is not in slack.allowed_users.")
		} else if err := b.carryOut(ctx, press); err != nil {
			log.WarnContext(ctx, "Slack button refused", "error", err)
			b.replyPrivately(ctx, interaction, "That failed: "+err.Error())
		} else {
			log.InfoContext(ctx, "Slack button pressed")
		}
	}
}

func (b *receiver) carryOut(ctx context.Context, press registrar.Press) error {
	ctx, cancel := context.WithTimeout(ctx, pressTimeout)
	defer cancel()
	return b.options.OnPress(ctx, press)
}

// replyPrivately shows text to the person who pressed, and to nobody else.
func (b *receiver) replyPrivately(ctx context.Context, interaction *slack.InteractionCallback, text string) {
	options := []slack.MsgOption{literalText(escape(text, maxSection))}
	if thread := interaction.Container.ThreadTs; thread != "" && thread != interaction.Container.MessageTs {
		options = append(options, slack.MsgOptionTS(thread))
	}
	if _, err := b.slack.api.PostEphemeralContext(ctx, interaction.Channel.ID, interaction.User.ID, options...); err != nil {
		b.log.WarnContext(ctx, "cannot answer a Slack button", "error", explain(err))
	}
}
