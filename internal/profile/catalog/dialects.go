// Package catalog lists the registries that eppflow knows.
package catalog

import (
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/profile/centralnic"
	"github.com/eppflow/eppflow/internal/profile/eurid"
	"github.com/eppflow/eppflow/internal/profile/fred"
	"github.com/eppflow/eppflow/internal/profile/iis"
	"github.com/eppflow/eppflow/internal/profile/nicat"
	"github.com/eppflow/eppflow/internal/profile/nominet"
	"github.com/eppflow/eppflow/internal/profile/registrobr"
	"github.com/eppflow/eppflow/internal/profile/sidn"
	"github.com/eppflow/eppflow/internal/profile/switchch"
	"github.com/eppflow/eppflow/internal/profile/verisign"
)

// Dialects are offered every poll message, whichever account it came from:
// a reseller passes on the messages of many registries.
var Dialects = []interpret.Dialect{
	centralnic.ReadPoll,
	eurid.ReadPoll,
	fred.ReadPoll,
	iis.ReadPoll,
	nicat.ReadPoll,
	nominet.ReadPoll,
	registrobr.ReadPoll,
	sidn.ReadPoll,
	switchch.ReadPoll,
	verisign.ReadPoll,
}
