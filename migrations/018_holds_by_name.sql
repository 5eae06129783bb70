-- +goose Up
-- A legal hold follows the name: it also covers the name's next registration.
CREATE OR REPLACE VIEW open_holds AS
    SELECT o.object_id, c.id AS case_id, c.kind, c.reference
    FROM case_objects o JOIN cases c ON c.id = o.case_id
    WHERE o.released_at IS NULL AND o.object_id IS NOT NULL
    UNION ALL
    SELECT objects.id, c.id, c.kind, c.reference
    FROM case_objects o JOIN cases c ON c.id = o.case_id
    JOIN objects ON (objects.registry, objects.type, objects.name) = (c.registry, o.object_type, o.object_name)
    WHERE o.released_at IS NULL AND o.object_id IS DISTINCT FROM objects.id AND objects.state <> 'purged';
