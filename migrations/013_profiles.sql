-- +goose Up
-- The last greeting shows the registry's profile to processes that do not connect to it.
ALTER TABLE registry_status ADD COLUMN greeting jsonb;

-- The registry's own fields of our request.
ALTER TABLE transfers ADD COLUMN fields jsonb;

-- The id that a registry gave a new contact, in place of the one that was sent.
ALTER TABLE commands ADD COLUMN assigned_id text NOT NULL DEFAULT '';
ALTER TABLE actions ADD COLUMN assigned_id text NOT NULL DEFAULT '';

-- +goose Down
ALTER TABLE actions DROP COLUMN assigned_id;
ALTER TABLE commands DROP COLUMN assigned_id;
ALTER TABLE transfers DROP COLUMN fields;
ALTER TABLE registry_status DROP COLUMN greeting;
