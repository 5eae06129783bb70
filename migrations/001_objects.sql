-- +goose Up
CREATE DOMAIN object_type AS text CHECK (VALUE IN ('domain', 'host', 'contact', 'network'));
CREATE DOMAIN object_state AS text CHECK (VALUE IN ('active', 'deleted', 'purged', 'transferred_away'));

-- One sequence serves all four tables, so an id alone identifies an object.
CREATE SEQUENCE object_ids;

-- A name has one living row per registry and any number of tombstones. Names
-- sort bytewise, so that paging does not depend on the server's locale.
CREATE TABLE domains (
    id             bigint PRIMARY KEY DEFAULT nextval('object_ids'),
    registry       text NOT NULL,
    name           text COLLATE "C" NOT NULL CHECK (name <> '' AND name !~ '[A-Z]'),
    roid           text,
    state          object_state NOT NULL DEFAULT 'active',
    statuses       text[],
    sponsor        text,
    created_at     timestamptz,
    updated_at     timestamptz,
    transferred_at timestamptz,
    details_as_of  timestamptz,
    state_as_of    timestamptz,
    checked_at     timestamptz,
    heard_at       timestamptz,
    expires_at     timestamptz,
    expiry_date    date,
    expiry_as_of   timestamptz,
    auto_renew     boolean,
    contacts       jsonb,
    ds             jsonb,
    dnskeys        jsonb,
    registrant     text,
    name_servers   text[],
    subordinate_hosts text[],
    grace_periods  text[]
);
CREATE UNIQUE INDEX domains_living ON domains (name, registry) WHERE state <> 'purged';
CREATE INDEX domains_by_name ON domains (name, id);

CREATE TABLE hosts (
    id             bigint PRIMARY KEY DEFAULT nextval('object_ids'),
    registry       text NOT NULL,
    name           text COLLATE "C" NOT NULL CHECK (name <> '' AND name !~ '[A-Z]'),
    roid           text,
    state          object_state NOT NULL DEFAULT 'active',
    statuses       text[],
    sponsor        text,
    created_at     timestamptz,
    updated_at     timestamptz,
    transferred_at timestamptz,
    details_as_of  timestamptz,
    state_as_of    timestamptz,
    checked_at     timestamptz,
    heard_at       timestamptz,
    addresses      inet[]
);
CREATE UNIQUE INDEX hosts_living ON hosts (name, registry) WHERE state <> 'purged';
CREATE INDEX hosts_by_name ON hosts (name, id);
CREATE INDEX hosts_by_roid ON hosts (roid);
-- Finds the hosts under a domain, whose reversed names share a prefix.
CREATE INDEX hosts_by_suffix ON hosts (reverse(name));

CREATE TABLE contacts (
    id             bigint PRIMARY KEY DEFAULT nextval('object_ids'),
    registry       text NOT NULL,
    name           text COLLATE "C" NOT NULL CHECK (name <> ''),
    roid           text,
    state          object_state NOT NULL DEFAULT 'active',
    statuses       text[],
    sponsor        text,
    created_at     timestamptz,
    updated_at     timestamptz,
    transferred_at timestamptz,
    details_as_of  timestamptz,
    state_as_of    timestamptz,
    checked_at     timestamptz,
    heard_at       timestamptz,
    postal         jsonb,
    voice          text,
    fax            text,
    email          text
);
CREATE UNIQUE INDEX contacts_living ON contacts (name, registry) WHERE state <> 'purged';
CREATE INDEX contacts_by_name ON contacts (name, id);

CREATE TABLE networks (
    id             bigint PRIMARY KEY DEFAULT nextval('object_ids'),
    registry       text NOT NULL,
    name           text COLLATE "C" NOT NULL CHECK (name <> ''),
    roid           text,
    state          object_state NOT NULL DEFAULT 'active',
    statuses       text[],
    sponsor        text,
    created_at     timestamptz,
    updated_at     timestamptz,
    transferred_at timestamptz,
    details_as_of  timestamptz,
    state_as_of    timestamptz,
    checked_at     timestamptz,
    heard_at       timestamptz,
    expires_at     timestamptz,
    expiry_date    date,
    expiry_as_of   timestamptz,
    auto_renew     boolean,
    contacts       jsonb,
    ds             jsonb,
    first_address  inet,
    last_address   inet,
    organization   text,
    allocation_type text,
    asn            bigint CHECK (asn BETWEEN 0 AND 4294967295),
    reverse_dns    jsonb,
    parent         text,
    CHECK (family(first_address) = family(last_address) AND first_address <= last_address)
);
CREATE UNIQUE INDEX networks_living ON networks (name, registry) WHERE state <> 'purged';
CREATE INDEX networks_by_name ON networks (name, id);
CREATE INDEX networks_by_range ON networks (first_address, last_address);

CREATE VIEW objects AS
    SELECT id, registry, 'domain'::object_type AS type, name, roid, state FROM domains
    UNION ALL SELECT id, registry, 'host'::object_type, name, roid, state FROM hosts
    UNION ALL SELECT id, registry, 'contact'::object_type, name, roid, state FROM contacts
    UNION ALL SELECT id, registry, 'network'::object_type, name, roid, state FROM networks;

CREATE TABLE history (
    id          bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    object_id   bigint NOT NULL,
    registry    text NOT NULL,
    object_type object_type NOT NULL,
    object_name text NOT NULL,
    at          timestamptz NOT NULL,
    source      text NOT NULL,
    action      text NOT NULL,
    who         text NOT NULL DEFAULT '',
    reason      text NOT NULL DEFAULT '',
    -- No foreign key: history outlives the messages that retention removes.
    message     bigint,
    changes     jsonb NOT NULL DEFAULT '[]',
    -- The object as it was before the change, where the registry sent that.
    before      jsonb,
    superseded  boolean NOT NULL DEFAULT false,
    recorded_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX history_by_object ON history (object_id, at);

-- +goose StatementBegin
CREATE FUNCTION refuse_rewrite() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME;
END
$$;
-- +goose StatementEnd
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON history
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_rewrite();
