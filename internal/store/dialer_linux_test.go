package store

import (
	"net"
	"path/filepath"
	"syscall"
	"testing"
)

func dialOwnListener(t *testing.T, network, address string) net.Conn {
	t.Helper()
	listener, err := net.Listen(network, address)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = listener.Close() })
	conn, err := dialer{}.Dial(network, listener.Addr().String())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = conn.Close() })
	return conn
}

func TestConnectionsGiveUpOnASilentHost(t *testing.T) {
	socket, err := dialOwnListener(t, "tcp", "127.0.0.1:0").(*net.TCPConn).SyscallConn()
	if err != nil {
		t.Fatal(err)
	}
	for option, want := range map[int]int{tcpUserTimeout: 30_000, syscall.TCP_KEEPIDLE: 10, syscall.TCP_KEEPINTVL: 10, syscall.TCP_KEEPCNT: 2} {
		_ = socket.Control(func(fd uintptr) {
			if got, err := syscall.GetsockoptInt(int(fd), syscall.IPPROTO_TCP, option); got != want {
				t.Errorf("option %d is %d (%v), want %d", option, got, err, want)
			}
		})
	}
}

func TestDialerReachesAUnixSocket(t *testing.T) {
	dialOwnListener(t, "unix", filepath.Join(t.TempDir(), "s"))
}
