package cli

import (
	"errors"
	"fmt"
	"net/netip"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// changeParser takes one occurrence of a flag. Cobra puts the flag's name before its error.
type changeParser = func(string) error

// errEmptyChangeValue catches a script's unset variable, which must not pass for "no change".
var errEmptyChangeValue = errors.New("it is empty")

func changeText(text string) (string, error) { return text, nil }

func changeRequired(field *string) changeParser {
	return func(text string) error {
		*field = text
		if text == "" {
			return errEmptyChangeValue
		}
		return nil
	}
}

// changeOptional tells an empty value, which removes, from none.
func changeOptional(field **string) changeParser {
	return func(text string) error {
		*field = &text
		return nil
	}
}

func changeNumber[N int | uint32](field *N) changeParser {
	return func(text string) error {
		number, err := strconv.ParseUint(text, 10, 32)
		*field = N(number)
		if err != nil || number == 0 {
			return errors.New("it must be a whole number, 1 or more")
		}
		return nil
	}
}

func changeTime(field *time.Time) changeParser {
	return func(text string) (err error) {
		if *field, err = time.Parse(time.RFC3339, text); err != nil {
			return errors.New("write it as 2026-12-01T10:00:00Z")
		}
		return nil
	}
}

// changeItem appends one value for each occurrence.
func changeItem[T any](list *[]T, parse func(string) (T, error)) changeParser {
	return func(text string) error {
		text = strings.TrimSpace(text)
		if text == "" {
			return errEmptyChangeValue
		}
		item, err := parse(text)
		*list = append(*list, item)
		return err
	}
}

// changeList also takes several values with commas between them.
func changeList[T any](list *[]T, parse func(string) (T, error)) changeParser {
	return func(text string) error {
		for item := range strings.SplitSeq(text, ",") {
			if err := changeItem(list, parse)(item); err != nil {
				return err
			}
		}
		return nil
	}
}

func parseChangeAddress(text string) (netip.Addr, error) {
	address, err := netip.ParseAddr(text)
	if err != nil {
		return address, fmt.Errorf("%q is not an IP address", text)
	}
	return address, nil
}

func parseChangeContact(text string) (registrar.ContactLink, error) {
	role, id, found := strings.Cut(text, ":")
	if !found || role == "" {
		return registrar.ContactLink{}, errors.New("write it as ROLE:ID, such as admin:sh8013")
	}
	return registrar.ContactLink{Role: role, ID: id}, nil
}

func parseChangeDS(text string) (registrar.DS, error) {
	record, ok := parseChangeRecord(text, "DS")
	if !ok {
		return registrar.DS{}, errors.New("write it as 'TAG ALG TYPE DIGEST', such as '2371 13 2 1F98…'")
	}
	return registrar.DS{KeyTag: record.first, Algorithm: record.second, DigestType: record.third, Digest: strings.ToUpper(record.data)}, nil
}

func parseChangeKey(text string) (registrar.DNSKey, error) {
	record, ok := parseChangeRecord(text, "DNSKEY")
	if !ok {
		return registrar.DNSKey{}, errors.New("write it as 'FLAGS 3 ALG KEY', such as '257 3 13 mdss…'")
	}
	return registrar.DNSKey{Flags: record.first, Protocol: record.second, Algorithm: record.third, PublicKey: record.data}, nil
}

// changeRecord is the shape that DS and DNSKEY records share.
type changeRecord struct {
	first         uint16
	second, third uint8
	data          string
}

// parseChangeRecord reads a record's data, alone or as a line of a zone file.
func parseChangeRecord(text, recordType string) (changeRecord, bool) {
	fields := strings.Fields(text)
	fields = fields[slices.Index(fields, recordType)+1:]
	if len(fields) < 4 {
		return changeRecord{}, false
	}
	first, firstErr := strconv.ParseUint(fields[0], 10, 16)
	second, secondErr := strconv.ParseUint(fields[1], 10, 8)
	third, thirdErr := strconv.ParseUint(fields[2], 10, 8)
	return changeRecord{uint16(first), uint8(second), uint8(third), strings.Join(fields[3:], "")}, errors.Join(firstErr, secondErr, thirdErr) == nil
}

func parseChangeReverseDNS(text string) (zone registrar.ReverseDNS, err error) {
	span, hosts, found := strings.Cut(text, "=")
	if !found {
		return zone, errors.New("write it as RANGE=HOST,HOST")
	}
	if zone.Range, err = registrar.ParseRange(span); err != nil {
		return zone, err
	}
	err = changeList(&zone.NameServers, changeText)(hosts)
	return zone, err
}

func (f *changeForm) parseGlue(text string) error {
	host, list, found := strings.Cut(text, "=")
	if !found {
		return errors.New("write it as HOST=IP,IP")
	}
	if f.spec.Glue == nil {
		f.spec.Glue = map[string][]netip.Addr{}
	}
	addresses := f.spec.Glue[host]
	err := changeList(&addresses, parseChangeAddress)(list)
	f.spec.Glue[host] = addresses
	return err
}

func (f *changeForm) parseStreet(line string) error {
	postal := &f.spec.Postal
	if postal.Street == nil {
		postal.Street = &[]string{}
	}
	if line != "" {
		*postal.Street = append(*postal.Street, line)
	}
	return nil
}
