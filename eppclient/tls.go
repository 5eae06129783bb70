package eppclient

import (
	"cmp"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"time"
)

// TLS is the material for a connection. The server is always verified.
type TLS struct {
	// RootCAs are the authorities to trust; nil means the system's.
	RootCAs *x509.CertPool
	// ServerName is the name to verify, when it is not the host in the address.
	ServerName string
	// GetClientCertificate supplies the client certificate. It is a function
	// because crypto/tls withholds a listed certificate when the server does
	// not name its issuer, as many registries do not.
	GetClientCertificate func(*tls.CertificateRequestInfo) (*tls.Certificate, error)
	// AllowLegacy also accepts TLS 1.0 and 1.1, RSA key exchange, and the old
	// CBC and 3DES ciphers. Without it, TLS 1.2 is the oldest version spoken.
	AllowLegacy bool
}

func (t TLS) clientConfig(host string) *tls.Config {
	config := &tls.Config{
		MinVersion:           tls.VersionTLS12,
		RootCAs:              t.RootCAs,
		ServerName:           cmp.Or(t.ServerName, host),
		GetClientCertificate: t.GetClientCertificate,
		// Otherwise crypto/tls cuts early frames into small records, and some
		// servers drop a frame that does not come in one read.
		DynamicRecordSizingDisabled: true,
	}
	if t.AllowLegacy {
		config.MinVersion = tls.VersionTLS10
		for _, suite := range slices.Concat(tls.CipherSuites(), tls.InsecureCipherSuites()) {
			if !strings.Contains(suite.Name, "RC4") {
				config.CipherSuites = append(config.CipherSuites, suite.ID)
			}
		}
	}
	return config
}

// LoadTLS reads PEM files, each of which is optional. Without keyFile the key
// is expected in certFile. The client certificate is read again for each
// connection, so a renewed one is used without a restart.
func LoadTLS(caFile, certFile, keyFile string) (TLS, error) {
	return LoadTLSWithPassphrase(caFile, certFile, keyFile, Secret{})
}

// LoadTLSWithPassphrase is [LoadTLS] for a key that may be encrypted, as
// PKCS #8 or in the older form with a Proc-Type header.
func LoadTLSWithPassphrase(caFile, certFile, keyFile string, passphrase Secret) (TLS, error) {
	var t TLS
	if caFile != "" {
		pem, err := os.ReadFile(caFile)
		if err != nil {
			return TLS{}, fmt.Errorf("read the CA file: %w", err)
		}
		t.RootCAs = x509.NewCertPool()
		if !t.RootCAs.AppendCertsFromPEM(pem) {
			return TLS{}, fmt.Errorf("the CA file %s holds no PEM certificate", caFile)
		}
	}
	if certFile == "" {
		if keyFile != "" {
			return TLS{}, errors.New("a client key needs a client certificate")
		}
		return t, nil
	}
	t.GetClientCertificate = func(*tls.CertificateRequestInfo) (*tls.Certificate, error) {
		cert, err := loadKeyPair(certFile, cmp.Or(keyFile, certFile), passphrase)
		if err != nil {
			return nil, fmt.Errorf("load the client certificate %s: %w", certFile, err)
		}
		return &cert, nil
	}
	if _, err := t.GetClientCertificate(nil); err != nil {
		return TLS{}, err
	}
	return t, nil
}

// Warnings returns the reasons why a registry may refuse the client certificate,
// if there is one, now or within 30 days: its dates, or no clientAuth usage.
// It also warns of AllowLegacy.
func (t TLS) Warnings(now time.Time) []string {
	warnings := t.clientWarnings(now)
	if t.AllowLegacy {
		warnings = append(warnings, "old TLS versions and ciphers are allowed, and they are weak; turn this off when the registry no longer needs it")
	}
	return warnings
}

func (t TLS) clientWarnings(now time.Time) []string {
	if t.GetClientCertificate == nil {
		return nil
	}
	cert, err := t.GetClientCertificate(&tls.CertificateRequestInfo{})
	if err != nil {
		return []string{err.Error()}
	}
	if cert == nil || len(cert.Certificate) == 0 {
		return nil
	}
	leaf, err := x509.ParseCertificate(cert.Certificate[0])
	if err != nil {
		return []string{"the client certificate is unreadable: " + err.Error()}
	}
	return certificateWarnings(leaf, now)
}

func certificateWarnings(cert *x509.Certificate, now time.Time) []string {
	const notice = 30 * 24 * time.Hour
	var warnings []string
	switch {
	case now.Before(cert.NotBefore):
		warnings = append(warnings, "the client certificate is not valid before "+cert.NotBefore.Format(time.RFC3339))
	case now.After(cert.NotAfter):
		warnings = append(warnings, "the client certificate expired on "+cert.NotAfter.Format(time.DateOnly))
	case cert.NotAfter.Sub(now) < notice:
		warnings = append(warnings, "the client certificate expires on "+cert.NotAfter.Format(time.DateOnly))
	}
	// A certificate that lists no usages is good for all of them.
	restricted := len(cert.ExtKeyUsage)+len(cert.UnknownExtKeyUsage) > 0
	if restricted && !slices.Contains(cert.ExtKeyUsage, x509.ExtKeyUsageClientAuth) &&
		!slices.Contains(cert.ExtKeyUsage, x509.ExtKeyUsageAny) {
		warnings = append(warnings, "the client certificate lacks the clientAuth usage, which registries may require")
	}
	return warnings
}
