-- +goose Up
CREATE TABLE cases (
    id              bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    registry        text NOT NULL,
    -- The registry's or the provider's number, or one made up where there is none.
    reference       text NOT NULL CHECK (reference <> ''),
    kind            text NOT NULL CHECK (kind IN ('urs', 'udrp', 'court', 'suspected')),
    opened_at       timestamptz NOT NULL DEFAULT now(),
    opened_by       text NOT NULL,
    -- The latest news that needs an acknowledgement, and the key of its alert.
    news_at         timestamptz NOT NULL DEFAULT now(),
    news_key        text NOT NULL DEFAULT '',
    reminded_at     timestamptz,
    acknowledged_at timestamptz,
    acknowledged_by text NOT NULL DEFAULT '',
    closed_at       timestamptz,
    closed_by       text NOT NULL DEFAULT '',
    close_reason    text NOT NULL DEFAULT ''
);
CREATE UNIQUE INDEX cases_by_reference ON cases (lower(reference), registry);
CREATE INDEX cases_open ON cases (registry) WHERE closed_at IS NULL;

-- An object is held from the moment its row is here until it is released.
CREATE TABLE case_objects (
    case_id          bigint NOT NULL REFERENCES cases,
    object_type      object_type NOT NULL,
    object_name      text COLLATE "C" NOT NULL,
    -- Null if the database did not have the object. The hold then goes by name.
    object_id        bigint,
    stage            text NOT NULL,
    stage_as_of      timestamptz,
    -- How many legal actions the object has seen in this case.
    actions          integer NOT NULL DEFAULT 0,
    released_at      timestamptz,
    expiry_warned    timestamptz,
    -- The registrar lock.
    lock_state       text NOT NULL DEFAULT 'none' CHECK (lock_state IN ('none', 'wanted', 'set', 'lifting', 'lifted')),
    lock_due_at      timestamptz,
    lock_problem     text NOT NULL DEFAULT '',
    -- Written before each command, so that a crash cannot orphan a status.
    added_statuses   jsonb NOT NULL DEFAULT '[]',
    owes_update_lock boolean NOT NULL DEFAULT false,
    lock_commands    integer NOT NULL DEFAULT 0,
    PRIMARY KEY (case_id, object_type, object_name)
);
CREATE INDEX case_objects_held ON case_objects (object_id) WHERE released_at IS NULL;
CREATE INDEX case_objects_by_name ON case_objects (object_name);

-- A case's timeline. The two sides of a change share an entry.
CREATE TABLE case_entries (
    id          bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    case_id     bigint NOT NULL REFERENCES cases,
    -- Finds the entry again for the other side of its change, or for a repeat.
    match_key   text NOT NULL,
    alert_key   text NOT NULL,
    at          timestamptz NOT NULL,
    messages    bigint[] NOT NULL,
    content     json NOT NULL,
    recorded_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX case_entries_by_match ON case_entries (case_id, match_key);
CREATE INDEX case_entries_by_message ON case_entries USING gin (messages);

-- Domains whose server lock is a service that the customer ordered.
CREATE TABLE registry_locks (
    object_id   bigint PRIMARY KEY REFERENCES domains,
    recorded_by text NOT NULL,
    recorded_at timestamptz NOT NULL DEFAULT now()
);

CREATE VIEW open_holds AS
    SELECT o.object_id, c.id AS case_id, c.kind, c.reference
    FROM case_objects o JOIN cases c ON c.id = o.case_id
    WHERE o.released_at IS NULL AND o.object_id IS NOT NULL
    UNION ALL
    SELECT objects.id, c.id, c.kind, c.reference
    FROM case_objects o JOIN cases c ON c.id = o.case_id
    JOIN objects ON (objects.registry, objects.type, objects.name) = (c.registry, o.object_type, o.object_name)
    WHERE o.released_at IS NULL AND o.object_id IS NULL AND objects.state <> 'purged';
