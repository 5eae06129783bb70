-- +goose Up
-- webhook_id is random from here on, so that a restored database repeats none.
-- key_hash keeps an event from being published twice. Older rows have it in webhook_id.
ALTER TABLE notifications ADD COLUMN key_hash text;
CREATE UNIQUE INDEX notifications_key ON notifications (key_hash) WHERE key_hash IS NOT NULL;

-- +goose Down
ALTER TABLE notifications DROP COLUMN key_hash;
