// Package sessions shares each registry account's EPP sessions among the
// poller, the workflows and the command line, in every process.
//
// [Pool.Do] lends a session for a query. [Pool.Transform] sends a command that
// changes something, and makes sure through the command journal that it takes
// effect once.
//
// An account has as many slots as it may have sessions, and each slot is an
// advisory lock in PostgreSQL. A process that finds them all taken files a
// request there, and a holder logs out to make room. The rate limit is a
// timetable in the same database.
package sessions
