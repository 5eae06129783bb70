package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"maps"
	"net"
	"sync/atomic"
	"time"

	"github.com/jmoiron/sqlx"
	"github.com/lib/pq"
)

// connector opens connections and gives them their settings. It does that with
// a statement, because PgBouncer refuses them as startup parameters.
type connector struct {
	config   pq.Config
	settings map[string]string
	// opened, if set, is given the socket of each new connection.
	opened func(*socket)
}

// with returns a connector that has more settings.
func (c connector) with(settings map[string]string) connector {
	c.settings = maps.Clone(c.settings)
	maps.Copy(c.settings, settings)
	return c
}

func (c connector) open() *sqlx.DB { return sqlx.NewDb(sql.OpenDB(c), "postgres") }

func (connector) Driver() driver.Driver { return pq.Driver{} }

func (c connector) Connect(ctx context.Context) (driver.Conn, error) {
	plain, err := pq.NewConnectorConfig(c.config)
	if err != nil {
		return nil, fmt.Errorf("database.url: %w", err)
	}
	keeper := new(socketKeeper)
	plain.Dialer(keeper)
	conn, err := plain.Connect(ctx)
	if err != nil {
		return nil, err
	}
	socket := keeper.last.Load()
	if err := c.prepare(conn, socket); err != nil {
		_ = conn.Close()
		return nil, err
	}
	if c.opened != nil {
		c.opened(socket)
	}
	return conn, nil
}

// prepare applies the settings, and notes which of the server's processes is behind the socket.
func (c connector) prepare(conn driver.Conn, s *socket) error {
	query := `SELECT pg_backend_pid(), now()`
	for name, value := range c.settings {
		query += fmt.Sprintf(`, set_config(%s, %s, false)`, pq.QuoteLiteral(name), pq.QuoteLiteral(value))
	}
	if err := s.SetDeadline(time.Now().Add(c.config.ConnectTimeout)); err != nil {
		return err
	}
	rows, err := conn.(driver.QueryerContext).QueryContext(context.Background(), query, nil)
	if err != nil {
		return err
	}
	row := make([]driver.Value, len(rows.Columns()))
	if err := errors.Join(rows.Next(row), rows.Close()); err != nil {
		return err
	}
	s.pid, _ = row[0].(int64)
	s.openedAt, _ = row[1].(time.Time)
	return s.SetDeadline(time.Time{})
}

// socketKeeper keeps the socket that it dialled last. lib/pq prefers DialContext
// to a dialer's other methods, and dials again to cancel a query.
type socketKeeper struct {
	dialer
	last atomic.Pointer[socket]
}

func (k *socketKeeper) DialContext(ctx context.Context, network, address string) (net.Conn, error) {
	conn, err := k.dialer.DialContext(ctx, network, address)
	if err != nil {
		return nil, err
	}
	s := &socket{Conn: conn}
	k.last.Store(s)
	return s, nil
}
