// Package eppflow exports nothing. The worker is cmd/eppflow, and the EPP client
// for other programs is package eppclient.
package eppflow
