-- +goose Up
-- One row.
CREATE TABLE installation (
    -- Slack's buttons carry it.
    id     uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    -- The id of the latest secret_key. Null until one is used; empty accepts any.
    key_id bytea
);
INSERT INTO installation DEFAULT VALUES;

-- Requests for a poll, numbered for each account. A request is answered when a
-- poll that began after it has found the queue empty.
CREATE TABLE poll_requests (
    registry text PRIMARY KEY,
    asked    bigint NOT NULL DEFAULT 1,
    answered bigint NOT NULL DEFAULT 0
);

CREATE INDEX alert_deliveries_by_slack_ts ON alert_deliveries (slack_ts) WHERE slack_ts IS NOT NULL;

-- +goose Down
DROP INDEX alert_deliveries_by_slack_ts;
DROP TABLE poll_requests;
DROP TABLE installation;
