// Package notifier shows alerts on Slack, receives the presses of their
// buttons, and sends events to webhooks.
//
// It keeps nothing and makes one attempt per call: order, pace and retries are
// the caller's. It is for eppflow's own worker, and not a library.
package notifier
