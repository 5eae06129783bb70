-- +goose Up
-- A transfer code that the registry has issued, on its way from the worker to the person who asked.
ALTER TABLE actions ADD COLUMN sealed_issued_code bytea;
CREATE INDEX actions_issued_codes ON actions (ended_at) WHERE sealed_issued_code IS NOT NULL;

-- +goose Down
ALTER TABLE actions DROP COLUMN sealed_issued_code;
