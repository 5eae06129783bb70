package sandbox

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/pem"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"os"
	"path/filepath"
	"time"
)

// The files in Config.CertDir.
const (
	CAFile         = "ca.pem"
	ClientCertFile = "client.pem"
	ClientKeyFile  = "client-key.pem"
	serverCertFile = "server.pem"
	serverKeyFile  = "server-key.pem"
)

// certificateFiles has the CA last: once it exists, the set is complete.
var certificateFiles = []string{serverCertFile, serverKeyFile, ClientCertFile, ClientKeyFile, CAFile}

type certificates struct {
	roots          *x509.CertPool
	server, client tls.Certificate
}

// ClientTLS returns a configuration that trusts the registry and holds a client certificate.
func (r *Registry) ClientTLS() *tls.Config {
	return &tls.Config{
		MinVersion:           tls.VersionTLS12,
		RootCAs:              r.certs.roots,
		GetClientCertificate: func(*tls.CertificateRequestInfo) (*tls.Certificate, error) { return &r.certs.client, nil },
	}
}

func (c *certificates) serverConfig(f Faults) *tls.Config {
	cfg := &tls.Config{MinVersion: tls.VersionTLS12, Certificates: []tls.Certificate{c.server}, SessionTicketsDisabled: true}
	switch f.OldTLS {
	case OldVersions:
		cfg.MinVersion, cfg.MaxVersion = tls.VersionTLS10, tls.VersionTLS11
	case OldCiphers:
		cfg.MaxVersion, cfg.CipherSuites = tls.VersionTLS12, []uint16{tls.TLS_ECDHE_ECDSA_WITH_AES_128_CBC_SHA256}
	}
	switch {
	case f.UnlistedIssuer:
		cfg.ClientAuth, cfg.ClientCAs = tls.RequireAnyClientCert, x509.NewCertPool()
		cfg.ClientCAs.AddCert(c.server.Leaf) // A name that issued nothing.
		cfg.VerifyConnection = func(s tls.ConnectionState) error {
			_, err := s.PeerCertificates[0].Verify(x509.VerifyOptions{
				Roots: c.roots, KeyUsages: []x509.ExtKeyUsage{x509.ExtKeyUsageClientAuth},
			})
			return err
		}
	case f.RequireClientCert:
		cfg.ClientAuth, cfg.ClientCAs = tls.RequireAndVerifyClientCert, c.roots
	}
	return cfg
}

func openCertificates(dir string) (*certificates, error) {
	files, err := certificatePEMs(dir)
	if err != nil {
		return nil, fmt.Errorf("certificates: %w", err)
	}
	c := &certificates{roots: x509.NewCertPool()}
	if !c.roots.AppendCertsFromPEM(files[CAFile]) {
		return nil, fmt.Errorf("%s holds no certificate", filepath.Join(dir, CAFile))
	}
	if c.server, err = tls.X509KeyPair(files[serverCertFile], files[serverKeyFile]); err != nil {
		return nil, fmt.Errorf("%s: %w", filepath.Join(dir, serverCertFile), err)
	}
	if c.client, err = tls.X509KeyPair(files[ClientCertFile], files[ClientKeyFile]); err != nil {
		return nil, fmt.Errorf("%s: %w", filepath.Join(dir, ClientCertFile), err)
	}
	return c, nil
}

func certificatePEMs(dir string) (files map[string][]byte, err error) {
	if dir == "" {
		return generatePEMs()
	}
	if _, err := os.Stat(filepath.Join(dir, CAFile)); !errors.Is(err, fs.ErrNotExist) {
		files = map[string][]byte{}
		for _, name := range certificateFiles {
			if files[name], err = os.ReadFile(filepath.Join(dir, name)); err != nil {
				return nil, err
			}
		}
		return files, nil
	}
	if files, err = generatePEMs(); err != nil {
		return nil, err
	}
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return nil, err
	}
	for _, name := range certificateFiles {
		if err := os.WriteFile(filepath.Join(dir, name), files[name], 0o600); err != nil {
			return nil, err
		}
	}
	return files, nil
}

// generatePEMs throws the CA's key away, so that trusting the CA trusts nothing else.
func generatePEMs() (map[string][]byte, error) {
	ca := &x509.Certificate{IsCA: true, BasicConstraintsValid: true, KeyUsage: x509.KeyUsageCertSign}
	server := &x509.Certificate{
		KeyUsage: x509.KeyUsageDigitalSignature, ExtKeyUsage: []x509.ExtKeyUsage{x509.ExtKeyUsageServerAuth},
		DNSNames: []string{"localhost"}, IPAddresses: []net.IP{net.IPv4(127, 0, 0, 1), net.IPv6loopback},
	}
	client := &x509.Certificate{KeyUsage: x509.KeyUsageDigitalSignature, ExtKeyUsage: []x509.ExtKeyUsage{x509.ExtKeyUsageClientAuth}}

	files := map[string][]byte{}
	var caKey *ecdsa.PrivateKey
	for _, c := range []struct {
		template                *x509.Certificate
		name, certFile, keyFile string
	}{
		{ca, "CA", CAFile, ""},
		{server, "registry", serverCertFile, serverKeyFile},
		{client, "registrar", ClientCertFile, ClientKeyFile},
	} {
		key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
		if err != nil {
			return nil, err
		}
		if caKey == nil {
			caKey = key
		}
		c.template.Subject = pkix.Name{CommonName: "eppflow sandbox " + c.name}
		c.template.NotBefore, c.template.NotAfter = time.Now().Add(-day), time.Now().AddDate(10, 0, 0)
		der, err := x509.CreateCertificate(rand.Reader, c.template, ca, key.Public(), caKey)
		if err != nil {
			return nil, err
		}
		files[c.certFile] = pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: der})
		if c.keyFile == "" {
			continue
		}
		if der, err = x509.MarshalPKCS8PrivateKey(key); err != nil {
			return nil, err
		}
		files[c.keyFile] = pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: der})
	}
	return files, nil
}
