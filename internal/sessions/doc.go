// Package sessions shares each registry account's EPP sessions among the
// poller, the workflows and the command line, in every process.
//
// [Pool.Do] lends a [Reader], which can only ask. Commands that change something
// go through package command.
//
// An account has as many slots as it may have sessions, and each slot is an
// advisory lock in PostgreSQL. A process that finds them all taken files a
// request there, and a holder logs out to make room. The rate limit is a
// timetable in the same database.
package sessions
