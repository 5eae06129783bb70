-- +goose Up
-- An action is incomplete if the registry accepted it, and info does not show all of it.
ALTER TABLE actions DROP CONSTRAINT actions_state_check,
    ADD CONSTRAINT actions_state_check CHECK (state IN ('requested', 'pending', 'done', 'incomplete', 'denied', 'refused', 'abandoned'));

-- Lets the worker find, every minute, the desired states that may need a workflow.
CREATE INDEX wishes_open ON wishes (id) WHERE state IN ('queued', 'waiting', 'forgotten') OR unguarded;

-- The order's workflow was cancelled while its command's outcome was unknown.
ALTER TABLE renewals ADD COLUMN cancel_asked boolean NOT NULL DEFAULT false;

-- +goose Down
ALTER TABLE renewals DROP COLUMN cancel_asked;
DROP INDEX wishes_open;
UPDATE actions SET state = 'refused' WHERE state = 'incomplete';
ALTER TABLE actions DROP CONSTRAINT actions_state_check,
    ADD CONSTRAINT actions_state_check CHECK (state IN ('requested', 'pending', 'done', 'denied', 'refused', 'abandoned'));
