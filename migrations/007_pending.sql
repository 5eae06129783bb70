-- +goose Up
-- A registry's decisions on commands that it answered with 1001. All are kept,
-- because one can arrive before its 1001 has been recorded.
CREATE TABLE verdicts (
    id          bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    registry    text NOT NULL,
    cl_trid     text NOT NULL,
    sv_trid     text NOT NULL,
    object_type text NOT NULL,
    -- A network is named by its range here: its panData has no ROID.
    object_name text NOT NULL,
    approved    boolean NOT NULL,
    decided_at  timestamptz NOT NULL,
    reason      text NOT NULL,
    message     bigint NOT NULL,
    recorded_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX verdicts_by_cl_trid ON verdicts USING hash (cl_trid);
CREATE INDEX verdicts_by_sv_trid ON verdicts USING hash (sv_trid);

-- The workflow to wake when a command's verdict arrives.
CREATE TABLE verdict_waits (
    cl_trid  text PRIMARY KEY,
    registry text NOT NULL,
    sv_trid  text NOT NULL,
    wake     json NOT NULL
);

-- What an operator has asked of a registry: a create, update, delete or restore.
CREATE TABLE actions (
    id               bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    registry         text NOT NULL,
    kind             text NOT NULL CHECK (kind IN ('create', 'update', 'delete', 'restore_request', 'restore_report')),
    object_type      object_type NOT NULL,
    -- A network that is being created has no ROID yet, and is named by its range.
    object_name      text NOT NULL,
    address_range    text NOT NULL,
    spec             json NOT NULL,
    sealed_auth_info bytea,
    actor            text NOT NULL,
    idempotency_key  text UNIQUE,
    -- A hash of the request, to tell a repeat from another use of its key.
    fingerprint      bytea NOT NULL,
    state            text NOT NULL DEFAULT 'requested' CHECK (state IN ('requested', 'pending', 'done', 'denied', 'refused', 'abandoned')),
    -- The object just before the command, against which its effect is judged.
    baseline         json,
    -- The registry has shown the command as under review, so the end of that means something.
    seen_in_review   boolean NOT NULL DEFAULT false,
    cl_trid          text NOT NULL DEFAULT '',
    sv_trid          text NOT NULL DEFAULT '',
    code             integer NOT NULL DEFAULT 0,
    roid             text NOT NULL DEFAULT '',
    reason           text NOT NULL DEFAULT '',
    requested_at     timestamptz NOT NULL DEFAULT now(),
    deadline         timestamptz NOT NULL,
    accepted_at      timestamptz,
    checked_at       timestamptz,
    escalated_at     timestamptz,
    ended_at         timestamptz,
    CHECK ((ended_at IS NULL) = (state IN ('requested', 'pending'))),
    CHECK (sealed_auth_info IS NULL OR state = 'requested')
);
-- An object has one open action, or an info could not tell whose effect it shows.
-- Only a restore may run beside another, since it undoes a delete that is pending.
CREATE UNIQUE INDEX actions_open ON actions (registry, object_type, object_name, (kind LIKE 'restore%')) WHERE ended_at IS NULL;
CREATE INDEX actions_by_object ON actions (object_name, id);
