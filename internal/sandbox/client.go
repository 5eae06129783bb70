package sandbox

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strings"
	"time"
)

// Client steers a registry in another process through its ControlHandler. Each method does what the
// method of [Registry] with the same name does.
type Client struct {
	URL   string // such as http://127.0.0.1:7701
	Token string
}

// Status returns an overview, with the policy, the faults and the waiting reviews.
func (c Client) Status(ctx context.Context) (Status, error) {
	return ask[Status](ctx, c, "status", nothing{})
}

// Ledger returns what the registry has seen.
func (c Client) Ledger(ctx context.Context) (Ledger, error) {
	return ask[Ledger](ctx, c, "ledger", nothing{})
}

// Domain returns a domain as the registry has it.
func (c Client) Domain(ctx context.Context, name string) (*Domain, error) {
	return ask[*Domain](ctx, c, "domain", name)
}

// Seed stores objects without EPP. It does not write ROIDs back.
func (c Client) Seed(ctx context.Context, objects ...Object) error {
	entries := make([]entry, len(objects))
	for i, o := range objects {
		entries[i] = objectEntry(o)
	}
	return tell(ctx, c, "seed", entries)
}

// Legal takes a legal action on domains.
func (c Client) Legal(ctx context.Context, action LegalAction, cause Cause, domains ...string) error {
	return tell(ctx, c, "legal", legalRequest{action, cause, domains})
}

// Edit applies a change by the staff.
func (c Client) Edit(ctx context.Context, e Edit) error { return tell(ctx, c, "edit", e) }

// Purge removes objects at once.
func (c Client) Purge(ctx context.Context, cause Cause, refs ...Ref) error {
	return tell(ctx, c, "purge", purgeRequest{cause, refs})
}

// Decide approves or denies the command that waits on an object.
func (c Client) Decide(ctx context.Context, ref Ref, approve bool) error {
	return tell(ctx, c, "decide", objectRequest{Object: ref, Approve: approve})
}

// RequestTransfer asks for an object as another registrar.
func (c Client) RequestTransfer(ctx context.Context, ref Ref, gaining string) error {
	return tell(ctx, c, "request-transfer", objectRequest{Object: ref, Gaining: gaining})
}

// EndTransfer ends a pending transfer.
func (c Client) EndTransfer(ctx context.Context, ref Ref, status TransferStatus) error {
	return tell(ctx, c, "end-transfer", objectRequest{Object: ref, Status: status})
}

// Advance moves the registry's clock forward.
func (c Client) Advance(ctx context.Context, d time.Duration) error {
	return tell(ctx, c, "advance", d)
}

// Announce tells every account about a maintenance event.
func (c Client) Announce(ctx context.Context, m Maintenance) error {
	return tell(ctx, c, "announce", m)
}

// Notify queues a message that has only text.
func (c Client) Notify(ctx context.Context, account, text string) error {
	return tell(ctx, c, "notify", accountRequest{Account: account, Text: text})
}

// Enqueue queues raw frames.
func (c Client) Enqueue(ctx context.Context, account string, frames ...Raw) error {
	return tell(ctx, c, "enqueue", accountRequest{Account: account, Frames: frames})
}

// SetBalance makes an account prepaid, with this balance.
func (c Client) SetBalance(ctx context.Context, account string, balance Money) error {
	return tell(ctx, c, "balance", accountRequest{Account: account, Amount: balance})
}

// LowBalance queues a low-balance warning.
func (c Client) LowBalance(ctx context.Context, account string, threshold Money) error {
	return tell(ctx, c, "low-balance", accountRequest{Account: account, Amount: threshold})
}

// SetPolicy replaces the policy.
func (c Client) SetPolicy(ctx context.Context, p Policy) error { return tell(ctx, c, "policy", p) }

// SetFaults replaces the standing faults.
func (c Client) SetFaults(ctx context.Context, f Faults) error { return tell(ctx, c, "faults", f) }

// Inject arms a fault.
func (c Client) Inject(ctx context.Context, f Fault) error { return tell(ctx, c, "inject", f) }

// ClearInjected disarms every injected fault.
func (c Client) ClearInjected(ctx context.Context) error {
	return tell(ctx, c, "clear-injected", nothing{})
}

// DropConnections closes every open connection.
func (c Client) DropConnections(ctx context.Context) error {
	return tell(ctx, c, "drop-connections", nothing{})
}

// ExpireSessions logs every session out but keeps it connected.
func (c Client) ExpireSessions(ctx context.Context) error {
	return tell(ctx, c, "expire-sessions", nothing{})
}

func tell(ctx context.Context, c Client, name string, in any) error {
	_, err := ask[nothing](ctx, c, name, in)
	return err
}

func ask[Out any](ctx context.Context, c Client, name string, in any) (out Out, err error) {
	body, err := json.Marshal(in)
	if err != nil {
		return out, err
	}
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, strings.TrimSuffix(c.URL, "/")+"/"+name, bytes.NewReader(body))
	if err != nil {
		return out, err
	}
	req.Header.Set("Authorization", "Bearer "+c.Token)
	resp, err := http.DefaultClient.Do(req)
	if err != nil {
		return out, fmt.Errorf("cannot reach the sandbox: %w", err)
	}
	defer resp.Body.Close()
	if resp.StatusCode != http.StatusOK {
		reason, _ := io.ReadAll(io.LimitReader(resp.Body, 4096)) // Whatever arrived is the best explanation.
		return out, fmt.Errorf("the sandbox refused: %s", bytes.TrimSpace(reason))
	}
	err = json.NewDecoder(resp.Body).Decode(&out)
	return out, err
}
