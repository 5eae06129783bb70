// Package loopback finds and checks TCP ports on 127.0.0.1.
package loopback

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"net"
	"strconv"
	"syscall"
)

// Host is the only address on which the development stack listens.
const Host = "127.0.0.1"

// ErrBusy means that another program listens on a port.
var ErrBusy = errors.New("already in use")

// Address returns the host:port form of a port.
func Address(port int) string {
	return net.JoinHostPort(Host, strconv.Itoa(port))
}

// Listen listens on a port, or on a free one if port is 0.
func Listen(port int) (net.Listener, error) {
	listener, err := net.Listen("tcp", Address(port))
	if errors.Is(err, syscall.EADDRINUSE) {
		return nil, fmt.Errorf("port %d is %w", port, ErrBusy)
	}
	return listener, err
}

// Port returns the port of a TCP listener.
func Port(listener net.Listener) int {
	return listener.Addr().(*net.TCPAddr).Port
}

// Claim checks that a port is free, or picks a free one if port is 0, for a
// server that must open its own socket.
func Claim(port int) (int, error) {
	if port == 0 {
		return pick()
	}
	listener, err := Listen(port)
	if err != nil {
		return 0, err
	}
	return port, listener.Close()
}

// pick chooses below the range from which the kernel gives ports to outgoing
// connections, so that none takes the port while its server starts or restarts.
func pick() (port int, err error) {
	const first, count, tries = 20000, 12000, 100
	for range tries {
		port, err = Claim(first + rand.IntN(count))
		if !errors.Is(err, ErrBusy) {
			break
		}
	}
	return port, err
}
