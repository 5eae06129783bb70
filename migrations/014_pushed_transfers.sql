-- +goose Up
ALTER TABLE transfers
    -- The losing registrar began it, and silence lets it lapse.
    ADD COLUMN pushed boolean NOT NULL DEFAULT false,
    -- The registry's id of an offer to us, which may hold several domains.
    ADD COLUMN offer_id text NOT NULL DEFAULT '',
    -- Info has shown pendingTransfer during this push.
    ADD COLUMN shown_pending boolean NOT NULL DEFAULT false,
    DROP CONSTRAINT transfers_decision_check,
    ADD CONSTRAINT transfers_decision_check CHECK (decision IN ('', 'approve', 'accept', 'reject', 'cancel'));
CREATE INDEX transfers_by_offer ON transfers (registry, offer_id) WHERE offer_id <> '';

-- +goose Down
UPDATE transfers SET decision = '' WHERE decision = 'accept';
ALTER TABLE transfers
    DROP COLUMN pushed,
    DROP COLUMN offer_id,
    DROP COLUMN shown_pending,
    DROP CONSTRAINT transfers_decision_check,
    ADD CONSTRAINT transfers_decision_check CHECK (decision IN ('', 'approve', 'reject', 'cancel'));
