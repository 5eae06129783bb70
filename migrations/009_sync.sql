-- +goose Up
-- What operators want their hosts and networks to be.
CREATE TABLE wishes (
    id            bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    registry      text NOT NULL,
    object_type   object_type NOT NULL CHECK (object_type IN ('host', 'network')),
    name          text COLLATE "C" NOT NULL,
    wish          jsonb NOT NULL,
    -- Sorts wishes as they must be carried out.
    sort_key      bytea NOT NULL,
    first_address inet,
    last_address  inet,
    revision      integer NOT NULL DEFAULT 1,
    stated_by     text NOT NULL,
    stated_at     timestamptz NOT NULL DEFAULT now(),
    -- The object that the wish has been found to mean.
    roid          text NOT NULL DEFAULT '',
    -- A forgotten wish keeps its row, which may still owe a lock.
    state         text NOT NULL DEFAULT 'queued' CHECK (state IN
        ('queued', 'in_sync', 'waiting', 'blocked', 'failed', 'drifted', 'forgotten')),
    detail        text NOT NULL DEFAULT '',
    checked_at    timestamptz,
    -- Counts the news that has put the state in doubt, so that none is lost during a check.
    doubts        integer NOT NULL DEFAULT 0,
    -- The command under way and the lock to restore, each written before it is sent or lifted.
    effort        json NOT NULL DEFAULT '{}',
    -- True while a lock is lifted and the wish has no workflow of its own to restore it.
    unguarded     boolean NOT NULL DEFAULT false,
    UNIQUE (name, registry, object_type)
);
CREATE INDEX wishes_by_roid ON wishes (roid) WHERE roid <> '';
CREATE INDEX wishes_in_doubt ON wishes (registry, sort_key) WHERE doubts > 0 OR unguarded;
CREATE INDEX wishes_unmet_networks ON wishes (registry, first_address)
    WHERE object_type = 'network' AND state NOT IN ('in_sync', 'forgotten');

-- A sweep, a file or a dry run.
CREATE TABLE sync_runs (
    id          bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    -- A sweep's Temporal run, so that it opens one row however often it tries.
    sweep       text UNIQUE,
    dry         boolean NOT NULL DEFAULT false,
    actor       text NOT NULL,
    started_at  timestamptz NOT NULL DEFAULT now(),
    finished_at timestamptz,
    tally       jsonb
);

CREATE TABLE sync_run_items (
    run_id   bigint NOT NULL REFERENCES sync_runs ON DELETE CASCADE,
    position integer NOT NULL,
    registry text NOT NULL,
    -- A dry run states nothing, so its items carry their wishes.
    wish_id  bigint REFERENCES wishes,
    wish     jsonb,
    state    text,
    sent     boolean NOT NULL DEFAULT false,
    outcome  json,
    PRIMARY KEY (run_id, position),
    CHECK ((wish_id IS NULL) <> (wish IS NULL))
);
CREATE INDEX sync_run_items_open ON sync_run_items (run_id, registry, position) WHERE state IS NULL;

-- +goose Down
DROP TABLE sync_run_items, sync_runs, wishes;
