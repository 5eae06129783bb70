package profiletest

import (
	"encoding/xml"
	"os"
	"testing"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/profile/catalog"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// PublicReply reads a file under samples/responses.
func PublicReply(t *testing.T, name string) *eppclient.Response {
	t.Helper()
	reply, err := eppclient.ParseResponse(publicFrame(t, name), time.UTC)
	if err != nil {
		t.Fatal(err)
	}
	return reply
}

// ProfileOfGreeting names the profile that a greeting under samples/responses selects.
func ProfileOfGreeting(t *testing.T, name string) profile.Name {
	t.Helper()
	var greeting struct {
		ServerID   string   `xml:"greeting>svID"`
		Objects    []string `xml:"greeting>svcMenu>objURI"`
		Extensions []string `xml:"greeting>svcMenu>svcExtension>extURI"`
	}
	if err := xml.Unmarshal(publicFrame(t, name), &greeting); err != nil {
		t.Fatal(err)
	}
	return catalog.Recognise(registrar.Greeting{ServerID: greeting.ServerID, Objects: greeting.Objects, Extensions: greeting.Extensions}).Name
}

func publicFrame(t *testing.T, name string) []byte {
	t.Helper()
	frame, err := os.ReadFile(testenv.Shared(t, "epp/samples/responses/"+name))
	if err != nil {
		t.Fatal(err)
	}
	return frame
}
