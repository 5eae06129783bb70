package store

import (
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// importField is something that a list can say about an object, as fragments of
// SQL. In them, i is the list's row and o is the stored one.
type importField struct {
	// name is the field's name in the history.
	name    string
	columns []string
	// text shows the value as [registrar.Diff] does, for the row named @.
	text string
	// open holds while the registry has said nothing on the field.
	open string
	// contradicts holds if i and o differ by more than precision.
	contradicts string
}

type importFields []importField

func importFieldsOf(objectType registrar.ObjectType) importFields {
	renewable := importFields{{
		name:    "auto_renew",
		columns: []string{"auto_renew"},
		text:    `@.auto_renew::text`,
		open:    `true`, contradicts: `false`,
	}, {
		name:        "expires_at",
		columns:     []string{"expires_at", "expiry_date"},
		text:        `to_char(@.expires_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS"Z"')`,
		open:        `o.expiry_as_of IS NULL`,
		contradicts: `i.expiry_date <> o.expiry_date AND i.expires_at <> date_trunc('second', o.expires_at)`,
	}}
	switch objectType {
	case registrar.Domain:
		return renewable
	case registrar.Network:
		return append(renewable, importField{
			name:    "range",
			columns: []string{"first_address", "last_address"},
			text:    `host(@.first_address) || '-' || host(@.last_address)`,
			// Even a message without details gives a network's range.
			open:        `(o.first_address IS NULL OR coalesce(o.details_as_of, o.expiry_as_of, o.state_as_of, o.heard_at) IS NULL)`,
			contradicts: `(i.first_address, i.last_address) <> (o.first_address, o.last_address)`,
		})
	default:
		return nil
	}
}

func (f importField) textOf(row string) string { return strings.ReplaceAll(f.text, "@", row) }

func (f importField) given() string { return `i.` + f.columns[0] + ` IS NOT NULL` }

// applies holds if the import changes the field.
func (f importField) applies() string {
	return f.given() + ` AND ` + f.open + ` AND ROW(i.` + strings.Join(f.columns, ", i.") +
		`) IS DISTINCT FROM ROW(o.` + strings.Join(f.columns, ", o.") + `)`
}

func (f importField) overruled() string { return `NOT (` + f.open + `) AND ` + f.contradicts }

func (fields importFields) join(separator string, fragment func(importField) string) string {
	fragments := make([]string, len(fields))
	for i, field := range fields {
		fragments[i] = fragment(field)
	}
	return strings.Join(fragments, separator)
}

// any holds if the condition holds for some field.
func (fields importFields) any(condition func(importField) string) string {
	return `false` + fields.join("", func(f importField) string { return ` OR ` + condition(f) })
}

// columns continues a list of columns.
func (fields importFields) columns() string {
	return fields.join("", func(f importField) string { return ", " + strings.Join(f.columns, ", ") })
}

func (fields importFields) assignments() string {
	var assignments []string
	for _, f := range fields {
		for _, column := range f.columns {
			assignments = append(assignments, column+` = CASE WHEN `+f.applies()+` THEN i.`+column+` ELSE o.`+column+` END`)
		}
	}
	return strings.Join(assignments, ", ")
}

// settings is a new object's list of [registrar.Change].
func (fields importFields) settings() string {
	return jsonArrayOfPresent(fields.join(", ", func(f importField) string {
		return `CASE WHEN ` + f.given() + ` THEN jsonb_build_object('field', '` + f.name + `', 'to', ` + f.textOf("i") + `) END`
	}))
}

// changes is an existing object's list of [registrar.Change].
func (fields importFields) changes() string {
	return jsonArrayOfPresent(fields.join(", ", func(f importField) string {
		return `CASE WHEN ` + f.applies() + ` THEN jsonb_strip_nulls(jsonb_build_object('field', '` + f.name +
			`', 'from', ` + f.textOf("o") + `, 'to', ` + f.textOf("i") + `)) END`
	}))
}

func jsonArrayOfPresent(elements string) string {
	return `to_jsonb(array_remove(ARRAY[` + elements + `]::jsonb[], NULL))`
}
