package objectsync_test

import (
	"testing"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/enginetest"
)

func TestHoldCountsWhileItsMessageIsOnlyStored(t *testing.T) {
	r := newRig(t)
	r.seedHost()
	r.Observe(registrar.Object{Ref: registrar.Ref{Type: registrar.Domain, Name: "shop.example"}})
	enginetest.StoreCourtOrder(t, r.Ingester, "shop.example")
	r.sync(`hosts: {name: ns1.shop.example, addresses: [192.0.2.2]}`, registrar.SyncBlocked, "legal hold")
	r.wantHost(ns1, "192.0.2.1", false)
}
