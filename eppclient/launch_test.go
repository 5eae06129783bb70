package eppclient

import (
	"errors"
	"strings"
	"testing"
	"time"
)

func TestLaunchAndTokenCommandsValidate(t *testing.T) {
	s, received := loggedIn(t, NamespaceLaunch, NamespaceAllocationToken)
	ctx, names, token := t.Context(), []string{"a.example"}, WithAllocationToken(NewSecret("abc123"))
	day := time.Date(2030, 1, 2, 1, 0, 0, 0, time.FixedZone("", 3600))
	_, _ = s.CheckClaims(ctx, names, LaunchPhase{})
	must(s.CreateDomain(ctx, DomainCreate{Name: names[0]}, token, WithClaimsNotice(LaunchPhase{"custom", "late"}, ClaimsNotice{"n1", "tmch", day, day.Add(-time.Hour)})))
	_, _ = s.CheckDomains(ctx, names, token)
	must(s.TransferDomain(ctx, DomainTransfer{Op: TransferRequest, Name: names[0]}, token))
	var frames [][]byte
	for _, want := range []string{
		`check(@type=claims phase("claims"))`,
		`allocationToken("abc123") create(phase(@name=late "custom") notice(noticeID(@validatorID=tmch "n1") ` +
			`notAfter("2030-01-02T00:00:00Z") acceptedDate("2030-01-01T23:00:00Z")))`,
		`allocationToken("abc123")`, `allocationToken("abc123")`,
	} {
		frames = append(frames, await(t, received))
		wantEqual(t, extensionOf(frames[len(frames)-1]), want)
	}
	wantValid(t, "xsd/launch/all.xsd", frames...)

	wantRefusal(t, errOf(s.DeleteDomain(ctx, names[0], token)), "WithAllocationToken")
	wantRefusal(t, errOf(s.CreateDomain(ctx, DomainCreate{Name: names[0]}, WithClaimsNotice(LaunchPhase{}, ClaimsNotice{ID: "n1"}))), "notices[0].NotAfter")
	s, _ = loggedIn(t)
	wantRefusal(t, errOf(s.CheckDomains(ctx, names, token)), "WithAllocationToken")
	wantRefusal(t, errOf(s.CheckClaims(ctx, names, LaunchPhase{})), "CheckClaims")
}

func TestClaimsReplies(t *testing.T) {
	sample := echoing(sharedFile(t, "samples/responses/nomulus/ext/nomulus-1000-claims-chkdata.xml"))
	s := connect(t, sample, strings.Replace(sample, `exists="1"`, "", 1), reply(CodeOK, ""))
	check := func() (*ClaimsResult, error) { return s.CheckClaims(t.Context(), []string{"a.example"}, LaunchPhase{}) }
	wantEqual(t, describe(must(check()).Claims),
		"[{Name=example1.tld}, {Name=example2.tld Exists=true Keys=[{Key=2013041500/2/6/9/rJ1NrDO92vDsAzf7EQzgjX4R0000000001}]}]")
	for range 2 {
		wantEqual(t, errors.Is(errOf(check()), ErrBadReply), true)
	}
}

func TestAllocationTokenIsMasked(t *testing.T) {
	config := serve(t, replying(strings.Replace(reply(CodeParameterSyntax, ""), "Text", "bad "+password, 1)))
	var trace string
	config.Trace = func(_ Direction, xml string) { trace += xml }
	_, err := dial(t, config).CheckDomains(t.Context(), []string{"a.example"}, WithAllocationToken(NewSecret(password)))
	wantText(t, err.Error(), "bad ********")
	wantNoPassword(t, trace+printed(err))
}
