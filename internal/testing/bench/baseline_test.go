package bench

import (
	"net"
	"net/url"
	"os/exec"
	"strings"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// timeLoop returns the rate of a loop that only stores frames, from the first delivery to the last ack.
func (s *site) timeLoop(messages int, loop func(account string)) float64 {
	_, err := s.DB.Exec(`DROP TABLE IF EXISTS baseline; CREATE TABLE baseline (number bigserial PRIMARY KEY, id text NOT NULL, frame text NOT NULL)`)
	s.Must(err)
	s.queueRoutine(s.accounts[0], messages, smallPortfolio)
	started := time.Now()
	loop(s.accounts[0])
	if stored := s.Count(`SELECT count(*) FROM baseline`); stored != messages {
		s.b.Fatalf("the loop stored %d of %d messages", stored, messages)
	}
	acks := s.registry.Commands("poll:ack")
	return float64(messages) / acks[len(acks)-1].At.Sub(s.firstDelivery(started)).Seconds()
}

// drainWithNetEPP is the baseline: request, one INSERT, ack.
func (s *site) drainWithNetEPP(messages int) float64 {
	return s.timeLoop(messages, func(account string) {
		host, port, err := net.SplitHostPort(s.registry.Addr())
		s.Must(err)
		script := exec.Command(testenv.Tool(s.b, "perl"), "testdata/drain.pl", host, port, s.registry.CAFile, account, sandboxtest.PasswordX, s.dataSource())
		if output, err := script.CombinedOutput(); err != nil {
			s.b.Fatalf("the baseline needs libnet-epp-perl and libdbd-pg-perl: %v\n%s", err, output)
		}
	})
}

// dataSource spells the database's URL for DBD::Pg.
func (s *site) dataSource() string {
	u, err := url.Parse(s.DatabaseURL)
	s.Must(err)
	password, _ := u.User.Password()
	return strings.Join([]string{
		"host=" + u.Hostname(), "port=" + u.Port(), "dbname=" + u.Path[1:], "user=" + u.User.Username(), "password=" + password, "sslmode=disable",
	}, ";")
}

// drainBare shows what the machine allows: the baseline's one INSERT, but pipelined,
// in Go and inside the registry's own process.
func (s *site) drainBare(messages int) float64 {
	return s.timeLoop(messages, func(account string) {
		ctx := s.b.Context()
		insert, err := s.DB.Prepare(`INSERT INTO baseline (id, frame) VALUES ($1, $2)`)
		s.Must(err)
		defer insert.Close()
		session, err := eppclient.Dial(ctx, eppclient.Config{Address: s.registry.Addr(), TLS: eppclient.TLS{RootCAs: s.registry.ClientTLS().RootCAs}})
		s.Must(err)
		defer session.Close()
		_, err = session.Login(ctx, eppclient.Credentials{ClientID: account, Password: eppclient.NewSecret(sandboxtest.PasswordX)})
		s.Must(err)
		message, err := session.Poll(ctx)
		for err == nil && message != nil {
			_, err = insert.Exec(message.ID, string(message.Raw))
			if err == nil {
				message, _, err = session.AckAndPoll(ctx, message.ID)
			}
		}
		s.Must(err)
	})
}
