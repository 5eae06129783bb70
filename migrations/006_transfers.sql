-- +goose Up
CREATE TABLE transfers (
    id               bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    registry         text NOT NULL,
    object_type      object_type NOT NULL,
    object_name      text NOT NULL,
    -- An incoming network's range, without which it cannot be looked up.
    address_range    text NOT NULL DEFAULT '',
    direction        text NOT NULL CHECK (direction IN ('incoming', 'outgoing')),
    state            text NOT NULL CHECK (state IN ('requested', 'pending', 'completed', 'rejected', 'cancelled', 'failed')),
    -- The registry's last word: trStatus, the other party, reDate and acDate.
    status           text NOT NULL DEFAULT '',
    other_registrar  text NOT NULL DEFAULT '',
    requested_at     timestamptz,
    deadline         timestamptz,
    -- Why it ended as it did, where the status does not tell.
    reason           text NOT NULL DEFAULT '',

    -- Our own request.
    actor            text NOT NULL DEFAULT '',
    years            integer NOT NULL DEFAULT 0,
    fee              text NOT NULL DEFAULT '',
    currency         text NOT NULL DEFAULT '',
    sealed_auth_info bytea,
    idempotency_key  text UNIQUE,

    decision         text NOT NULL DEFAULT '' CHECK (decision IN ('', 'approve', 'reject', 'cancel')),
    decision_reason  text NOT NULL DEFAULT '',
    decided_by       text NOT NULL DEFAULT '',
    decided_at       timestamptz,

    created_at       timestamptz NOT NULL DEFAULT now(),
    ended_at         timestamptz,
    -- An object that has arrived has yet to be fetched and given a new authInfo.
    settling         boolean NOT NULL DEFAULT false,
    CHECK ((ended_at IS NULL) = (state IN ('requested', 'pending'))),
    CHECK (sealed_auth_info IS NULL OR ended_at IS NULL),
    CHECK ((decision = 'reject') = (decision_reason <> ''))
);
CREATE UNIQUE INDEX transfers_open ON transfers (registry, object_type, object_name) WHERE ended_at IS NULL;
CREATE INDEX transfers_by_object ON transfers (object_name, id);
CREATE INDEX transfers_settling ON transfers (registry) WHERE settling;
