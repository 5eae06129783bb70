-- +goose Up
-- An order to renew one object from one expiry.
CREATE TABLE renewals (
    id             bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    registry       text NOT NULL,
    object_id      bigint NOT NULL,
    object_type    object_type NOT NULL CHECK (object_type IN ('domain', 'network')),
    object_name    text NOT NULL,
    -- curExpDate, as the registry wrote it. Null until the registry has, and then fixed.
    expiry_date    date,
    expires_at     timestamptz,
    years          integer NOT NULL CHECK (years BETWEEN 1 AND 99),
    max_price      text,
    actor          text NOT NULL,
    state          text NOT NULL CHECK (state IN
        ('ordered', 'expected', 'pending', 'blocked', 'refused', 'renewed', 'confirmed', 'failed', 'cancelled')),
    reason         text,
    -- Counts the commands that the registry accepted and that did not last.
    round          integer NOT NULL DEFAULT 0,
    seen_in_review boolean,
    urgency        integer,
    code           integer,
    cl_trid        text,
    sv_trid        text,
    price          text,
    currency       text,
    new_expires_at timestamptz,
    ordered_at     timestamptz NOT NULL,
    ended_at       timestamptz,
    UNIQUE (object_id, expiry_date),
    CHECK ((ended_at IS NULL) = (state IN ('ordered', 'expected', 'pending', 'blocked', 'refused')))
);
-- An object has one open order, or an info could not tell whose effect it shows.
CREATE UNIQUE INDEX renewals_open ON renewals (object_id) WHERE ended_at IS NULL;
CREATE INDEX renewals_by_name ON renewals (object_name, id);

-- Several requests can lead to one order, each under a key of its own.
CREATE TABLE renewal_requests (
    idempotency_key text PRIMARY KEY,
    -- A hash of the request, to tell a repeat from another use of its key.
    fingerprint     bytea NOT NULL,
    renewal_id      bigint NOT NULL REFERENCES renewals
);

-- A sweep or a dry run.
CREATE TABLE renewal_runs (
    id          bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    -- The Temporal run, so that it opens one row however often it tries.
    sweep       text NOT NULL UNIQUE,
    registry    text NOT NULL,
    dry         boolean NOT NULL,
    actor       text NOT NULL,
    -- Why the run stopped short, if it did.
    stopped     text NOT NULL DEFAULT '',
    started_at  timestamptz NOT NULL DEFAULT now(),
    finished_at timestamptz
);

-- What was due when a run opened, the soonest expiry first. A foreign key would
-- cost a look-up for each of up to a million rows.
CREATE TABLE renewal_run_items (
    run_id      bigint NOT NULL,
    position    integer NOT NULL,
    object_id   bigint NOT NULL,
    object_type object_type NOT NULL,
    object_name text NOT NULL,
    expiry_date date,
    outcome     text,
    detail      text,
    renewal_id  bigint,
    -- The item counts towards max_per_run.
    counted     boolean,
    PRIMARY KEY (run_id, position)
);
CREATE INDEX renewal_run_items_open ON renewal_run_items (run_id, position) WHERE outcome IS NULL;

-- Remembers notices for longer than the outbox does, so that each goes out once.
CREATE TABLE expiry_notices (
    object_id   bigint NOT NULL,
    expiry_date date NOT NULL,
    notice      text NOT NULL,
    registry    text NOT NULL,
    object_type object_type NOT NULL,
    object_name text NOT NULL,
    expires_at  timestamptz NOT NULL,
    auto_renew  boolean,
    published   boolean NOT NULL DEFAULT false,
    PRIMARY KEY (object_id, expiry_date, notice)
);
CREATE INDEX expiry_notices_unpublished ON expiry_notices (registry) WHERE NOT published;

-- A sweep's cost follows what is due, not the portfolio.
CREATE INDEX domains_by_expiry ON domains (registry, expires_at);
CREATE INDEX networks_by_expiry ON networks (registry, expires_at);

CREATE VIEW renewables AS
    SELECT id, registry, 'domain'::object_type AS type, name, state, auto_renew, expires_at, expiry_date, details_as_of, grace_periods FROM domains
    UNION ALL
    SELECT id, registry, 'network'::object_type, name, state, auto_renew, expires_at, expiry_date, details_as_of, NULL::text[] FROM networks;

-- +goose Down
DROP VIEW renewables;
DROP INDEX domains_by_expiry, networks_by_expiry;
DROP TABLE expiry_notices, renewal_run_items, renewal_runs, renewal_requests, renewals;
