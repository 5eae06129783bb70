-- +goose Up
-- The last greeting shows the registry's profile to processes that do not connect to it.
ALTER TABLE registry_status ADD COLUMN greeting jsonb;

-- The registry's own fields of our request.
ALTER TABLE transfers ADD COLUMN fields jsonb;

-- +goose Down
ALTER TABLE transfers DROP COLUMN fields;
ALTER TABLE registry_status DROP COLUMN greeting;
