package sessions

import (
	"time"
)

// timing holds the waits that tests shorten.
type timing struct {
	// frozenAfter is how long a frozen process keeps its slots. Its sockets count
	// at the registry, so this outlasts the usual idle limit of two minutes.
	frozenAfter time.Duration
	// grace lets a holder that lost a slot's lock notice and hang up.
	grace time.Duration
	// restartGrace does so after a restart of PostgreSQL, which every holder may have survived.
	restartGrace time.Duration
	// firstBackoff is the wait after one failure to connect.
	firstBackoff time.Duration
	// loginRetry is the time between tries of credentials that were refused.
	loginRetry time.Duration
	// outageAlert is how long a registry is unreachable before people are told.
	outageAlert time.Duration
}

func defaultTiming() timing {
	return timing{
		frozenAfter:  150 * time.Second,
		grace:        2 * time.Second,
		restartGrace: 15 * time.Second,
		firstBackoff: 250 * time.Millisecond,
		loginRetry:   time.Hour,
		outageAlert:  5 * time.Minute,
	}
}

// bookkeepingTimeout bounds a database call that no caller waits for.
const bookkeepingTimeout = 5 * time.Second
