package eppclient

import (
	"cmp"
	"context"
	"fmt"
	"strconv"
	"strings"
	"sync"
	"time"
)

// do sends a command and waits for its reply. A refusal is an error.
func (s *Session) do(ctx context.Context, c *command) (*Response, error) {
	if err := s.takeTurn(ctx, c); err != nil {
		return nil, err
	}
	defer s.endTurn()
	if err := s.send(ctx, c); err != nil {
		return nil, err
	}
	return s.receive(ctx, c)
}

func (s *Session) takeTurn(ctx context.Context, c *command) error {
	if c.err != nil {
		return c.notSent(c.err)
	}
	if s.link == nil { // in Validate
		_, err := s.compose(c)
		return c.notSent(cmp.Or(err, context.Canceled))
	}
	select {
	case s.turn <- struct{}{}:
		return nil
	case <-ctx.Done():
		return c.notSent(ctx.Err())
	}
}

func (s *Session) endTurn() { <-s.turn }

func (s *Session) send(ctx context.Context, c *command) error {
	frame, err := s.prepare(ctx, c)
	if err != nil {
		return err
	}
	return s.write(ctx, c, frame, nil)
}

// sendPair sends two commands in one write, unless BeforeCommand holds the
// second back: the first must keep the time that a rate limit gave it.
// After an error of the first, nothing more is to be sent or received.
func (s *Session) sendPair(ctx context.Context, first, second *command) (firstErr, secondErr error) {
	const longestHold = time.Millisecond
	firstFrame, err := s.prepare(ctx, first)
	if err != nil {
		return err, nil
	}
	writeFirst := sync.OnceValue(func() error { return s.write(ctx, first, firstFrame, nil) })
	stillHeld := func() bool { return true }
	if s.config.BeforeCommand != nil {
		stillHeld = time.AfterFunc(longestHold, func() { _ = writeFirst() }).Stop
	}
	secondFrame, secondErr := s.prepare(ctx, second)
	if stillHeld() && secondErr == nil {
		return s.write(ctx, first, firstFrame, secondFrame), nil
	}
	firstErr = writeFirst()
	if firstErr == nil && secondErr == nil {
		secondErr = s.write(ctx, second, secondFrame, nil)
	}
	return firstErr, secondErr
}

// prepare returns a command's frame once it may be written.
func (s *Session) prepare(ctx context.Context, c *command) ([]byte, error) {
	if c.clTRID == "" && !c.isHello() {
		s.sequence++
		c.clTRID = s.idPrefix + strconv.Itoa(s.sequence)
	}
	document, err := s.compose(c)
	if err != nil {
		return nil, c.notSent(err)
	}
	frame, err := encodeFrame(document)
	if err == nil {
		err = s.awaitClearance(ctx)
	}
	if err != nil {
		return nil, c.notSent(err)
	}
	s.trace(Sent, document, c.secrets)
	return frame, nil
}

// write sends c's frame, and the next if that is not nil. It reports a failure as c's.
func (s *Session) write(ctx context.Context, c *command, frame, next []byte) error {
	stop := context.AfterFunc(ctx, func() { s.abort(ctx.Err()) })
	defer stop()
	sent, err := s.link.write(ctx, frame, next)
	if err == nil {
		return nil
	}
	s.abort(err)
	if !sent {
		return c.notSent(s.cause)
	}
	return c.unanswered(s.cause)
}

// awaitClearance runs the hook, and looks again afterwards as it may have waited long.
func (s *Session) awaitClearance(ctx context.Context) error {
	if err := s.obstacle(ctx); err != nil || s.config.BeforeCommand == nil {
		return err
	}
	if err := s.config.BeforeCommand(ctx); err != nil {
		return err
	}
	return s.obstacle(ctx)
}

func (s *Session) obstacle(ctx context.Context) error {
	if !s.Usable() {
		// Not wrapped: an earlier command's cancellation or refusal is not this one's.
		return fmt.Errorf("%w: %s", ErrClosed, s.cause.Error())
	}
	return ctx.Err()
}

func (s *Session) receive(ctx context.Context, c *command) (*Response, error) {
	frame, err := s.nextFrame(ctx, s.config.CommandTimeout)
	if err != nil {
		return nil, c.unanswered(err)
	}
	r := s.readReply(frame, c)
	if err := s.checkAnswers(r, c); err != nil {
		s.abort(err)
		return nil, c.unanswered(err)
	}
	return s.settle(r, c)
}

// checkAnswers makes sure that r is the reply to c.
func (s *Session) checkAnswers(r *Response, c *command) error {
	// A queued message must never block the queue, even if it has no readable
	// code or carries the clTRID of the command that once caused it.
	message := c.name == pollRequest && carriesMessage(r)
	switch {
	case r.Code == 0 && !message:
		return r.missingCode()
	case r.ClTRID == "" || r.ClTRID == c.clTRID:
		return nil
	case message && !strings.HasPrefix(r.ClTRID, s.idPrefix):
		return nil
	}
	return fmt.Errorf("%w: it answers clTRID %.64q", ErrBadReply, r.ClTRID)
}

// settle acts on the result code.
func (s *Session) settle(r *Response, c *command) (*Response, error) {
	if r.Code.EndsSession() && s.end(fmt.Errorf("the server answered %w", r.Code)) {
		_ = s.link.close()
	}
	if r.Code.Success() || r.Code == 0 {
		return r, nil
	}
	return nil, c.refused(r)
}

func (s *Session) trace(direction Direction, root *Element, secrets []Secret) {
	if s.config.Trace != nil {
		s.config.Trace(direction, masked(root, secrets).String())
	}
}
