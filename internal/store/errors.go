package store

import (
	"database/sql/driver"
	"errors"
	"io"
	"net"

	"github.com/lib/pq"
)

// ErrReadOnly says what to do about a database that takes no writes.
var ErrReadOnly = errors.New("the database is read-only: point database.url at the primary, not at a standby")

// IsReadOnly reports whether a write failed because the database takes none.
func IsReadOnly(err error) bool { return hasCode(err, "read_only_sql_transaction") }

func hasCode(err error, name string) bool {
	pqErr, ok := errors.AsType[*pq.Error](err)
	return ok && pqErr.Code.Name() == name
}

// IsOutage reports whether the database is out of reach or cannot work for now,
// so that the same query may succeed later.
func IsOutage(err error) bool {
	if pqErr, ok := errors.AsType[*pq.Error](err); ok {
		// Connection exception, insufficient resources, operator intervention.
		class := pqErr.Code.Class()
		return class == "08" || class == "53" || class == "57"
	}
	_, network := errors.AsType[net.Error](err)
	return network || errors.Is(err, driver.ErrBadConn) || errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF)
}

func isConflict(err error) bool {
	pqErr, ok := errors.AsType[*pq.Error](err)
	if !ok {
		return false
	}
	name := pqErr.Code.Name()
	return name == "deadlock_detected" || name == "serialization_failure" || name == "unique_violation"
}

// IsBadData reports whether the database refused the values themselves, so that
// sending them again cannot help. An outage is never bad data.
func IsBadData(err error) bool {
	pqErr, ok := errors.AsType[*pq.Error](err)
	if !ok {
		return false
	}
	// Data exception, integrity constraint violation, program limit exceeded.
	class := pqErr.Code.Class()
	return class == "22" || class == "23" || class == "54"
}

// IsRefusal reports whether the server is up and turns us away: the password is
// wrong, the database does not exist, a privilege is missing, or the
// connections are not fit for eppflow.
func IsRefusal(err error) bool {
	pqErr, ok := errors.AsType[*pq.Error](err)
	if !ok {
		return errors.Is(err, pq.ErrSSLNotSupported) || errors.Is(err, ErrSharedSessions) ||
			errors.Is(err, ErrFewConnections) || errors.Is(err, ErrReadOnly)
	}
	class := pqErr.Code.Class()
	return class == "28" || class == "3D" || class == "42"
}
