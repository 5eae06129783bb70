-- +goose Up
-- A registry's decisions on commands that it answered with 1001. All are kept,
-- because one can arrive before its 1001 has been recorded.
CREATE TABLE verdicts (
    id          bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    registry    text NOT NULL,
    cl_trid     text NOT NULL,
    sv_trid     text NOT NULL,
    object_type text NOT NULL,
    -- A network is named by its range here: its panData has no ROID.
    object_name text NOT NULL,
    approved    boolean NOT NULL,
    decided_at  timestamptz NOT NULL,
    reason      text NOT NULL,
    message     bigint NOT NULL,
    recorded_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX verdicts_by_cl_trid ON verdicts USING hash (cl_trid);
CREATE INDEX verdicts_by_sv_trid ON verdicts USING hash (sv_trid);

-- The workflow to wake when a command's verdict arrives.
CREATE TABLE verdict_waits (
    cl_trid  text PRIMARY KEY,
    registry text NOT NULL,
    sv_trid  text NOT NULL,
    wake     json NOT NULL
);
