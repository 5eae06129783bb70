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
