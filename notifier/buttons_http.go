package notifier

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"io"
	"maps"
	"net/http"
	"net/url"
	"sync"
	"time"

	"github.com/slack-go/slack"
)

const (
	maxInteractionBytes = 1 << 20
	// replayWindow is how far a request's signed time may be from ours, either
	// way. slack-go enforces it.
	replayWindow = 5 * time.Minute
)

// ServeHTTP takes the presses that Slack sends to the app's request URL.
func (b *receiver) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if r.Method != http.MethodPost {
		w.Header().Set("Allow", http.MethodPost)
		http.Error(w, "use POST", http.StatusMethodNotAllowed)
		return
	}
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxInteractionBytes))
	if err != nil {
		http.Error(w, "the body is too large or incomplete", http.StatusRequestEntityTooLarge)
		return
	}
	if err := b.verify(r.Header, body); err != nil {
		b.log.WarnContext(r.Context(), "refused a request for Slack buttons", "error", err)
		http.Error(w, "the signature is wrong, too old or already used", http.StatusUnauthorized)
		return
	}
	var interaction slack.InteractionCallback
	form, err := url.ParseQuery(string(body))
	if err != nil || json.Unmarshal([]byte(form.Get("payload")), &interaction) != nil {
		http.Error(w, "the payload is not a Slack interaction", http.StatusBadRequest)
		return
	}

	// Slack waits only three seconds, so the answer is completed before the work.
	w.Header().Set("Content-Length", "0")
	w.Header().Set("Connection", "close")
	w.WriteHeader(http.StatusOK)
	_ = http.NewResponseController(w).Flush() // without it the answer is only later
	b.handle(r.Context(), &interaction)
}

func (b *receiver) verify(header http.Header, body []byte) error {
	verifier, err := slack.NewSecretsVerifier(header, b.options.SigningSecret)
	if err != nil {
		return err
	}
	if _, err := verifier.Write(body); err != nil {
		return err
	}
	if err := verifier.Ensure(); err != nil {
		return err
	}
	if !b.seen.add(body) {
		return errors.New("the request was received before")
	}
	return nil
}

// seenRequests remembers requests for as long as their signatures hold.
type seenRequests struct {
	mu sync.Mutex
	at map[[sha256.Size]byte]time.Time
}

// add reports whether the request is new.
func (s *seenRequests) add(body []byte) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.at == nil {
		s.at = map[[sha256.Size]byte]time.Time{}
	}
	maps.DeleteFunc(s.at, func(_ [sha256.Size]byte, at time.Time) bool { return time.Since(at) > 2*replayWindow })
	hash := sha256.Sum256(body)
	_, known := s.at[hash]
	s.at[hash] = time.Now()
	return !known
}
