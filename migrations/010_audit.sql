-- +goose Up
-- An audit walks these from the longest unchecked object on.
CREATE INDEX domains_unchecked ON domains (registry, coalesce(checked_at, '-infinity'), id) WHERE state IN ('active', 'deleted');
CREATE INDEX hosts_unchecked ON hosts (registry, coalesce(checked_at, '-infinity'), id) WHERE state IN ('active', 'deleted');
CREATE INDEX contacts_unchecked ON contacts (registry, coalesce(checked_at, '-infinity'), id) WHERE state IN ('active', 'deleted');
CREATE INDEX networks_unchecked ON networks (registry, coalesce(checked_at, '-infinity'), id) WHERE state IN ('active', 'deleted');

CREATE TABLE audits (
    id          bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    registry    text NOT NULL,
    actor       text NOT NULL,
    workflow_id text NOT NULL,
    -- The Temporal run, so that it opens one row however often it tries.
    opened_by   text NOT NULL UNIQUE,
    started_at  timestamptz NOT NULL DEFAULT now(),
    deadline    timestamptz NOT NULL,
    ended_at    timestamptz,
    max_missing_share float8 NOT NULL CHECK (max_missing_share BETWEEN 0 AND 1),
    state       text NOT NULL DEFAULT 'comparing' CHECK (state IN
        ('comparing', 'confirming', 'complete', 'out_of_time', 'stopped', 'interrupted')),
    -- Why the work holds back, if it does.
    obstacle    text NOT NULL DEFAULT '',
    tally       jsonb NOT NULL,
    -- What was checked after this time is left for the next audit.
    horizon     timestamptz NOT NULL,
    -- The last object that was dealt with.
    bookmark    jsonb NOT NULL DEFAULT '{}',
    -- Counts the saves, so that a worker which was taken for dead cannot add its own.
    revision    integer NOT NULL DEFAULT 0,
    CHECK ((ended_at IS NULL) = (state IN ('comparing', 'confirming')))
);
CREATE UNIQUE INDEX audits_under_way ON audits (registry) WHERE ended_at IS NULL;
CREATE INDEX audits_by_registry ON audits (registry, id);

CREATE TABLE audit_findings (
    audit_id    bigint NOT NULL REFERENCES audits ON DELETE CASCADE,
    number      bigint GENERATED ALWAYS AS IDENTITY,
    object_id   bigint NOT NULL,
    object_type object_type NOT NULL,
    object_name text NOT NULL,
    kind        text NOT NULL,
    change      jsonb,
    detail      text NOT NULL DEFAULT '',
    PRIMARY KEY (audit_id, number)
);
CREATE INDEX audit_findings_unconfirmed ON audit_findings (audit_id, object_id) WHERE kind = 'seems_gone';

-- +goose Down
DROP TABLE audit_findings, audits;
DROP INDEX domains_unchecked, hosts_unchecked, contacts_unchecked, networks_unchecked;
