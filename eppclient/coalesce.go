package eppclient

import (
	"net"
	"sync/atomic"
)

// coalescingConn lies under TLS, so that two frames can leave in one write and
// still have a record each. Some servers overlook a frame that shares its record.
type coalescingConn struct {
	net.Conn
	holdNext atomic.Bool // keep the next record until another follows
	held     []byte      // guarded by crypto/tls, which writes one record at a time
}

func (c *coalescingConn) Write(record []byte) (int, error) {
	hold := c.holdNext.Swap(false)
	if !hold && len(c.held) == 0 {
		return c.Conn.Write(record)
	}
	c.held = append(c.held, record...)
	if hold {
		return len(record), nil
	}
	_, err := c.Conn.Write(c.held)
	c.held = c.held[:0]
	if err != nil {
		return 0, err
	}
	return len(record), nil
}
