-- +goose Up
-- The number under which a registry reviews a command.
ALTER TABLE commands ADD COLUMN ticket text NOT NULL DEFAULT '';
ALTER TABLE actions ADD COLUMN ticket text NOT NULL DEFAULT '';

-- +goose Down
ALTER TABLE actions DROP COLUMN ticket;
ALTER TABLE commands DROP COLUMN ticket;
