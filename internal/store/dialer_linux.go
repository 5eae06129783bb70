package store

import "syscall"

// tcpUserTimeout is TCP_USER_TIMEOUT, which package syscall lacks on some architectures.
const tcpUserTimeout = 0x12

// limitRetransmission covers what keep-alive does not: a query that was never
// acknowledged, which Linux would send again for a quarter of an hour.
func limitRetransmission(_, _ string, socket syscall.RawConn) error {
	return socket.Control(func(fd uintptr) {
		// A Unix socket refuses the option, and has no need of it.
		_ = syscall.SetsockoptInt(int(fd), syscall.IPPROTO_TCP, tcpUserTimeout, int(deadAfter.Milliseconds()))
	})
}
