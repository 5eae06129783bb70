package centralnic

import "github.com/eppflow/eppflow/internal/profile"

// Profile is CentralNic's. Its commands are the IETF's, and its balance is [profile.CommonBalance].
var Profile = &profile.Profile{Name: "centralnic", Title: "CentralNic (.xyz and others)", Marks: []string{"urn:centralnic:"}}
