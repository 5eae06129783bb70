-- +goose Up
-- Retention and status must not read whole tables.
CREATE INDEX messages_routine_frames ON messages (received_at)
    WHERE frame IS NOT NULL AND status = 'applied' AND understood AND NOT legal;
CREATE INDEX messages_sealed ON messages (number) WHERE sealed_frame IS NOT NULL;
CREATE INDEX messages_failed ON messages (registry) WHERE status = 'failed';
CREATE INDEX messages_unread ON messages (registry, number) WHERE NOT understood;
CREATE INDEX commands_by_age ON commands (journalled_at);
CREATE INDEX commands_unsettled ON commands (registry, settle_at) WHERE state IN ('sending', 'unknown');

-- +goose Down
DROP INDEX messages_routine_frames, messages_sealed, messages_failed, messages_unread, commands_by_age, commands_unsettled;
