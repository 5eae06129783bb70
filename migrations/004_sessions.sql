-- +goose Up
-- A row says that a socket may be open. The slot's advisory lock says who may
-- use it, but vanishes in a restart while the socket stays.
CREATE TABLE session_slots (
    registry   text NOT NULL,
    slot       integer NOT NULL,
    claim      text NOT NULL,
    claimed_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (registry, slot)
);

-- Processes that wait for a session which another holds. They repeat their
-- request several times a second, so it need not survive a crash.
CREATE UNLOGGED TABLE session_requests (
    process    text NOT NULL,
    registry   text NOT NULL,
    priority   integer NOT NULL,
    held       integer NOT NULL,
    since      timestamptz NOT NULL DEFAULT now(),
    expires_at timestamptz NOT NULL,
    PRIMARY KEY (process, registry)
);

-- Unlogged, so that pacing a command never waits for the disk.
CREATE UNLOGGED TABLE rate_limits (
    registry     text PRIMARY KEY,
    booked_until timestamptz NOT NULL
);

-- Credentials that a registry has refused, and when to try them again.
CREATE TABLE login_refusals (
    registry    text NOT NULL,
    -- Keyed with secret_key: it tells credentials apart and reveals nothing.
    fingerprint bytea NOT NULL,
    reason      text NOT NULL,
    since       timestamptz NOT NULL DEFAULT now(),
    retry_at    timestamptz NOT NULL,
    PRIMARY KEY (registry, fingerprint)
);

CREATE TABLE registry_status (
    registry        text PRIMARY KEY,
    -- Null until the first attempt to connect.
    reachable       boolean,
    since           timestamptz,
    -- People have been told of this outage, so they are told of its end.
    alerted         boolean NOT NULL DEFAULT false,
    last_error      text NOT NULL DEFAULT '',
    last_error_at   timestamptz,
    last_poll_at    timestamptz,
    last_message_at timestamptz,
    queue_count     integer NOT NULL DEFAULT 0
);

-- The command journal: one row for each attempt at a transform.
CREATE TABLE commands (
    cl_trid       text PRIMARY KEY,
    registry      text NOT NULL,
    key           text NOT NULL,
    attempt       integer NOT NULL,
    kind          text NOT NULL,
    object_type   object_type NOT NULL,
    object_name   text NOT NULL,
    actor         text NOT NULL,
    state         text NOT NULL DEFAULT 'sending' CHECK (state IN
        ('sending', 'succeeded', 'refused', 'not_sent', 'unknown', 'took_effect', 'no_effect')),
    code          integer NOT NULL DEFAULT 0,
    sv_trid       text NOT NULL DEFAULT '',
    message       text NOT NULL DEFAULT '',
    journalled_at timestamptz NOT NULL DEFAULT now(),
    -- Until then an attempt without an outcome may still reach the registry.
    settle_at     timestamptz NOT NULL,
    finished_at   timestamptz,
    UNIQUE (registry, key, attempt)
);
CREATE INDEX commands_by_sv_trid ON commands USING hash (sv_trid) WHERE sv_trid <> '';
CREATE INDEX commands_by_object ON commands (object_name);
