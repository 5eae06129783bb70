package eppclient

import (
	"context"
	"errors"
	"net/netip"
	"testing"
)

func TestValidateNeedsNoConnectionAndFollowsTheConfig(t *testing.T) {
	createWithGlue := func(ctx context.Context, s *Session) error {
		glued := Nameserver{Name: "ns1.shop.example", Addresses: []netip.Addr{netip.MustParseAddr("192.0.2.1")}}
		_, err := s.CreateDomain(ctx, DomainCreate{Name: "shop.example", Nameservers: []Nameserver{glued}})
		return err
	}
	if err := Validate(Config{HostAttributes: true}, createWithGlue); err != nil {
		t.Errorf("with hostAttr: %v", err)
	}
	err := Validate(Config{}, createWithGlue)
	if invalid, ok := errors.AsType[*FieldError](err); !ok || invalid.Field != "Nameservers[0].Addresses" {
		t.Errorf("with hostObj: %v, want the addresses refused", err)
	}
}
