package sessions

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
)

// The alerts about an account's connection.
const (
	AlertUnreachable       registrar.AlertKind = "registry_unreachable"
	AlertReachable         registrar.AlertKind = "registry_reachable"
	AlertLoginRefused      registrar.AlertKind = "login_refused"
	AlertCredentialWarning registrar.AlertKind = "credential_warning"
)

func (p *Pool) noteReachable(ctx context.Context) {
	p.metrics.up(true)
	p.record(ctx, func(ctx context.Context, tx *store.Tx) error {
		outage, err := tx.MarkReachable(ctx, p.account.Name)
		if err != nil || !outage.Alerted {
			return err
		}
		alert := p.outageAlert(AlertReachable, outage)
		alert.Title = fmt.Sprintf("Registry %s is reachable again", p.account.Name)
		alert.Text = fmt.Sprintf("It was out of reach for %s. Its queued messages are being fetched.", outage.Length().Round(time.Second))
		return tx.Alert(ctx, alert)
	})
}

func (p *Pool) noteLogin(ctx context.Context, greeting registrar.Greeting) {
	p.record(ctx, func(ctx context.Context, tx *store.Tx) error {
		return errors.Join(tx.AcceptLogin(ctx, p.login), tx.SaveGreeting(ctx, p.account.Name, greeting))
	})
	p.noteReachable(ctx)
}

func (p *Pool) noteUnreachable(ctx context.Context, cause error) {
	p.log.Warn("cannot open a session", "error", cause)
	p.mu.Lock()
	working := p.count(idle, lent) > 0
	p.mu.Unlock()
	if working {
		return // the registry allows fewer sessions than configured
	}
	p.metrics.up(false)
	p.record(ctx, func(ctx context.Context, tx *store.Tx) error {
		outage, err := tx.MarkUnreachable(ctx, p.account.Name, cause.Error())
		if err != nil || outage.Alerted || outage.Length() < p.set.timing.outageAlert {
			return err
		}
		if _, announced, err := tx.InMaintenance(ctx, p.account.Name); err != nil || announced {
			return err
		}
		alert := p.outageAlert(AlertUnreachable, outage)
		alert.Title = fmt.Sprintf("Registry %s is unreachable", p.account.Name)
		alert.Text = cause.Error()
		alert.Advice = "No messages are fetched and no commands are sent. eppflow keeps trying, and says when the registry is back. " +
			"Run eppflow check to see which step fails."
		return p.alertOutage(ctx, tx, alert)
	})
}

func (p *Pool) noteRefusedLogin(ctx context.Context, cause error) {
	p.log.Error("the registry refuses the login", "error", cause)
	p.metrics.up(false)
	retry := p.set.timing.loginRetry
	recorded := p.record(ctx, func(ctx context.Context, tx *store.Tx) error {
		outage, err := tx.MarkUnreachable(ctx, p.account.Name, cause.Error())
		if err != nil {
			return err
		}
		since, err := tx.RefuseLogin(ctx, p.login, RefusalText(cause), retry)
		if err != nil {
			return err
		}
		alert := p.outageAlert(AlertLoginRefused, outage)
		alert.Key = fmt.Sprintf("%s/%s/%d", alert.Kind, p.account.Name, since.UnixMicro())
		alert.Title = fmt.Sprintf("Registry %s refuses our login", p.account.Name)
		alert.Text = cause.Error()
		alert.Advice = "Correct the client id, password or certificate and restart eppflow. To keep the account from being locked, " +
			"the same credentials are tried only once an hour; eppflow check --retry-login tries them at once."
		return p.alertOutage(ctx, tx, alert)
	})
	if !recorded {
		p.mu.Lock()
		defer p.mu.Unlock()
		p.refusedUntil = time.Now().Add(retry)
	}
}

func (p *Pool) outageAlert(kind registrar.AlertKind, outage store.Outage) registrar.Alert {
	thread := fmt.Sprintf("outage/%s/%d", p.account.Name, outage.Since.UnixMicro())
	return registrar.Alert{
		Kind: kind, Channel: registrar.OperationsChannel, Registry: p.account.Name,
		Key: string(kind) + "/" + thread, Thread: thread,
		Facts: []registrar.Field{
			{Name: "Address", Value: p.account.Address},
			{Name: "Outage began", Value: outage.Since.UTC().Format(time.RFC3339)},
		},
	}
}

func (p *Pool) alertOutage(ctx context.Context, tx *store.Tx, alert registrar.Alert) error {
	if err := tx.Alert(ctx, alert); err != nil {
		return err
	}
	return tx.MarkOutageAlerted(ctx, p.account.Name)
}

// warn tells people, once, of something that may soon stop logins from working.
func (p *Pool) warn(ctx context.Context, warning string) {
	if _, given := p.warned.LoadOrStore(warning, true); given {
		return
	}
	p.log.Warn("logins may stop working", "reason", warning)
	recorded := p.record(ctx, func(ctx context.Context, tx *store.Tx) error {
		return tx.Alert(ctx, registrar.Alert{
			Kind: AlertCredentialWarning, Channel: registrar.OperationsChannel, Registry: p.account.Name,
			Key:    fmt.Sprintf("%s/%s/%s", AlertCredentialWarning, p.account.Name, warning),
			Title:  fmt.Sprintf("Logins to %s may stop working", p.account.Name),
			Text:   warning,
			Advice: "Renew the certificate or change the password with the registry. A new certificate file is used from the next login on.",
		})
	})
	if !recorded {
		p.warned.Delete(warning)
	}
}

// record runs bookkeeping whose failure must not fail a session.
func (p *Pool) record(ctx context.Context, write func(context.Context, *store.Tx) error) bool {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), bookkeepingTimeout)
	defer cancel()
	err := p.set.store.InTx(ctx, func(tx *store.Tx) error { return write(ctx, tx) })
	if err != nil {
		p.log.Warn("cannot record the registry's status", "error", err)
	}
	return err == nil
}
