-- +goose Up
-- Content is json, not jsonb, which refuses some text that a registry can send.
-- Keys are indexed by their SHA-256, because they can be of any length.

CREATE TABLE alerts (
    id          bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    key         text NOT NULL,
    key_hash    bytea,
    -- A superseded alert has passed its key on to a newer one.
    superseded  boolean NOT NULL DEFAULT false,
    kind        text NOT NULL,
    channel     text NOT NULL CHECK (channel IN ('legal', 'operations')),
    registry    text NOT NULL,
    thread      text,
    has_buttons boolean NOT NULL,
    content     json NOT NULL,
    outcome     text,
    raised_at   timestamptz NOT NULL DEFAULT now(),
    added_at    timestamptz NOT NULL DEFAULT now(),
    -- Every change raises the revision, so that one made during a delivery is not missed.
    revision    bigint NOT NULL DEFAULT 1,
    -- When the latest revision may be shown. It is cleared some time after it has been.
    release_at  timestamptz
);
CREATE UNIQUE INDEX alerts_holding_key ON alerts (key_hash) WHERE NOT superseded;
CREATE INDEX alerts_by_key ON alerts (key_hash);
CREATE INDEX alerts_by_thread ON alerts USING hash (thread);
CREATE INDEX alerts_by_kind ON alerts (kind, raised_at);
CREATE INDEX alerts_unsettled ON alerts (channel, id) WHERE release_at IS NOT NULL;

-- Kept apart from alerts, so that delivery never waits for a transaction that is adding to one.
CREATE TABLE alert_deliveries (
    alert_id        bigint PRIMARY KEY REFERENCES alerts ON DELETE CASCADE,
    delivery        text NOT NULL DEFAULT 'pending' CHECK (delivery IN ('pending', 'slack', 'digest', 'log')),
    delivered_at    timestamptz,
    shown_revision  bigint NOT NULL DEFAULT 0,
    shown_at        timestamptz,
    slack_channel   text,
    slack_ts        text,
    slack_thread_ts text,
    attempts        integer NOT NULL DEFAULT 0,
    retry_at        timestamptz,
    last_error      text
);

-- due_at is set while a post or an edit is outstanding. The gap after the last
-- one lets many changes share an edit.
CREATE VIEW alert_states AS
SELECT alerts.*, coalesce(delivery, 'pending') AS delivery, delivered_at, shown_at,
    slack_channel, slack_ts, slack_thread_ts, coalesce(attempts, 0) AS attempts, retry_at, last_error,
    CASE WHEN revision > coalesce(shown_revision, 0) AND delivery IS DISTINCT FROM 'digest'
        THEN greatest(release_at, shown_at + interval '2 seconds') END AS due_at
FROM alerts LEFT JOIN alert_deliveries ON alert_id = id;

CREATE TABLE alert_items (
    alert_id    bigint NOT NULL REFERENCES alerts ON DELETE CASCADE,
    object_hash bytea NOT NULL,
    position    bigint GENERATED ALWAYS AS IDENTITY,
    has_changes boolean NOT NULL,
    content     json NOT NULL,
    PRIMARY KEY (alert_id, object_hash)
);
CREATE INDEX alert_items_in_order ON alert_items (alert_id, position);

CREATE TABLE notifications (
    id           bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    -- What receivers see as webhook-id. It is derived from the notification's key.
    webhook_id   text NOT NULL UNIQUE,
    type         text NOT NULL,
    occurred_at  timestamptz NOT NULL,
    content      json NOT NULL,
    published_at timestamptz NOT NULL DEFAULT now(),
    fanned_out   boolean NOT NULL DEFAULT false
);
CREATE INDEX notifications_new ON notifications (id) WHERE NOT fanned_out;

-- The configured endpoints. Their URLs and secrets stay out of the database.
CREATE TABLE webhook_endpoints (
    name          text PRIMARY KEY,
    -- LIKE patterns for the types that the endpoint takes.
    type_patterns text[] NOT NULL
);

CREATE TABLE webhook_deliveries (
    notification_id bigint NOT NULL REFERENCES notifications ON DELETE CASCADE,
    endpoint        text NOT NULL,
    state           text NOT NULL DEFAULT 'pending' CHECK (state IN ('pending', 'delivered', 'failed')),
    due_at          timestamptz DEFAULT now(),
    delivered_at    timestamptz,
    attempts        integer NOT NULL DEFAULT 0,
    last_error      text,
    PRIMARY KEY (notification_id, endpoint),
    CHECK ((state = 'pending') = (due_at IS NOT NULL))
);
CREATE INDEX webhook_deliveries_due ON webhook_deliveries (endpoint, due_at, notification_id) WHERE state = 'pending';
CREATE INDEX webhook_deliveries_failed ON webhook_deliveries (endpoint) WHERE state = 'failed';

-- A wake-up is deleted once Temporal has taken it.
CREATE TABLE wakes (
    id         bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    content    json NOT NULL,
    raised_at  timestamptz NOT NULL DEFAULT now(),
    due_at     timestamptz NOT NULL DEFAULT now(),
    attempts   integer NOT NULL DEFAULT 0,
    last_error text
);
CREATE INDEX wakes_due ON wakes (due_at, id);

-- A lane is one destination. Only the holder of its lease delivers to it.
CREATE TABLE outbox_lanes (
    name       text PRIMARY KEY,
    -- Counts the leases, so that a holder who overran cannot end a later one.
    lease      bigint NOT NULL DEFAULT 1,
    -- The end of the lease or, after its release, of the lane's pause.
    busy_until timestamptz NOT NULL,
    -- When the messages sent so far would have ended at the lane's steady rate.
    paced_to   timestamptz NOT NULL DEFAULT now()
);

-- +goose Down
DROP VIEW alert_states;
DROP TABLE outbox_lanes, wakes, webhook_deliveries, webhook_endpoints, notifications, alert_items, alert_deliveries, alerts;
