package eppclient

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"net"
)

// Dial connects to a registry and reads its greeting. The caller goes on with
// [Session.Login], and must close the session. The context covers only the
// dialling. A failure to connect is a [*DialError].
func Dial(ctx context.Context, config Config) (*Session, error) {
	config, err := config.withDefaults()
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, config.DialTimeout)
	defer cancel()

	var dialer net.Dialer
	network := "tcp"
	if source := config.SourceAddress.Unmap(); source.IsValid() {
		dialer.LocalAddr = &net.TCPAddr{IP: source.AsSlice(), Zone: source.Zone()}
		network = "tcp6"
		if source.Is4() {
			network = "tcp4"
		}
	}
	tcp, err := dialer.DialContext(ctx, network, config.Address)
	if err != nil {
		return nil, newDialError(StageTCP, config.Address, err)
	}

	host, _, _ := net.SplitHostPort(config.Address)
	transport := &coalescingConn{Conn: tcp}
	conn := tls.Client(transport, &tls.Config{
		MinVersion:           tls.VersionTLS12,
		RootCAs:              config.TLS.RootCAs,
		ServerName:           cmp.Or(config.TLS.ServerName, host),
		GetClientCertificate: config.TLS.GetClientCertificate,
		// Otherwise crypto/tls cuts early frames into small records, and some
		// servers drop a frame that does not come in one read.
		DynamicRecordSizingDisabled: true,
	})
	if err := conn.HandshakeContext(ctx); err != nil {
		_ = tcp.Close()
		return nil, newDialError(StageTLS, config.Address, err)
	}

	s := newSession(conn, transport, config)
	frame, err := s.nextFrame(ctx, config.DialTimeout)
	if err == nil {
		err = s.acceptGreeting("connection", frame)
	}
	if err != nil {
		s.abort(err)
		return nil, newDialError(StageGreeting, config.Address, err)
	}
	return s, nil
}

func newDialError(stage Stage, address string, err error) *DialError {
	return &DialError{Stage: stage, Address: address, Hint: likelyCauses(stage, err), Err: err}
}

func likelyCauses(stage Stage, err error) string {
	_, unverified := errors.AsType[*tls.CertificateVerificationError](err)
	_, notTLS := errors.AsType[tls.RecordHeaderError](err)
	switch code := CodeOf(err); {
	case errors.Is(err, context.Canceled):
		return ""
	case code == CodeAuthenticationError:
		return "check the client id, the password and the client certificate; repeated attempts can lock the account"
	case code == CodeAuthenticationErrorClosing:
		return "either the credentials are wrong or the account has too many sessions"
	case code == CodeCommandFailedClosing, code == CodeSessionLimitExceeded:
		return "the account may have too many sessions; wait before trying again"
	case code != 0, stage == StageLogin:
		return ""
	case stage == StageTCP:
		return "check the host and port, the firewall, and that the registry's allow-list has this source address"
	case unverified:
		return "check the host name, and give the registry's CA file if its authority is private"
	case notTLS:
		return "the server did not answer in TLS: check the port and the registry's allow-list"
	}
	// Under TLS 1.3 a refused client certificate shows only when the greeting is read.
	return "likely causes: a missing, expired or unregistered client certificate, a source address " +
		"that is not on the registry's allow-list, too many sessions, or a port that does not serve EPP"
}
