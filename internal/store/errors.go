package store

import (
	"database/sql/driver"
	"errors"
	"io"
	"net"

	"github.com/lib/pq"
)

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
// wrong, the database does not exist, or a privilege is missing.
func IsRefusal(err error) bool {
	pqErr, ok := errors.AsType[*pq.Error](err)
	if !ok {
		return errors.Is(err, pq.ErrSSLNotSupported)
	}
	class := pqErr.Code.Class()
	return class == "28" || class == "3D" || class == "42"
}
