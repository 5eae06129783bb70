-- +goose Up
CREATE SEQUENCE message_numbers;

-- Frames that are stored, and so may be acknowledged, until they are applied and
-- move to messages. Every ack waits for an insert here: add no index, and keep
-- the frames in line. They are sealed, as nothing has searched them for secrets.
CREATE TABLE arrivals (
    number       bigint PRIMARY KEY DEFAULT nextval('message_numbers'),
    registry     text NOT NULL,
    received_at  timestamptz NOT NULL DEFAULT now(),
    sealed_frame bytea NOT NULL
) WITH (toast_tuple_target = 8160);
ALTER TABLE arrivals ALTER sealed_frame SET STORAGE EXTERNAL;

CREATE TABLE messages (
    number         bigint PRIMARY KEY DEFAULT nextval('message_numbers'),
    registry       text NOT NULL,
    -- The registry's id, which it may reuse or leave out.
    message_id     text NOT NULL,
    -- A hash of the content, id included, without trID and count.
    identity       bytea NOT NULL,
    -- The same, also without id and queue date.
    substance      bytea NOT NULL,
    received_at    timestamptz NOT NULL DEFAULT now(),
    status         text NOT NULL CHECK (status IN ('applied', 'failed')),
    failure        text NOT NULL DEFAULT '',
    type           text NOT NULL,
    understood     boolean NOT NULL,
    legal          boolean NOT NULL,
    interpreter    integer NOT NULL,
    interpretation json NOT NULL,
    -- The frame as received, or with its secrets masked if sealed_frame is set.
    -- Retention clears both; the row stays, so a redelivery is still known.
    frame          bytea,
    sealed_frame   bytea,
    UNIQUE (identity, registry)
);
-- +goose StatementBegin
DO $$ BEGIN
    -- The default method would take longer than all the rest of the insert.
    ALTER TABLE messages ALTER frame SET COMPRESSION lz4, ALTER interpretation SET COMPRESSION lz4;
EXCEPTION WHEN feature_not_supported THEN
    NULL; -- a server built without lz4
END $$;
-- +goose StatementEnd
CREATE INDEX messages_flagged ON messages (number) WHERE status = 'failed' OR NOT understood;
CREATE INDEX messages_by_id ON messages (message_id);

CREATE TABLE events (
    message     bigint NOT NULL REFERENCES messages,
    -- The event's index in the message's interpretation.
    position    integer NOT NULL,
    registry    text NOT NULL,
    kind        text NOT NULL,
    object_type object_type,
    object_name text,
    object_id   bigint,
    action      text NOT NULL,
    side        text CHECK (side IN ('before', 'after')),
    at          timestamptz NOT NULL,
    legal       text CHECK (legal IN ('urs', 'udrp', 'court', 'suspected')),
    -- Shared by the two sides of one change; the second to arrive is "paired".
    pair_key    uuid,
    paired      boolean NOT NULL DEFAULT false,
    PRIMARY KEY (message, position)
);
CREATE INDEX events_by_pair ON events (pair_key, at) WHERE pair_key IS NOT NULL;
CREATE INDEX events_by_object ON events (object_id) WHERE object_id IS NOT NULL;

-- Objects whose state a message left open, waiting for an info command.
CREATE TABLE refreshes (
    object_id   bigint PRIMARY KEY,
    registry    text NOT NULL,
    object_type object_type NOT NULL,
    -- Counts the requests, so that one made during a lookup is not lost.
    requests    bigint NOT NULL DEFAULT 1,
    attempts    integer NOT NULL DEFAULT 0,
    due_at      timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX refreshes_due ON refreshes (registry, due_at);

CREATE TABLE maintenance_windows (
    registry     text NOT NULL,
    id           text NOT NULL,
    starts_at    timestamptz,
    ends_at      timestamptz,
    -- False once it is called off or over, or if it does not touch EPP.
    disruptive   boolean NOT NULL,
    announced_at timestamptz NOT NULL,
    PRIMARY KEY (registry, id)
);
