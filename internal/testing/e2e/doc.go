// Package e2e tests eppflow whole, as an operator uses it: through its commands,
// on real PostgreSQL and Temporal, with the sandbox registry and a loopback Slack.
package e2e
