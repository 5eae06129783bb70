package postgres

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/user"
	"runtime"
	"strconv"
	"syscall"
)

// account is the user that the server runs as, since PostgreSQL refuses to run
// as root. A nil account is the current user.
type account struct{ uid, gid uint32 }

func unprivilegedAccount() (*account, error) {
	if os.Geteuid() != 0 {
		return nil, nil
	}
	for _, name := range []string{"postgres", "nobody"} {
		u, err := user.Lookup(name)
		if err != nil {
			continue
		}
		uid, uidErr := strconv.ParseInt(u.Uid, 10, 64)
		gid, gidErr := strconv.ParseInt(u.Gid, 10, 64)
		if err := errors.Join(uidErr, gidErr); err != nil {
			return nil, fmt.Errorf("user %s: %w", name, err)
		}
		return &account{uid: uint32(uid), gid: uint32(gid)}, nil
	}
	return nil, errors.New(`it does not run as root, and there is no user "postgres" or "nobody": run as an ordinary user`)
}

// command prepares a program that runs as the account and inherits handle.
func (a *account) command(handle *os.File, program string, args ...string) *exec.Cmd {
	cmd := exec.Command(program, args...)
	cmd.Dir = "/"
	cmd.ExtraFiles = []*os.File{handle}
	// The server must not see the caller's PG* variables and secrets.
	cmd.Env = []string{"LC_ALL=C", "TZ=UTC", "PATH=" + os.Getenv("PATH")}
	if a != nil {
		cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: a.uid, Gid: a.gid}}
	}
	return cmd
}

// pathTo returns the path by which a command reaches the folder behind handle.
// Going through the inherited descriptor gets past parents that the account
// may not enter, such as /root, without loosening their permissions.
func (a *account) pathTo(handle *os.File) string {
	if a != nil && runtime.GOOS == "linux" {
		return "/proc/self/fd/3"
	}
	return handle.Name()
}

// give makes the account the owner of paths.
func (a *account) give(paths ...string) error {
	if a == nil {
		return nil
	}
	for _, path := range paths {
		if err := os.Chown(path, int(a.uid), int(a.gid)); err != nil {
			return err
		}
	}
	return nil
}
