SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE DOMAIN public.object_state AS text
	CONSTRAINT object_state_check CHECK ((VALUE = ANY (ARRAY['active'::text, 'deleted'::text, 'purged'::text, 'transferred_away'::text])));
CREATE DOMAIN public.object_type AS text
	CONSTRAINT object_type_check CHECK ((VALUE = ANY (ARRAY['domain'::text, 'host'::text, 'contact'::text, 'network'::text])));
CREATE FUNCTION public.refuse_rewrite() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME;
END
$$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.actions (
    id bigint NOT NULL,
    registry text NOT NULL,
    kind text NOT NULL,
    object_type public.object_type NOT NULL,
    object_name text NOT NULL,
    address_range text NOT NULL,
    spec json NOT NULL,
    sealed_auth_info bytea,
    actor text NOT NULL,
    idempotency_key text,
    fingerprint bytea NOT NULL,
    state text DEFAULT 'requested'::text NOT NULL,
    baseline json,
    seen_in_review boolean DEFAULT false NOT NULL,
    cl_trid text DEFAULT ''::text NOT NULL,
    sv_trid text DEFAULT ''::text NOT NULL,
    code integer DEFAULT 0 NOT NULL,
    roid text DEFAULT ''::text NOT NULL,
    reason text DEFAULT ''::text NOT NULL,
    requested_at timestamp with time zone DEFAULT now() NOT NULL,
    deadline timestamp with time zone NOT NULL,
    accepted_at timestamp with time zone,
    checked_at timestamp with time zone,
    escalated_at timestamp with time zone,
    ended_at timestamp with time zone,
    CONSTRAINT actions_check CHECK (((ended_at IS NULL) = (state = ANY (ARRAY['requested'::text, 'pending'::text])))),
    CONSTRAINT actions_check1 CHECK (((sealed_auth_info IS NULL) OR (state = 'requested'::text))),
    CONSTRAINT actions_kind_check CHECK ((kind = ANY (ARRAY['create'::text, 'update'::text, 'delete'::text, 'restore_request'::text, 'restore_report'::text]))),
    CONSTRAINT actions_state_check CHECK ((state = ANY (ARRAY['requested'::text, 'pending'::text, 'done'::text, 'denied'::text, 'refused'::text, 'abandoned'::text])))
);
ALTER TABLE public.actions ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.actions_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.alert_deliveries (
    alert_id bigint NOT NULL,
    delivery text DEFAULT 'pending'::text NOT NULL,
    delivered_at timestamp with time zone,
    shown_revision bigint DEFAULT 0 NOT NULL,
    shown_at timestamp with time zone,
    slack_channel text,
    slack_ts text,
    slack_thread_ts text,
    attempts integer DEFAULT 0 NOT NULL,
    retry_at timestamp with time zone,
    last_error text,
    CONSTRAINT alert_deliveries_delivery_check CHECK ((delivery = ANY (ARRAY['pending'::text, 'slack'::text, 'digest'::text, 'log'::text])))
);
CREATE TABLE public.alert_items (
    alert_id bigint NOT NULL,
    object_hash bytea NOT NULL,
    "position" bigint NOT NULL,
    has_changes boolean NOT NULL,
    content json NOT NULL
);
ALTER TABLE public.alert_items ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.alert_items_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.alerts (
    id bigint NOT NULL,
    key text NOT NULL,
    key_hash bytea,
    superseded boolean DEFAULT false NOT NULL,
    kind text NOT NULL,
    channel text NOT NULL,
    registry text NOT NULL,
    thread text,
    has_buttons boolean NOT NULL,
    content json NOT NULL,
    outcome text,
    raised_at timestamp with time zone DEFAULT now() NOT NULL,
    added_at timestamp with time zone DEFAULT now() NOT NULL,
    revision bigint DEFAULT 1 NOT NULL,
    release_at timestamp with time zone,
    CONSTRAINT alerts_channel_check CHECK ((channel = ANY (ARRAY['legal'::text, 'operations'::text])))
);
CREATE VIEW public.alert_states AS
 SELECT alerts.id,
    alerts.key,
    alerts.key_hash,
    alerts.superseded,
    alerts.kind,
    alerts.channel,
    alerts.registry,
    alerts.thread,
    alerts.has_buttons,
    alerts.content,
    alerts.outcome,
    alerts.raised_at,
    alerts.added_at,
    alerts.revision,
    alerts.release_at,
    COALESCE(alert_deliveries.delivery, 'pending'::text) AS delivery,
    alert_deliveries.delivered_at,
    alert_deliveries.shown_at,
    alert_deliveries.slack_channel,
    alert_deliveries.slack_ts,
    alert_deliveries.slack_thread_ts,
    COALESCE(alert_deliveries.attempts, 0) AS attempts,
    alert_deliveries.retry_at,
    alert_deliveries.last_error,
        CASE
            WHEN ((alerts.revision > COALESCE(alert_deliveries.shown_revision, (0)::bigint)) AND (alert_deliveries.delivery IS DISTINCT FROM 'digest'::text)) THEN GREATEST(alerts.release_at, (alert_deliveries.shown_at + '00:00:02'::interval))
            ELSE NULL::timestamp with time zone
        END AS due_at
   FROM (public.alerts
     LEFT JOIN public.alert_deliveries ON ((alert_deliveries.alert_id = alerts.id)));
ALTER TABLE public.alerts ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.alerts_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.audit_findings (
    audit_id bigint NOT NULL,
    number bigint NOT NULL,
    object_id bigint NOT NULL,
    object_type public.object_type NOT NULL,
    object_name text NOT NULL,
    kind text NOT NULL,
    change jsonb,
    detail text DEFAULT ''::text NOT NULL
);
ALTER TABLE public.audit_findings ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.audit_findings_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.audits (
    id bigint NOT NULL,
    registry text NOT NULL,
    actor text NOT NULL,
    workflow_id text NOT NULL,
    opened_by text NOT NULL,
    started_at timestamp with time zone DEFAULT now() NOT NULL,
    deadline timestamp with time zone NOT NULL,
    ended_at timestamp with time zone,
    max_missing_share double precision NOT NULL,
    state text DEFAULT 'comparing'::text NOT NULL,
    obstacle text DEFAULT ''::text NOT NULL,
    tally jsonb NOT NULL,
    horizon timestamp with time zone NOT NULL,
    bookmark jsonb DEFAULT '{}'::jsonb NOT NULL,
    revision integer DEFAULT 0 NOT NULL,
    CONSTRAINT audits_check CHECK (((ended_at IS NULL) = (state = ANY (ARRAY['comparing'::text, 'confirming'::text])))),
    CONSTRAINT audits_max_missing_share_check CHECK (((max_missing_share >= (0)::double precision) AND (max_missing_share <= (1)::double precision))),
    CONSTRAINT audits_state_check CHECK ((state = ANY (ARRAY['comparing'::text, 'confirming'::text, 'complete'::text, 'out_of_time'::text, 'stopped'::text, 'interrupted'::text])))
);
ALTER TABLE public.audits ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.audits_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.case_entries (
    id bigint NOT NULL,
    case_id bigint NOT NULL,
    match_key text NOT NULL,
    alert_key text NOT NULL,
    at timestamp with time zone NOT NULL,
    messages bigint[] NOT NULL,
    content json NOT NULL,
    recorded_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.case_entries ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.case_entries_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.case_objects (
    case_id bigint NOT NULL,
    object_type public.object_type NOT NULL,
    object_name text NOT NULL COLLATE pg_catalog."C",
    object_id bigint,
    stage text NOT NULL,
    stage_as_of timestamp with time zone,
    actions integer DEFAULT 0 NOT NULL,
    released_at timestamp with time zone,
    expiry_warned timestamp with time zone,
    lock_state text DEFAULT 'none'::text NOT NULL,
    lock_due_at timestamp with time zone,
    lock_problem text DEFAULT ''::text NOT NULL,
    added_statuses jsonb DEFAULT '[]'::jsonb NOT NULL,
    owes_update_lock boolean DEFAULT false NOT NULL,
    lock_commands integer DEFAULT 0 NOT NULL,
    CONSTRAINT case_objects_lock_state_check CHECK ((lock_state = ANY (ARRAY['none'::text, 'wanted'::text, 'set'::text, 'lifting'::text, 'lifted'::text])))
);
CREATE TABLE public.cases (
    id bigint NOT NULL,
    registry text NOT NULL,
    reference text NOT NULL,
    kind text NOT NULL,
    opened_at timestamp with time zone DEFAULT now() NOT NULL,
    opened_by text NOT NULL,
    news_at timestamp with time zone DEFAULT now() NOT NULL,
    news_key text DEFAULT ''::text NOT NULL,
    reminded_at timestamp with time zone,
    acknowledged_at timestamp with time zone,
    acknowledged_by text DEFAULT ''::text NOT NULL,
    closed_at timestamp with time zone,
    closed_by text DEFAULT ''::text NOT NULL,
    close_reason text DEFAULT ''::text NOT NULL,
    CONSTRAINT cases_kind_check CHECK ((kind = ANY (ARRAY['urs'::text, 'udrp'::text, 'court'::text, 'suspected'::text]))),
    CONSTRAINT cases_reference_check CHECK ((reference <> ''::text))
);
ALTER TABLE public.cases ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.cases_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.commands (
    cl_trid text NOT NULL,
    registry text NOT NULL,
    key text NOT NULL,
    attempt integer NOT NULL,
    kind text NOT NULL,
    object_type public.object_type NOT NULL,
    object_name text NOT NULL,
    actor text NOT NULL,
    state text DEFAULT 'sending'::text NOT NULL,
    code integer DEFAULT 0 NOT NULL,
    sv_trid text DEFAULT ''::text NOT NULL,
    message text DEFAULT ''::text NOT NULL,
    journalled_at timestamp with time zone DEFAULT now() NOT NULL,
    settle_at timestamp with time zone NOT NULL,
    finished_at timestamp with time zone,
    CONSTRAINT commands_state_check CHECK ((state = ANY (ARRAY['sending'::text, 'succeeded'::text, 'refused'::text, 'not_sent'::text, 'unknown'::text, 'took_effect'::text, 'no_effect'::text])))
);
CREATE SEQUENCE public.object_ids
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE public.contacts (
    id bigint DEFAULT nextval('public.object_ids'::regclass) NOT NULL,
    registry text NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    roid text,
    state public.object_state DEFAULT 'active'::text NOT NULL,
    statuses text[],
    sponsor text,
    created_at timestamp with time zone,
    updated_at timestamp with time zone,
    transferred_at timestamp with time zone,
    details_as_of timestamp with time zone,
    state_as_of timestamp with time zone,
    checked_at timestamp with time zone,
    heard_at timestamp with time zone,
    postal jsonb,
    voice text,
    fax text,
    email text,
    CONSTRAINT contacts_name_check CHECK ((name <> ''::text))
);
CREATE TABLE public.domains (
    id bigint DEFAULT nextval('public.object_ids'::regclass) NOT NULL,
    registry text NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    roid text,
    state public.object_state DEFAULT 'active'::text NOT NULL,
    statuses text[],
    sponsor text,
    created_at timestamp with time zone,
    updated_at timestamp with time zone,
    transferred_at timestamp with time zone,
    details_as_of timestamp with time zone,
    state_as_of timestamp with time zone,
    checked_at timestamp with time zone,
    heard_at timestamp with time zone,
    expires_at timestamp with time zone,
    expiry_date date,
    expiry_as_of timestamp with time zone,
    auto_renew boolean,
    contacts jsonb,
    ds jsonb,
    dnskeys jsonb,
    registrant text,
    name_servers text[],
    subordinate_hosts text[],
    grace_periods text[],
    CONSTRAINT domains_name_check CHECK (((name <> ''::text) AND (name !~ '[A-Z]'::text)))
);
CREATE TABLE public.events (
    message bigint NOT NULL,
    "position" integer NOT NULL,
    registry text NOT NULL,
    kind text NOT NULL,
    object_type public.object_type,
    object_name text,
    object_id bigint,
    action text NOT NULL,
    side text,
    at timestamp with time zone NOT NULL,
    legal text,
    pair_key uuid,
    paired boolean DEFAULT false NOT NULL,
    CONSTRAINT events_legal_check CHECK ((legal = ANY (ARRAY['urs'::text, 'udrp'::text, 'court'::text, 'suspected'::text]))),
    CONSTRAINT events_side_check CHECK ((side = ANY (ARRAY['before'::text, 'after'::text])))
);
CREATE TABLE public.expiry_notices (
    object_id bigint NOT NULL,
    expiry_date date NOT NULL,
    notice text NOT NULL,
    registry text NOT NULL,
    object_type public.object_type NOT NULL,
    object_name text NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    auto_renew boolean,
    published boolean DEFAULT false NOT NULL
);
CREATE TABLE public.goose_db_version (
    id integer NOT NULL,
    version_id bigint NOT NULL,
    is_applied boolean NOT NULL,
    tstamp timestamp without time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.goose_db_version ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.goose_db_version_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.history (
    id bigint NOT NULL,
    object_id bigint NOT NULL,
    registry text NOT NULL,
    object_type public.object_type NOT NULL,
    object_name text NOT NULL,
    at timestamp with time zone NOT NULL,
    source text NOT NULL,
    action text NOT NULL,
    who text DEFAULT ''::text NOT NULL,
    reason text DEFAULT ''::text NOT NULL,
    message bigint,
    changes jsonb DEFAULT '[]'::jsonb NOT NULL,
    before jsonb,
    superseded boolean DEFAULT false NOT NULL,
    recorded_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.history ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.history_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.hosts (
    id bigint DEFAULT nextval('public.object_ids'::regclass) NOT NULL,
    registry text NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    roid text,
    state public.object_state DEFAULT 'active'::text NOT NULL,
    statuses text[],
    sponsor text,
    created_at timestamp with time zone,
    updated_at timestamp with time zone,
    transferred_at timestamp with time zone,
    details_as_of timestamp with time zone,
    state_as_of timestamp with time zone,
    checked_at timestamp with time zone,
    heard_at timestamp with time zone,
    addresses inet[],
    CONSTRAINT hosts_name_check CHECK (((name <> ''::text) AND (name !~ '[A-Z]'::text)))
);
CREATE TABLE public.login_refusals (
    registry text NOT NULL,
    fingerprint bytea NOT NULL,
    reason text NOT NULL,
    since timestamp with time zone DEFAULT now() NOT NULL,
    retry_at timestamp with time zone NOT NULL
);
CREATE TABLE public.maintenance_windows (
    registry text NOT NULL,
    id text NOT NULL,
    starts_at timestamp with time zone,
    ends_at timestamp with time zone,
    disruptive boolean NOT NULL,
    announced_at timestamp with time zone NOT NULL
);
CREATE TABLE public.messages (
    number bigint NOT NULL,
    registry text NOT NULL,
    message_id text NOT NULL,
    identity bytea NOT NULL,
    substance bytea NOT NULL,
    received_at timestamp with time zone DEFAULT now() NOT NULL,
    status text DEFAULT 'pending'::text NOT NULL,
    failure text DEFAULT ''::text NOT NULL,
    type text NOT NULL,
    understood boolean NOT NULL,
    legal boolean NOT NULL,
    interpreter integer NOT NULL,
    interpretation json NOT NULL,
    frame bytea,
    sealed_frame bytea,
    CONSTRAINT messages_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'applied'::text, 'failed'::text])))
);
ALTER TABLE public.messages ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.messages_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.networks (
    id bigint DEFAULT nextval('public.object_ids'::regclass) NOT NULL,
    registry text NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    roid text,
    state public.object_state DEFAULT 'active'::text NOT NULL,
    statuses text[],
    sponsor text,
    created_at timestamp with time zone,
    updated_at timestamp with time zone,
    transferred_at timestamp with time zone,
    details_as_of timestamp with time zone,
    state_as_of timestamp with time zone,
    checked_at timestamp with time zone,
    heard_at timestamp with time zone,
    expires_at timestamp with time zone,
    expiry_date date,
    expiry_as_of timestamp with time zone,
    auto_renew boolean,
    contacts jsonb,
    ds jsonb,
    first_address inet,
    last_address inet,
    organization text,
    allocation_type text,
    asn bigint,
    reverse_dns jsonb,
    parent text,
    CONSTRAINT networks_asn_check CHECK (((asn >= 0) AND (asn <= '4294967295'::bigint))),
    CONSTRAINT networks_check CHECK (((family(first_address) = family(last_address)) AND (first_address <= last_address))),
    CONSTRAINT networks_name_check CHECK ((name <> ''::text))
);
CREATE TABLE public.notifications (
    id bigint NOT NULL,
    webhook_id text NOT NULL,
    type text NOT NULL,
    occurred_at timestamp with time zone NOT NULL,
    content json NOT NULL,
    published_at timestamp with time zone DEFAULT now() NOT NULL,
    fanned_out boolean DEFAULT false NOT NULL
);
ALTER TABLE public.notifications ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.notifications_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE VIEW public.objects AS
 SELECT domains.id,
    domains.registry,
    ('domain'::text)::public.object_type AS type,
    domains.name,
    domains.roid,
    domains.state
   FROM public.domains
UNION ALL
 SELECT hosts.id,
    hosts.registry,
    ('host'::text)::public.object_type AS type,
    hosts.name,
    hosts.roid,
    hosts.state
   FROM public.hosts
UNION ALL
 SELECT contacts.id,
    contacts.registry,
    ('contact'::text)::public.object_type AS type,
    contacts.name,
    contacts.roid,
    contacts.state
   FROM public.contacts
UNION ALL
 SELECT networks.id,
    networks.registry,
    ('network'::text)::public.object_type AS type,
    networks.name,
    networks.roid,
    networks.state
   FROM public.networks;
CREATE VIEW public.open_holds AS
 SELECT o.object_id,
    c.id AS case_id,
    c.kind,
    c.reference
   FROM (public.case_objects o
     JOIN public.cases c ON ((c.id = o.case_id)))
  WHERE ((o.released_at IS NULL) AND (o.object_id IS NOT NULL))
UNION ALL
 SELECT objects.id AS object_id,
    c.id AS case_id,
    c.kind,
    c.reference
   FROM ((public.case_objects o
     JOIN public.cases c ON ((c.id = o.case_id)))
     JOIN public.objects ON (((objects.registry = c.registry) AND ((objects.type)::text = (o.object_type)::text) AND (objects.name = o.object_name))))
  WHERE ((o.released_at IS NULL) AND (o.object_id IS NULL) AND ((objects.state)::text <> 'purged'::text));
CREATE TABLE public.outbox_lanes (
    name text NOT NULL,
    lease bigint DEFAULT 1 NOT NULL,
    busy_until timestamp with time zone NOT NULL,
    paced_to timestamp with time zone DEFAULT now() NOT NULL
);
CREATE UNLOGGED TABLE public.rate_limits (
    registry text NOT NULL,
    booked_until timestamp with time zone NOT NULL
);
CREATE TABLE public.refreshes (
    object_id bigint NOT NULL,
    registry text NOT NULL,
    object_type public.object_type NOT NULL,
    requests bigint DEFAULT 1 NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    due_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.registry_locks (
    object_id bigint NOT NULL,
    recorded_by text NOT NULL,
    recorded_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.registry_status (
    registry text NOT NULL,
    reachable boolean,
    since timestamp with time zone,
    alerted boolean DEFAULT false NOT NULL,
    last_error text DEFAULT ''::text NOT NULL,
    last_error_at timestamp with time zone,
    last_poll_at timestamp with time zone,
    last_message_at timestamp with time zone,
    queue_count integer DEFAULT 0 NOT NULL
);
CREATE VIEW public.renewables AS
 SELECT domains.id,
    domains.registry,
    ('domain'::text)::public.object_type AS type,
    domains.name,
    domains.state,
    domains.auto_renew,
    domains.expires_at,
    domains.expiry_date,
    domains.details_as_of,
    domains.grace_periods
   FROM public.domains
UNION ALL
 SELECT networks.id,
    networks.registry,
    ('network'::text)::public.object_type AS type,
    networks.name,
    networks.state,
    networks.auto_renew,
    networks.expires_at,
    networks.expiry_date,
    networks.details_as_of,
    NULL::text[] AS grace_periods
   FROM public.networks;
CREATE TABLE public.renewal_requests (
    idempotency_key text NOT NULL,
    fingerprint bytea NOT NULL,
    renewal_id bigint NOT NULL
);
CREATE TABLE public.renewal_run_items (
    run_id bigint NOT NULL,
    "position" integer NOT NULL,
    object_id bigint NOT NULL,
    object_type public.object_type NOT NULL,
    object_name text NOT NULL,
    expiry_date date,
    outcome text,
    detail text,
    renewal_id bigint,
    counted boolean
);
CREATE TABLE public.renewal_runs (
    id bigint NOT NULL,
    sweep text NOT NULL,
    registry text NOT NULL,
    dry boolean NOT NULL,
    actor text NOT NULL,
    stopped text DEFAULT ''::text NOT NULL,
    started_at timestamp with time zone DEFAULT now() NOT NULL,
    finished_at timestamp with time zone
);
ALTER TABLE public.renewal_runs ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.renewal_runs_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.renewals (
    id bigint NOT NULL,
    registry text NOT NULL,
    object_id bigint NOT NULL,
    object_type public.object_type NOT NULL,
    object_name text NOT NULL,
    expiry_date date,
    expires_at timestamp with time zone,
    years integer NOT NULL,
    max_price text,
    actor text NOT NULL,
    state text NOT NULL,
    reason text,
    round integer DEFAULT 0 NOT NULL,
    seen_in_review boolean,
    urgency integer,
    code integer,
    cl_trid text,
    sv_trid text,
    price text,
    currency text,
    new_expires_at timestamp with time zone,
    ordered_at timestamp with time zone NOT NULL,
    ended_at timestamp with time zone,
    CONSTRAINT renewals_check CHECK (((ended_at IS NULL) = (state = ANY (ARRAY['ordered'::text, 'expected'::text, 'pending'::text, 'blocked'::text, 'refused'::text])))),
    CONSTRAINT renewals_object_type_check CHECK (((object_type)::text = ANY (ARRAY['domain'::text, 'network'::text]))),
    CONSTRAINT renewals_state_check CHECK ((state = ANY (ARRAY['ordered'::text, 'expected'::text, 'pending'::text, 'blocked'::text, 'refused'::text, 'renewed'::text, 'confirmed'::text, 'failed'::text, 'cancelled'::text]))),
    CONSTRAINT renewals_years_check CHECK (((years >= 1) AND (years <= 99)))
);
ALTER TABLE public.renewals ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.renewals_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE UNLOGGED TABLE public.session_requests (
    process text NOT NULL,
    registry text NOT NULL,
    priority integer NOT NULL,
    held integer NOT NULL,
    since timestamp with time zone DEFAULT now() NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.session_slots (
    registry text NOT NULL,
    slot integer NOT NULL,
    claim text NOT NULL,
    claimed_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.sync_run_items (
    run_id bigint NOT NULL,
    "position" integer NOT NULL,
    registry text NOT NULL,
    wish_id bigint,
    wish jsonb,
    state text,
    sent boolean DEFAULT false NOT NULL,
    outcome json,
    CONSTRAINT sync_run_items_check CHECK (((wish_id IS NULL) <> (wish IS NULL)))
);
CREATE TABLE public.sync_runs (
    id bigint NOT NULL,
    sweep text,
    dry boolean DEFAULT false NOT NULL,
    actor text NOT NULL,
    started_at timestamp with time zone DEFAULT now() NOT NULL,
    finished_at timestamp with time zone,
    tally jsonb
);
ALTER TABLE public.sync_runs ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.sync_runs_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.transfers (
    id bigint NOT NULL,
    registry text NOT NULL,
    object_type public.object_type NOT NULL,
    object_name text NOT NULL,
    address_range text DEFAULT ''::text NOT NULL,
    direction text NOT NULL,
    state text NOT NULL,
    status text DEFAULT ''::text NOT NULL,
    other_registrar text DEFAULT ''::text NOT NULL,
    requested_at timestamp with time zone,
    deadline timestamp with time zone,
    reason text DEFAULT ''::text NOT NULL,
    actor text DEFAULT ''::text NOT NULL,
    years integer DEFAULT 0 NOT NULL,
    fee text DEFAULT ''::text NOT NULL,
    currency text DEFAULT ''::text NOT NULL,
    sealed_auth_info bytea,
    idempotency_key text,
    decision text DEFAULT ''::text NOT NULL,
    decision_reason text DEFAULT ''::text NOT NULL,
    decided_by text DEFAULT ''::text NOT NULL,
    decided_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    ended_at timestamp with time zone,
    settling boolean DEFAULT false NOT NULL,
    CONSTRAINT transfers_check CHECK (((ended_at IS NULL) = (state = ANY (ARRAY['requested'::text, 'pending'::text])))),
    CONSTRAINT transfers_check1 CHECK (((sealed_auth_info IS NULL) OR (ended_at IS NULL))),
    CONSTRAINT transfers_check2 CHECK (((decision = 'reject'::text) = (decision_reason <> ''::text))),
    CONSTRAINT transfers_decision_check CHECK ((decision = ANY (ARRAY[''::text, 'approve'::text, 'reject'::text, 'cancel'::text]))),
    CONSTRAINT transfers_direction_check CHECK ((direction = ANY (ARRAY['incoming'::text, 'outgoing'::text]))),
    CONSTRAINT transfers_state_check CHECK ((state = ANY (ARRAY['requested'::text, 'pending'::text, 'completed'::text, 'rejected'::text, 'cancelled'::text, 'failed'::text])))
);
ALTER TABLE public.transfers ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.transfers_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.verdict_waits (
    cl_trid text NOT NULL,
    registry text NOT NULL,
    sv_trid text NOT NULL,
    wake json NOT NULL
);
CREATE TABLE public.verdicts (
    id bigint NOT NULL,
    registry text NOT NULL,
    cl_trid text NOT NULL,
    sv_trid text NOT NULL,
    object_type text NOT NULL,
    object_name text NOT NULL,
    approved boolean NOT NULL,
    decided_at timestamp with time zone NOT NULL,
    reason text NOT NULL,
    message bigint NOT NULL,
    recorded_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.verdicts ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.verdicts_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.wakes (
    id bigint NOT NULL,
    content json NOT NULL,
    raised_at timestamp with time zone DEFAULT now() NOT NULL,
    due_at timestamp with time zone DEFAULT now() NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    last_error text
);
ALTER TABLE public.wakes ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.wakes_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.webhook_deliveries (
    notification_id bigint NOT NULL,
    endpoint text NOT NULL,
    state text DEFAULT 'pending'::text NOT NULL,
    due_at timestamp with time zone DEFAULT now(),
    delivered_at timestamp with time zone,
    attempts integer DEFAULT 0 NOT NULL,
    last_error text,
    CONSTRAINT webhook_deliveries_check CHECK (((state = 'pending'::text) = (due_at IS NOT NULL))),
    CONSTRAINT webhook_deliveries_state_check CHECK ((state = ANY (ARRAY['pending'::text, 'delivered'::text, 'failed'::text])))
);
CREATE TABLE public.webhook_endpoints (
    name text NOT NULL,
    type_patterns text[] NOT NULL
);
CREATE TABLE public.wishes (
    id bigint NOT NULL,
    registry text NOT NULL,
    object_type public.object_type NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    wish jsonb NOT NULL,
    sort_key bytea NOT NULL,
    first_address inet,
    last_address inet,
    revision integer DEFAULT 1 NOT NULL,
    stated_by text NOT NULL,
    stated_at timestamp with time zone DEFAULT now() NOT NULL,
    roid text DEFAULT ''::text NOT NULL,
    state text DEFAULT 'queued'::text NOT NULL,
    detail text DEFAULT ''::text NOT NULL,
    checked_at timestamp with time zone,
    doubts integer DEFAULT 0 NOT NULL,
    effort json DEFAULT '{}'::json NOT NULL,
    unguarded boolean DEFAULT false NOT NULL,
    CONSTRAINT wishes_object_type_check CHECK (((object_type)::text = ANY (ARRAY['host'::text, 'network'::text]))),
    CONSTRAINT wishes_state_check CHECK ((state = ANY (ARRAY['queued'::text, 'in_sync'::text, 'waiting'::text, 'blocked'::text, 'failed'::text, 'drifted'::text, 'forgotten'::text])))
);
ALTER TABLE public.wishes ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.wishes_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
INSERT INTO public.actions OVERRIDING SYSTEM VALUE VALUES
	(1, 'example', 'create', 'contact', 'sh8013', '', '{"auth_info":"generated","postal":{"name":"Ada","city":"Leeds","country":"GB"},"email":"ada@shop.example"}', NULL, 'cli:root', NULL, '\x80936bf20ffe6b0af62eef00a1b0ba8da95958b6744a7dfee59ca98381541dd0', 'done', '{}', false, 'EF-LBH2PYHX3H5L5HOZVATPUAZ35W', 'SBX-hp9x73bchg-6', 1000, 'C1-SBX', '', '2026-12-21 03:42:31.87351+00', '2026-12-26 03:42:31.87351+00', NULL, '2026-12-21 03:42:32.046321+00', NULL, '2026-12-21 03:42:32.055348+00'),
	(2, 'example', 'create', 'domain', 'shop.example', '', '{"auth_info":"generated","years":1,"registrant":"sh8013"}', NULL, 'cli:root', NULL, '\x60fb190c60e4db1cd4f2716374c0ace8200431307ad63a30a5d6ccef93e770cc', 'done', '{}', false, 'EF-O6OB3FR4XQCKXBRDDDZAPC7E4W', 'SBX-hp9x73bchg-13', 1000, 'D2-SBX', '', '2026-12-21 03:42:32.155969+00', '2026-12-26 03:42:32.155969+00', NULL, '2026-12-21 03:42:32.282097+00', NULL, '2026-12-21 03:42:32.29141+00'),
	(3, 'example', 'create', 'network', '192.0.2.0-192.0.2.255', '192.0.2.0-192.0.2.255', '{"add":{"contacts":[{"role":"admin","id":"sh8013"}],"reverse_dns":[{"range":"192.0.2.0-192.0.2.255","name_servers":["ns1.example.net"]}]},"organization":"ORG-1"}', NULL, 'cli:root', NULL, '\x86fc9c8a300ad2a1c067afe1c0eb7815f16a6371e380f158a14b9c42104a985e', 'done', '{}', false, 'EF-CHUSQVC4W7IYWOEDBKCBGROIIV', 'SBX-hp9x73bchg-18', 1000, 'N3-SBX', '', '2026-12-21 03:42:32.369862+00', '2026-12-26 03:42:32.369862+00', NULL, '2026-12-21 03:42:32.488615+00', NULL, '2026-12-21 03:42:32.496597+00'),
	(4, 'example', 'create', 'host', 'ns1.shop.example', '', '{"add":{"addresses":["192.0.2.1"]}}', NULL, 'cli:root', NULL, '\x631447d637192af68d6a2e2d3c3a5ccf11a08a58280f9daa47606ab16d198d27', 'done', '{}', false, 'EF-HIWQBAREOMIEBIFJRHTEAELQG2', 'SBX-hp9x73bchg-24', 1000, 'H4-SBX', '', '2026-12-21 03:42:32.573307+00', '2026-12-26 03:42:32.573307+00', NULL, '2026-12-21 03:42:32.684893+00', NULL, '2026-12-21 03:42:32.692123+00'),
	(5, 'example', 'create', 'domain', 'reviewed.example', '', '{"auth_info":"generated","years":1}', NULL, 'cli:root', NULL, '\x13dfa96008ce75b5008e5d46fe959415f65ba6be03596f4eac50ae97adf5e14e', 'pending', '{}', true, 'EF-6XVJ72WGICTDJX56OSRVJMNX22', 'SBX-hp9x73bchg-30', 1001, 'D5-SBX', '', '2026-12-21 03:42:32.764762+00', '2026-12-26 03:42:32.764762+00', '2026-12-21 03:42:32.902476+00', '2026-12-21 03:42:32.913225+00', NULL, NULL);
INSERT INTO public.alert_deliveries VALUES
	(1, 'slack', '2026-12-21 03:42:33.161258+00', 2, '2026-12-21 03:42:33.161258+00', 'C0LEGAL', '1797824553.000001', NULL, 0, NULL, NULL),
	(3, 'slack', '2026-12-21 03:42:33.616399+00', 1, '2026-12-21 03:42:33.616399+00', 'C0LEGAL', '1797824553.000003', NULL, 0, NULL, NULL),
	(4, 'slack', '2026-12-21 03:42:34.242698+00', 3, '2026-12-21 03:42:34.242698+00', 'C0LEGAL', '1797824554.000004', '1797824553.000002', 0, NULL, NULL),
	(5, 'slack', '2026-12-21 03:42:35.182644+00', 1, '2026-12-21 03:42:35.182644+00', 'C0LEGAL', '1797824555.000005', '1797824553.000002', 0, NULL, NULL),
	(6, 'slack', '2026-12-21 03:42:36.227043+00', 1, '2026-12-21 03:42:36.227043+00', 'C0LEGAL', '1797824556.000006', NULL, 0, NULL, NULL),
	(9, 'slack', '2026-12-21 03:42:36.839322+00', 1, '2026-12-21 03:42:36.839322+00', 'C0OPS', '1797824556.000008', NULL, 0, NULL, NULL),
	(7, 'slack', '2026-12-21 03:42:37.22279+00', 1, '2026-12-21 03:42:37.22279+00', 'C0LEGAL', '1797824557.000009', '1797824556.000006', 0, NULL, NULL),
	(2, 'slack', '2026-12-21 03:42:33.38403+00', 3, '2026-12-21 03:42:38.239069+00', 'C0LEGAL', '1797824553.000002', NULL, 0, NULL, NULL),
	(10, 'slack', '2026-12-21 03:42:38.455019+00', 1, '2026-12-21 03:42:38.455019+00', 'C0OPS', '1797824558.000010', NULL, 0, NULL, NULL),
	(11, 'slack', '2026-12-21 03:42:38.929606+00', 1, '2026-12-21 03:42:38.929606+00', 'C0OPS', '1797824558.000011', NULL, 0, NULL, NULL),
	(8, 'slack', '2026-12-21 03:42:36.746574+00', 2, '2026-12-21 03:42:38.966923+00', 'C0OPS', '1797824556.000007', NULL, 0, NULL, NULL),
	(12, 'slack', '2026-12-21 03:42:39.986018+00', 1, '2026-12-21 03:42:39.986018+00', 'C0OPS', '1797824559.000012', NULL, 0, NULL, NULL);
INSERT INTO public.alert_items OVERRIDING SYSTEM VALUE VALUES
	(1, '\xa9587a3f0400ee64df4a335cb9e0bb9976390668bebe639ccc7bfefa55d51c5f', 1, true, '{"object":{"type":"domain","name":"locked.example"},"note":"locked","changes":[{"field":"statuses","added":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"removed":["ok"]}]}'),
	(2, '\x8385da525094fdc1e7a25bfbaadd5c87ff208df0f32d0c89888835f84e1a654f', 3, true, '{"object":{"type":"domain","name":"freed.example"},"note":"locked","changes":[{"field":"statuses","added":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"removed":["ok"]}]}'),
	(3, '\xb3562d0c797a9c6cb8c8fac42a6c9c4eb09ca565d9b669aa65b7c2400cf86426', 5, false, '{"object":{"type":"domain","name":"disputed.example"}}'),
	(4, '\x8385da525094fdc1e7a25bfbaadd5c87ff208df0f32d0c89888835f84e1a654f', 6, true, '{"object":{"type":"domain","name":"freed.example"},"note":"rolled back","changes":[{"field":"statuses","added":["ok"],"removed":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"]}]}'),
	(6, '\x0cd8d5f1a91c4974ece08341b07a9a04c95422c359865bf09d2572b998574171', 8, false, '{"object":{"type":"domain","name":"settled.example"}}'),
	(11, '\xaf55e1ccc51873f46b8e9d8e6d18f0bec1e8a91000da1c7685db4240840e97cb', 9, false, '{"object":{"type":"domain","name":"barred.example"},"note":"blocked: it has the status serverRenewProhibited (due 2027-01-10)"}'),
	(11, '\x414eea608d6078f8c4ce873d305f2c738bce48f91fbf7d3e157a7ed502143c64', 10, false, '{"object":{"type":"domain","name":"due.example"},"note":"renewed: 10.00 USD (due 2027-01-10)"}'),
	(12, '\x3dd6df3a88a84bdd4d43ec08b9fc76a40aaef96ebd87342e41faceee5040b29c', 11, false, '{"object":{"type":"host","name":"ns.example.net"},"note":"in_sync at example: create host ns.example.net"}'),
	(12, '\x21b84ee2474431aa0fbfec0baa29fa5267612524e1dae3e9c1b33c0efee78d95', 12, false, '{"object":{"type":"host","name":"ns2.shop.example"},"note":"in_sync at example: create host ns2.shop.example: add 192.0.2.3"}'),
	(13, '\x591966e39a20b68bc99ad65a5042752b405cf7e22a9e4b33c3920d02820efa90', 13, false, '{"object":{"type":"host","name":"ns1.shop.example"},"note":"it would take addresses: added 192.0.2.2; removed 192.0.2.9"}'),
	(14, '\x591966e39a20b68bc99ad65a5042752b405cf7e22a9e4b33c3920d02820efa90', 14, false, '{"object":{"type":"host","name":"ns1.shop.example"},"note":"drifted at example: it would take addresses: added 192.0.2.2; removed 192.0.2.9"}');
INSERT INTO public.alerts OVERRIDING SYSTEM VALUE VALUES
	(1, 'case/1/legal_action/1/12315967', '\x1dadb5fc3e52ae0e2521c5dfd8203fc34046eb709419cd6a3e5e6e99f11ee5cf', false, 'legal_action', 'legal', 'example', 'legal-case/example/urs1', true, '{"kind":"legal_action","channel":"legal","registry":"example","key":"case/1/legal_action/1/12315967","thread":"legal-case/example/urs1","title":"URS case urs1: URS Lock","text":"Registry initiated update of domain.","facts":[{"name":"Action","value":"update"},{"name":"Case","value":"urs1 (urs)"},{"name":"Who","value":"URS Admin"},{"name":"Why","value":"URS Lock"},{"name":"When","value":"2026-12-21T03:42:32Z"},{"name":"Rule","value":"case type is urs"}],"advice":"Acknowledge this to stop the reminders. Tell the registrant, and change nothing. The case closes by itself when the registry rolls the URS back. While it is held, an object is renewed but not transferred away, deleted or synced. To end that: eppflow case close --registry example urs1","workflow_id":"legal-case/example/urs1","buttons":[{"label":"Acknowledge","action":"case.acknowledge","value":"1"}]}', NULL, '2026-12-21 03:42:32.983975+00', '2026-12-21 03:42:33.044222+00', 2, NULL),
	(3, 'case/3/case_entered/1797824553562028', '\x345e6ce25f8a7fb5b5dac87209be73143dff74430b11e168615d9d804cbf28be', false, 'case_entered', 'legal', 'example', 'legal-case/example/D1', false, '{"kind":"case_entered","channel":"legal","registry":"example","key":"case/3/case_entered/1797824553562028","thread":"legal-case/example/D1","title":"UDRP case D1: entered by cli:root","facts":[{"name":"Registrar lock due","value":"2026-12-23T03:42:33Z"}],"advice":"Nothing now. These are held until: eppflow case close --registry example D1","workflow_id":"legal-case/example/D1"}', NULL, '2026-12-21 03:42:33.538245+00', '2026-12-21 03:42:33.538245+00', 1, NULL),
	(4, 'case/2/legal_action/2/3d6f4a6a', '\x148c141d3c7359a7a33df3ab76372839a854a89902a379a5833cd404a42712be', false, 'legal_action', 'legal', 'example', 'legal-case/example/urs2', true, '{"kind":"legal_action","channel":"legal","registry":"example","key":"case/2/legal_action/2/3d6f4a6a","thread":"legal-case/example/urs2","title":"URS case urs2: URS Rollback","text":"Registry initiated update of domain.","facts":[{"name":"Action","value":"update"},{"name":"Case","value":"urs2 (urs)"},{"name":"Who","value":"URS Admin"},{"name":"Why","value":"URS Rollback"},{"name":"When","value":"2026-12-21T03:42:33Z"},{"name":"Rule","value":"case type is urs"}],"advice":"Acknowledge this to stop the reminders. Tell the registrant, and change nothing. The case closes by itself when the registry rolls the URS back. While it is held, an object is renewed but not transferred away, deleted or synced. To end that: eppflow case close --registry example urs2","workflow_id":"legal-case/example/urs2","buttons":[{"label":"Acknowledge","action":"case.acknowledge","value":"2"}]}', 'Closed by eppflow', '2026-12-21 03:42:33.560496+00', '2026-12-21 03:42:33.688332+00', 3, NULL),
	(5, 'case/2/case_closed/1797824553792683', '\x0f99879161cc745e07b16684fd5293938998aee98be7df465be43501121cefa3', false, 'case_closed', 'legal', 'example', 'legal-case/example/urs2', false, '{"kind":"case_closed","channel":"legal","registry":"example","key":"case/2/case_closed/1797824553792683","thread":"legal-case/example/urs2","title":"URS case urs2: closed","text":"the registry rolled the URS back","facts":[{"name":"Closed by","value":"eppflow"}],"workflow_id":"legal-case/example/urs2"}', NULL, '2026-12-21 03:42:33.688332+00', '2026-12-21 03:42:33.688332+00', 1, NULL),
	(6, 'case/4/case_entered/1797824553910865', '\xa7dbfe7323a082aa71c73e0ea5bfe000dff61fae97f6e1c539243cd9d51733a7', false, 'case_entered', 'legal', 'example', 'legal-case/example/D2', false, '{"kind":"case_entered","channel":"legal","registry":"example","key":"case/4/case_entered/1797824553910865","thread":"legal-case/example/D2","title":"UDRP case D2: entered by cli:root","facts":[{"name":"Registrar lock due","value":"2026-12-23T03:42:33Z"}],"advice":"Nothing now. These are held until: eppflow case close --registry example D2","workflow_id":"legal-case/example/D2"}', NULL, '2026-12-21 03:42:33.883032+00', '2026-12-21 03:42:33.883032+00', 1, NULL),
	(7, 'case/4/case_closed/1797824554251926', '\x4a15e47dcdd259b24f6cb0d48f3f7177f722754dd0416dbef47aae8b07002a69', false, 'case_closed', 'legal', 'example', 'legal-case/example/D2', false, '{"kind":"case_closed","channel":"legal","registry":"example","key":"case/4/case_closed/1797824554251926","thread":"legal-case/example/D2","title":"UDRP case D2: closed","facts":[{"name":"Closed by","value":"cli:root"}],"workflow_id":"legal-case/example/D2"}', NULL, '2026-12-21 03:42:34.230195+00', '2026-12-21 03:42:34.230195+00', 1, NULL),
	(2, 'case/2/legal_action/1/12315967', '\xc487df2517c46da9b32053e7ce3e9ce3db8132b20a2e958d039066cc4c98123a', false, 'legal_action', 'legal', 'example', 'legal-case/example/urs2', true, '{"kind":"legal_action","channel":"legal","registry":"example","key":"case/2/legal_action/1/12315967","thread":"legal-case/example/urs2","title":"URS case urs2: URS Lock","text":"Registry initiated update of domain.","facts":[{"name":"Action","value":"update"},{"name":"Case","value":"urs2 (urs)"},{"name":"Who","value":"URS Admin"},{"name":"Why","value":"URS Lock"},{"name":"When","value":"2026-12-21T03:42:32Z"},{"name":"Rule","value":"case type is urs"}],"advice":"Acknowledge this to stop the reminders. Tell the registrant, and change nothing. The case closes by itself when the registry rolls the URS back. While it is held, an object is renewed but not transferred away, deleted or synced. To end that: eppflow case close --registry example urs2","workflow_id":"legal-case/example/urs2","buttons":[{"label":"Acknowledge","action":"case.acknowledge","value":"2"}]}', 'Acknowledged by temporal:ops', '2026-12-21 03:42:33.1169+00', '2026-12-21 03:42:33.251783+00', 3, NULL),
	(14, 'sync_digest/2', '\xe7b38b802321168be8973ee1a42ea0c329810e29bb92eaf8158ece77fc8fb427', false, 'sync_digest', 'operations', 'example', NULL, false, '{"kind":"sync_digest","channel":"operations","registry":"example","key":"sync_digest/2","title":"Host and network sync: 1 drifted, 2 already in sync","facts":[{"name":"Started by","value":"eppflow"}],"advice":"\"eppflow host sync list\" and \"eppflow network sync list\" show how each stands. State a wish again to push it, or forget it to accept what the registry has.","workflow_id":"sync/example-2026-12-21T03:42:40Z"}', NULL, '2026-12-21 03:42:40.347626+00', '2026-12-21 03:42:40.347626+00', 1, '2026-12-21 03:42:40.347626+00'),
	(9, 'transfer/3/transfer_decision', '\xe80e031b553aa1d32d010e672f391f3fd3dbba3d8261f4954eedeafa41dcae5e', false, 'transfer_decision', 'operations', 'example', 'transfer-out/example/asked.example/3', true, '{"kind":"transfer_decision","channel":"operations","registry":"example","key":"transfer/3/transfer_decision","thread":"transfer-out/example/asked.example/3","title":"Another registrar asks for domain asked.example","text":"If nobody decides by 2026-12-26T03:42:35Z, the registry will approve it and asked.example will leave.","facts":[{"name":"Other registrar","value":"ClientY"},{"name":"Requested","value":"2026-12-21T03:42:35Z"}],"advice":"Check that the holder wants it. Then press a button, or run: eppflow transfer approve --registry example asked.example, or: eppflow transfer reject --reason REASON --registry example asked.example","workflow_id":"transfer-out/example/asked.example/3","buttons":[{"label":"Approve","action":"transfer.approve","value":"3","confirm":"Let asked.example go? This cannot be undone."},{"label":"Reject because…","action":"transfer.reject","value":"3","choices":[{"name":"holder_objection","value":"The holder objects"},{"name":"fraud","value":"Evidence of fraud"},{"name":"identity_dispute","value":"The holder''s identity is disputed"},{"name":"unpaid","value":"A registration period is unpaid"},{"name":"recently_created","value":"Within 60 days of creation"},{"name":"recently_transferred","value":"Within 60 days of a transfer"},{"name":"registrant_lock","value":"The lock after a change of registrant"},{"name":"transfer_dispute","value":"A transfer dispute is pending"},{"name":"udrp","value":"A UDRP is pending"},{"name":"urs","value":"A URS is pending or in force"},{"name":"court_order","value":"A court order"}]}]}', NULL, '2026-12-21 03:42:36.637555+00', '2026-12-21 03:42:36.637555+00', 1, NULL),
	(10, 'audit/1', '\xbd0bbc2921ce963d4738cfd4c5deb73ee1316e02e1fb2470d6c2ee59faa1dd35', false, 'audit_digest', 'operations', 'example', NULL, false, '{"kind":"audit_digest","channel":"operations","registry":"example","key":"audit/1","title":"Audit of example: 13 of 13 checked, 0 drifted","workflow_id":"audit/example"}', NULL, '2026-12-21 03:42:38.283592+00', '2026-12-21 03:42:38.283592+00', 1, NULL),
	(11, 'renewal-digest/1', '\xd1390236c9d65a8aedd4888bc002c70b8ef9ab337cbb3e3fc007067c4828f86b', false, 'renewal_digest', 'operations', 'example', NULL, false, '{"kind":"renewal_digest","channel":"operations","registry":"example","key":"renewal-digest/1","title":"Renewals at example: 1 blocked, 1 renewed","advice":"List all with: eppflow renew report 1","workflow_id":"renewal-sweep/example"}', NULL, '2026-12-21 03:42:38.864186+00', '2026-12-21 03:42:38.864186+00', 1, NULL),
	(8, 'transfer/4/transfer_decision', '\x20effd12d1ddc57f20ef0a305a1616b56ba0216335ad12d42cdd0247941f453a', false, 'transfer_decision', 'operations', 'example', 'transfer-out/example/left.example/4', true, '{"kind":"transfer_decision","channel":"operations","registry":"example","key":"transfer/4/transfer_decision","thread":"transfer-out/example/left.example/4","title":"Another registrar asks for domain left.example","text":"If nobody decides by 2026-12-26T03:42:35Z, the registry will approve it and left.example will leave.","facts":[{"name":"Other registrar","value":"ClientY"},{"name":"Requested","value":"2026-12-21T03:42:35Z"}],"advice":"Check that the holder wants it. Then press a button, or run: eppflow transfer approve --registry example left.example, or: eppflow transfer reject --reason REASON --registry example left.example","workflow_id":"transfer-out/example/left.example/4","buttons":[{"label":"Approve","action":"transfer.approve","value":"4","confirm":"Let left.example go? This cannot be undone."},{"label":"Reject because…","action":"transfer.reject","value":"4","choices":[{"name":"holder_objection","value":"The holder objects"},{"name":"fraud","value":"Evidence of fraud"},{"name":"identity_dispute","value":"The holder''s identity is disputed"},{"name":"unpaid","value":"A registration period is unpaid"},{"name":"recently_created","value":"Within 60 days of creation"},{"name":"recently_transferred","value":"Within 60 days of a transfer"},{"name":"registrant_lock","value":"The lock after a change of registrant"},{"name":"transfer_dispute","value":"A transfer dispute is pending"},{"name":"udrp","value":"A UDRP is pending"},{"name":"urs","value":"A URS is pending or in force"},{"name":"court_order","value":"A court order"}]}]}', 'Approved by temporal:ops', '2026-12-21 03:42:36.626263+00', '2026-12-21 03:42:36.626263+00', 2, NULL),
	(12, 'sync_digest/1', '\xe62b0c8f11660583bdb6c4ed1e1a8dc3d538b462274cc54c1bff8936e830c54c', false, 'sync_digest', 'operations', '', NULL, false, '{"kind":"sync_digest","channel":"operations","key":"sync_digest/1","title":"Host and network sync: 2 changed","facts":[{"name":"Started by","value":"cli:root"}],"workflow_id":"sync-run/1"}', NULL, '2026-12-21 03:42:39.922535+00', '2026-12-21 03:42:39.922535+00', 1, NULL),
	(13, 'sync_drift/example/1797824400', '\x615a07c9f4bc219e5f47abf95d83bddade5110f18eb19b11b3779090ce0f34f0', false, 'sync_drift', 'operations', 'example', NULL, false, '{"kind":"sync_drift","channel":"operations","registry":"example","key":"sync_drift/example/1797824400","title":"Hosts or networks are no longer as stated","advice":"\"eppflow host sync list\" and \"eppflow network sync list\" show how each stands. State a wish again to push it, or forget it to accept what the registry has."}', NULL, '2026-12-21 03:42:40.071544+00', '2026-12-21 03:42:40.071544+00', 1, '2026-12-21 03:42:40.071544+00');
INSERT INTO public.audits OVERRIDING SYSTEM VALUE VALUES
	(1, 'example', 'cli:root', 'audit/example', '01a296b1-b3cb-7742-8293-9a5d936dea3f', '2026-12-21 03:42:38.047169+00', '2026-12-21 04:42:38.047169+00', '2026-12-21 03:42:38.284337+00', 0.1, 'complete', '', '{"drifted": 0, "objects": {"host": {"total": 1, "failed": 0, "checked": 1, "missing": 0}, "domain": {"total": 10, "failed": 0, "checked": 10, "missing": 0}, "contact": {"total": 1, "failed": 0, "checked": 1, "missing": 0}, "network": {"total": 1, "failed": 0, "checked": 1, "missing": 0}}, "findings": {}}', '2026-12-21 03:42:36.499717+00', '{"object_id": 10, "checked_at": "2026-12-21T03:42:36.499717Z"}', 2);
INSERT INTO public.case_entries OVERRIDING SYSTEM VALUE VALUES
	(1, 1, 'b03b04971557aebb4b676778b58621d1', '1/12315967', '2026-12-21 03:42:32.949+00', '{1,2}', '{"at":"2026-12-21T03:42:32.949Z","object":{"type":"domain","name":"locked.example"},"source":"poll","action":"update","who":"URS Admin","reason":"URS Lock","rule":"case type is urs","changes":[{"field":"statuses","added":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"removed":["ok"]}],"before":{"roid":"D6-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T03:42:32.949Z","expires_at":"2027-12-21T03:42:32.949Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]},"after":{"roid":"D6-SBX","statuses":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T03:42:32.949Z","updated_at":"2026-12-21T03:42:32.949Z","expires_at":"2027-12-21T03:42:32.949Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]},"messages":[1,2]}', '2026-12-21 03:42:32.983975+00'),
	(2, 2, '8044fb9499bea83eb6a169e8834ee0fc', '1/12315967', '2026-12-21 03:42:32.949+00', '{3,4}', '{"at":"2026-12-21T03:42:32.949Z","object":{"type":"domain","name":"freed.example"},"source":"poll","action":"update","who":"URS Admin","reason":"URS Lock","rule":"case type is urs","changes":[{"field":"statuses","added":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"removed":["ok"]}],"before":{"roid":"D9-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T03:42:32.949Z","expires_at":"2027-12-21T03:42:32.949Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]},"after":{"roid":"D9-SBX","statuses":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T03:42:32.949Z","updated_at":"2026-12-21T03:42:32.949Z","expires_at":"2027-12-21T03:42:32.949Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]},"messages":[3,4]}', '2026-12-21 03:42:33.1169+00'),
	(3, 2, '', '', '2026-12-21 03:42:33.439813+00', '{}', '{"at":"2026-12-21T03:42:33.439813Z","source":"operator","action":"acknowledged","who":"temporal:ops"}', '2026-12-21 03:42:33.438441+00'),
	(4, 3, '', '', '2026-12-21 03:42:33.545898+00', '{}', '{"at":"2026-12-21T03:42:33.545898Z","object":{"type":"domain","name":"disputed.example"},"source":"operator","action":"entered","who":"cli:root"}', '2026-12-21 03:42:33.538245+00'),
	(5, 3, '', '', '2026-12-21 03:42:33.567293+00', '{}', '{"at":"2026-12-21T03:42:33.567293Z","source":"operator","action":"acknowledged","who":"cli:root"}', '2026-12-21 03:42:33.538245+00'),
	(7, 3, '', '', '2026-12-21 03:42:33.658293+00', '{}', '{"at":"2026-12-21T03:42:33.658293Z","object":{"type":"domain","name":"disputed.example"},"source":"command","action":"registrar lock set","after":{"roid":"D10-SBX","statuses":["clientDeleteProhibited","clientTransferProhibited","clientUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T03:42:32.949Z","updated_at":"2026-12-21T03:42:33.652Z","expires_at":"2027-12-21T03:42:32.949Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}', '2026-12-21 03:42:33.657358+00'),
	(6, 2, '0272a57883891877280d617c356d93cd', '2/3d6f4a6a', '2026-12-21 03:42:33.475+00', '{5,6}', '{"at":"2026-12-21T03:42:33.475Z","object":{"type":"domain","name":"freed.example"},"source":"poll","action":"update","who":"URS Admin","reason":"URS Rollback","rule":"case type is urs","changes":[{"field":"statuses","added":["ok"],"removed":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"]}],"before":{"roid":"D9-SBX","statuses":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T03:42:32.949Z","updated_at":"2026-12-21T03:42:32.949Z","expires_at":"2027-12-21T03:42:32.949Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]},"after":{"roid":"D9-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T03:42:32.949Z","updated_at":"2026-12-21T03:42:33.475Z","expires_at":"2027-12-21T03:42:32.949Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]},"messages":[5,6]}', '2026-12-21 03:42:33.560496+00'),
	(8, 2, '', '', '2026-12-21 03:42:33.791106+00', '{}', '{"at":"2026-12-21T03:42:33.791106Z","object":{"type":"domain","name":"freed.example"},"source":"operator","action":"released","who":"eppflow","reason":"the registry rolled the URS back"}', '2026-12-21 03:42:33.688332+00'),
	(9, 2, '', '', '2026-12-21 03:42:33.792683+00', '{}', '{"at":"2026-12-21T03:42:33.792683Z","source":"operator","action":"closed","who":"eppflow","reason":"the registry rolled the URS back"}', '2026-12-21 03:42:33.688332+00'),
	(10, 4, '', '', '2026-12-21 03:42:33.891744+00', '{}', '{"at":"2026-12-21T03:42:33.891744Z","object":{"type":"domain","name":"settled.example"},"source":"operator","action":"entered","who":"cli:root"}', '2026-12-21 03:42:33.883032+00'),
	(11, 4, '', '', '2026-12-21 03:42:33.915933+00', '{}', '{"at":"2026-12-21T03:42:33.915933Z","source":"operator","action":"acknowledged","who":"cli:root"}', '2026-12-21 03:42:33.883032+00'),
	(12, 4, '', '', '2026-12-21 03:42:34.009929+00', '{}', '{"at":"2026-12-21T03:42:34.009929Z","object":{"type":"domain","name":"settled.example"},"source":"command","action":"registrar lock set","after":{"roid":"D11-SBX","statuses":["clientDeleteProhibited","clientTransferProhibited","clientUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T03:42:32.949Z","updated_at":"2026-12-21T03:42:34.002Z","expires_at":"2027-12-21T03:42:32.949Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}', '2026-12-21 03:42:34.008821+00'),
	(13, 4, '', '', '2026-12-21 03:42:34.238657+00', '{}', '{"at":"2026-12-21T03:42:34.238657Z","object":{"type":"domain","name":"settled.example"},"source":"operator","action":"released","who":"cli:root"}', '2026-12-21 03:42:34.230195+00'),
	(14, 4, '', '', '2026-12-21 03:42:34.251927+00', '{}', '{"at":"2026-12-21T03:42:34.251927Z","source":"operator","action":"closed","who":"cli:root"}', '2026-12-21 03:42:34.230195+00'),
	(15, 4, '', '', '2026-12-21 03:42:34.466371+00', '{}', '{"at":"2026-12-21T03:42:34.466371Z","object":{"type":"domain","name":"settled.example"},"source":"command","action":"registrar lock lifted","after":{"roid":"D11-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T03:42:32.949Z","updated_at":"2026-12-21T03:42:34.444Z","expires_at":"2027-12-21T03:42:32.949Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}', '2026-12-21 03:42:34.461539+00');
INSERT INTO public.case_objects VALUES
	(1, 'domain', 'locked.example', 6, 'locked', '2026-12-21 03:42:32.949+00', 1, NULL, NULL, 'none', NULL, '', '[]', false, 0),
	(3, 'domain', 'disputed.example', NULL, 'notified', NULL, 0, NULL, NULL, 'set', '2026-12-23 03:42:33.537968+00', '', '["clientDeleteProhibited", "clientTransferProhibited", "clientUpdateProhibited"]', false, 1),
	(2, 'domain', 'freed.example', 7, 'rolled_back', '2026-12-21 03:42:33.475+00', 2, '2026-12-21 03:42:33.790278+00', NULL, 'none', NULL, '', '[]', false, 0),
	(4, 'domain', 'settled.example', NULL, 'notified', NULL, 0, '2026-12-21 03:42:34.23504+00', NULL, 'lifted', '2026-12-23 03:42:33.88285+00', '', '[]', false, 3);
INSERT INTO public.cases OVERRIDING SYSTEM VALUE VALUES
	(1, 'example', 'urs1', 'urs', '2026-12-21 03:42:32.983975+00', 'eppflow', '2026-12-21 03:42:33.002606+00', '1/12315967', NULL, NULL, '', NULL, '', ''),
	(3, 'example', 'D1', 'udrp', '2026-12-21 03:42:33.538245+00', 'cli:root', '2026-12-21 03:42:33.538245+00', '', NULL, '2026-12-21 03:42:33.567293+00', 'cli:root', NULL, '', ''),
	(2, 'example', 'urs2', 'urs', '2026-12-21 03:42:33.1169+00', 'eppflow', '2026-12-21 03:42:33.605472+00', '2/3d6f4a6a', NULL, NULL, '', '2026-12-21 03:42:33.792684+00', 'eppflow', 'the registry rolled the URS back'),
	(4, 'example', 'D2', 'udrp', '2026-12-21 03:42:33.883032+00', 'cli:root', '2026-12-21 03:42:33.883032+00', '', NULL, '2026-12-21 03:42:33.915932+00', 'cli:root', '2026-12-21 03:42:34.251927+00', 'cli:root', '');
INSERT INTO public.commands VALUES
	('EF-LBH2PYHX3H5L5HOZVATPUAZ35W', 'example', 'action/1', 1, 'create', 'contact', 'sh8013', 'cli:root', 'succeeded', 1000, 'SBX-hp9x73bchg-6', '', '2026-12-21 03:42:32.041262+00', '2026-12-21 03:42:33.044561+00', '2026-12-21 03:42:32.044561+00'),
	('EF-O6OB3FR4XQCKXBRDDDZAPC7E4W', 'example', 'action/2', 1, 'create', 'domain', 'shop.example', 'cli:root', 'succeeded', 1000, 'SBX-hp9x73bchg-13', '', '2026-12-21 03:42:32.278708+00', '2026-12-21 03:42:33.280449+00', '2026-12-21 03:42:32.280449+00'),
	('EF-CHUSQVC4W7IYWOEDBKCBGROIIV', 'example', 'action/3', 1, 'create', 'network', '192.0.2.0-192.0.2.255', 'cli:root', 'succeeded', 1000, 'SBX-hp9x73bchg-18', '', '2026-12-21 03:42:32.482865+00', '2026-12-21 03:42:33.484528+00', '2026-12-21 03:42:32.484528+00'),
	('EF-HIWQBAREOMIEBIFJRHTEAELQG2', 'example', 'action/4', 1, 'create', 'host', 'ns1.shop.example', 'cli:root', 'succeeded', 1000, 'SBX-hp9x73bchg-24', '', '2026-12-21 03:42:32.682116+00', '2026-12-21 03:42:33.683737+00', '2026-12-21 03:42:32.683737+00'),
	('EF-6XVJ72WGICTDJX56OSRVJMNX22', 'example', 'action/5', 1, 'create', 'domain', 'reviewed.example', 'cli:root', 'succeeded', 1001, 'SBX-hp9x73bchg-30', '', '2026-12-21 03:42:32.899016+00', '2026-12-21 03:42:33.901216+00', '2026-12-21 03:42:32.901216+00'),
	('EF-R4K6XC5TCCMWLTCEYESOEUQTMA', 'example', 'case/3/disputed.example/0', 1, 'registrar lock', 'domain', 'disputed.example', 'eppflow', 'succeeded', 1000, 'SBX-hp9x73bchg-48', '', '2026-12-21 03:42:33.651716+00', '2026-12-21 03:42:34.65246+00', '2026-12-21 03:42:33.65246+00'),
	('EF-7JTT5JQP73LI53KH64B4NG245H', 'example', 'case/4/settled.example/0', 1, 'registrar lock', 'domain', 'settled.example', 'eppflow', 'succeeded', 1000, 'SBX-hp9x73bchg-57', '', '2026-12-21 03:42:34.001657+00', '2026-12-21 03:42:35.00256+00', '2026-12-21 03:42:34.00256+00'),
	('EF-7EFGHVYXIFZV43FDTNGTME77EK', 'example', 'case/4/settled.example/1', 1, 'registrar lock', 'domain', 'settled.example', 'eppflow', 'succeeded', 1000, 'SBX-hp9x73bchg-64', '', '2026-12-21 03:42:34.423865+00', '2026-12-21 03:42:35.426238+00', '2026-12-21 03:42:34.426238+00'),
	('EF-HUDSL4O4SNU75TDTVGWV3KOH6D', 'example', 'case/4/settled.example/2', 1, 'registrar lock', 'domain', 'settled.example', 'eppflow', 'succeeded', 1000, 'SBX-hp9x73bchg-66', '', '2026-12-21 03:42:34.443676+00', '2026-12-21 03:42:35.444527+00', '2026-12-21 03:42:34.444527+00'),
	('EF-YRHYGLVGHMPQ2NDRPUAYSAFE6W', 'example', 'transfer/1/request', 1, 'transfer request', 'domain', 'coming.example', 'cli:root', 'succeeded', 1001, 'SBX-hp9x73bchg-72', '', '2026-12-21 03:42:34.908279+00', '2026-12-21 03:42:35.909495+00', '2026-12-21 03:42:34.909495+00'),
	('EF-F463BJUVLUKIJ2XCCYDFD3ZX7A', 'example', 'transfer/2/request', 1, 'transfer request', 'domain', 'arrived.example', 'cli:root', 'succeeded', 1001, 'SBX-hp9x73bchg-79', '', '2026-12-21 03:42:35.341095+00', '2026-12-21 03:42:36.342444+00', '2026-12-21 03:42:35.342444+00'),
	('EF-5ZMAOO5LFYOXQO5GZ27TEXCCXU', 'example', 'transfer/2/auth-info', 1, 'void authInfo', 'domain', 'arrived.example', 'eppflow', 'succeeded', 1000, 'SBX-hp9x73bchg-88', '', '2026-12-21 03:42:35.761702+00', '2026-12-21 03:42:36.762778+00', '2026-12-21 03:42:35.762778+00'),
	('EF-CQPSN5BNGJPSCMSGAR4AKDARFM', 'example', 'transfer/4/approve', 1, 'transfer approve', 'domain', 'left.example', 'temporal:ops', 'succeeded', 1000, 'SBX-hp9x73bchg-107', '', '2026-12-21 03:42:36.86347+00', '2026-12-21 03:42:37.872334+00', '2026-12-21 03:42:36.872334+00'),
	('EF-VXIXYRQGURAXCN2U2RKBX55LCL', 'example', 'renewal/1/0', 1, 'renew', 'domain', 'due.example', 'eppflow', 'succeeded', 1000, 'SBX-hp9x73bchg-143', '', '2026-12-21 03:42:38.692451+00', '2026-12-21 03:42:39.693973+00', '2026-12-21 03:42:38.693973+00'),
	('EF-YDKSLVV5HR2EJQFMKEIBF5QJUJ', 'example', 'renewal/3/0', 1, 'renew', 'domain', 'shop.example', 'cli:root', 'succeeded', 1000, 'SBX-hp9x73bchg-151', '', '2026-12-21 03:42:39.191631+00', '2026-12-21 03:42:40.192576+00', '2026-12-21 03:42:39.192576+00'),
	('EF-2MDXYUBH33AV3XU5EEXTP337SP', 'example', 'sync/1/1', 1, 'update', 'host', 'ns1.shop.example', 'cli:root', 'succeeded', 1000, 'SBX-hp9x73bchg-156', '', '2026-12-21 03:42:39.514214+00', '2026-12-21 03:42:40.519973+00', '2026-12-21 03:42:39.519973+00'),
	('EF-DEIKOSUG262ZH3FD3U36IKRWN6', 'example', 'sync/2/1', 1, 'create', 'host', 'ns.example.net', 'cli:root', 'succeeded', 1000, 'SBX-hp9x73bchg-164', '', '2026-12-21 03:42:39.855943+00', '2026-12-21 03:42:40.858574+00', '2026-12-21 03:42:39.858574+00'),
	('EF-2SOEM6G36YMGGN2A2YOMCCYBDT', 'example', 'sync/3/1', 1, 'create', 'host', 'ns2.shop.example', 'cli:root', 'succeeded', 1000, 'SBX-hp9x73bchg-167', '', '2026-12-21 03:42:39.869408+00', '2026-12-21 03:42:40.881742+00', '2026-12-21 03:42:39.881742+00');
INSERT INTO public.contacts VALUES
	(1, 'example', 'sh8013', 'C1-SBX', 'active', '{linked,ok}', 'ClientX', '2026-12-21 03:42:32.043+00', NULL, NULL, '2026-12-21 03:42:38.088743+00', '2026-12-21 03:42:38.088743+00', '2026-12-21 03:42:38.088743+00', NULL, '[{"city": "Leeds", "form": "int", "name": "Ada", "country": "GB"}]', NULL, NULL, 'ada@shop.example');
INSERT INTO public.domains VALUES
	(14, 'example', 'due.example', 'D17-SBX', 'active', '{inactive}', 'ClientX', '2026-12-21 03:42:37.674+00', NULL, NULL, '2026-12-21 03:42:38.662386+00', '2026-12-21 03:42:38.662386+00', '2026-12-21 03:42:38.662386+00', NULL, '2028-01-10 03:42:37.674+00', '2028-01-10', '2026-12-21 03:42:38.694762+00', true, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(13, 'example', 'barred.example', 'D16-SBX', 'active', '{inactive,serverRenewProhibited}', 'ClientX', '2026-12-21 03:42:37.479+00', NULL, NULL, '2026-12-21 03:42:39.009978+00', '2026-12-21 03:42:39.009978+00', '2026-12-21 03:42:39.009978+00', NULL, '2027-01-10 03:42:37.479+00', '2027-01-10', '2026-12-21 03:42:39.009978+00', true, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(12, 'example', 'left.example', NULL, 'transferred_away', NULL, 'ClientY', NULL, NULL, '2026-12-21 03:42:36.871+00', NULL, '2026-12-21 03:42:36.871+00', NULL, '2026-12-21 03:42:36.92085+00', '2028-12-21 03:42:35.996+00', '2028-12-21', '2026-12-21 03:42:36.871+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5, 'example', 'reviewed.example', 'D5-SBX', 'active', '{inactive,pendingCreate}', 'ClientX', '2026-12-21 03:42:32.9+00', NULL, NULL, '2026-12-21 03:42:38.089596+00', '2026-12-21 03:42:38.089596+00', '2026-12-21 03:42:38.089596+00', NULL, '2027-12-21 03:42:32.9+00', '2027-12-21', '2026-12-21 03:42:38.089596+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{addPeriod}'),
	(6, 'example', 'locked.example', 'D6-SBX', 'active', '{serverDeleteProhibited,serverTransferProhibited,serverUpdateProhibited}', 'ClientX', '2026-12-21 03:42:32.949+00', '2026-12-21 03:42:32.949+00', NULL, '2026-12-21 03:42:38.091573+00', '2026-12-21 03:42:38.091573+00', '2026-12-21 03:42:38.091573+00', '2026-12-21 03:42:33.081265+00', '2027-12-21 03:42:32.949+00', '2027-12-21', '2026-12-21 03:42:38.091573+00', NULL, NULL, NULL, NULL, NULL, '{ns1.example.net,ns2.example.net}', NULL, NULL),
	(7, 'example', 'freed.example', 'D9-SBX', 'active', '{ok}', 'ClientX', '2026-12-21 03:42:32.949+00', '2026-12-21 03:42:33.475+00', NULL, '2026-12-21 03:42:38.092961+00', '2026-12-21 03:42:38.092961+00', '2026-12-21 03:42:38.092961+00', '2026-12-21 03:42:33.726279+00', '2027-12-21 03:42:32.949+00', '2027-12-21', '2026-12-21 03:42:38.092961+00', NULL, NULL, NULL, NULL, NULL, '{ns1.example.net,ns2.example.net}', NULL, NULL),
	(8, 'example', 'disputed.example', 'D10-SBX', 'active', '{clientDeleteProhibited,clientTransferProhibited,clientUpdateProhibited}', 'ClientX', '2026-12-21 03:42:32.949+00', '2026-12-21 03:42:33.652+00', NULL, '2026-12-21 03:42:38.094244+00', '2026-12-21 03:42:38.094244+00', '2026-12-21 03:42:38.094244+00', NULL, '2027-12-21 03:42:32.949+00', '2027-12-21', '2026-12-21 03:42:38.094244+00', NULL, NULL, NULL, NULL, NULL, '{ns1.example.net,ns2.example.net}', NULL, NULL),
	(9, 'example', 'settled.example', 'D11-SBX', 'active', '{ok}', 'ClientX', '2026-12-21 03:42:32.949+00', '2026-12-21 03:42:34.444+00', NULL, '2026-12-21 03:42:38.095709+00', '2026-12-21 03:42:38.095709+00', '2026-12-21 03:42:38.095709+00', NULL, '2027-12-21 03:42:32.949+00', '2027-12-21', '2026-12-21 03:42:38.095709+00', NULL, NULL, NULL, NULL, NULL, '{ns1.example.net,ns2.example.net}', NULL, NULL),
	(10, 'example', 'arrived.example', 'D13-SBX', 'active', '{ok}', 'ClientX', '2026-12-21 03:42:34.663+00', '2026-12-21 03:42:35.762+00', '2026-12-21 03:42:35.504+00', '2026-12-21 03:42:38.098764+00', '2026-12-21 03:42:38.098764+00', '2026-12-21 03:42:38.098764+00', '2026-12-21 03:42:35.631866+00', '2028-12-21 03:42:34.663+00', '2028-12-21', '2026-12-21 03:42:38.098764+00', NULL, NULL, NULL, NULL, NULL, '{ns1.example.net,ns2.example.net}', NULL, '{transferPeriod}'),
	(11, 'example', 'asked.example', 'D14-SBX', 'active', '{pendingTransfer}', 'ClientX', '2026-12-21 03:42:35.995+00', NULL, NULL, '2026-12-21 03:42:38.095858+00', '2026-12-21 03:42:38.095858+00', '2026-12-21 03:42:38.095858+00', '2026-12-21 03:42:36.053466+00', '2027-12-21 03:42:35.995+00', '2027-12-21', '2026-12-21 03:42:38.095858+00', NULL, NULL, NULL, NULL, NULL, '{ns1.example.net,ns2.example.net}', NULL, NULL),
	(2, 'example', 'shop.example', 'D2-SBX', 'active', '{inactive}', 'ClientX', '2026-12-21 03:42:32.28+00', '2026-12-21 03:42:39.192+00', NULL, '2026-12-21 03:42:40.318425+00', '2026-12-21 03:42:40.318425+00', '2026-12-21 03:42:40.318425+00', NULL, '2028-12-21 03:42:32.28+00', '2028-12-21', '2026-12-21 03:42:40.318425+00', NULL, NULL, NULL, NULL, 'sh8013', NULL, '{ns1.shop.example,ns2.shop.example}', '{renewPeriod}');
INSERT INTO public.events VALUES
	(1, 0, 'example', 'change', 'domain', 'locked.example', 6, 'update', 'before', '2026-12-21 03:42:32.949+00', 'urs', 'b03b0497-1557-aebb-4b67-6778b58621d1', false),
	(2, 0, 'example', 'change', 'domain', 'locked.example', 6, 'update', 'after', '2026-12-21 03:42:32.949+00', 'urs', 'b03b0497-1557-aebb-4b67-6778b58621d1', true),
	(3, 0, 'example', 'change', 'domain', 'freed.example', 7, 'update', 'before', '2026-12-21 03:42:32.949+00', 'urs', '8044fb94-99be-a83e-b6a1-69e8834ee0fc', false),
	(4, 0, 'example', 'change', 'domain', 'freed.example', 7, 'update', 'after', '2026-12-21 03:42:32.949+00', 'urs', '8044fb94-99be-a83e-b6a1-69e8834ee0fc', true),
	(5, 0, 'example', 'change', 'domain', 'freed.example', 7, 'update', 'before', '2026-12-21 03:42:33.475+00', 'urs', '0272a578-8389-1877-280d-617c356d93cd', false),
	(6, 0, 'example', 'change', 'domain', 'freed.example', 7, 'update', 'after', '2026-12-21 03:42:33.475+00', 'urs', '0272a578-8389-1877-280d-617c356d93cd', true),
	(7, 0, 'example', 'transfer', 'domain', 'arrived.example', 10, 'transfer (clientApproved)', NULL, '2026-12-21 03:42:35.504+00', NULL, NULL, false),
	(8, 0, 'example', 'transfer', 'domain', 'asked.example', 11, 'transfer (pending)', NULL, '2026-12-21 03:42:35.995+00', NULL, NULL, false),
	(9, 0, 'example', 'transfer', 'domain', 'left.example', 12, 'transfer (pending)', NULL, '2026-12-21 03:42:35.996+00', NULL, NULL, false),
	(10, 0, 'example', 'transfer', 'domain', 'left.example', 12, 'transfer (clientApproved)', NULL, '2026-12-21 03:42:36.871+00', NULL, NULL, false),
	(11, 0, 'example', 'change', 'host', 'ns1.shop.example', 4, 'update', 'before', '2026-12-21 03:42:39.947+00', NULL, 'df610fcd-5bac-f8c1-f23a-0fcaaaa54a53', false),
	(12, 0, 'example', 'change', 'host', 'ns1.shop.example', 4, 'update', 'after', '2026-12-21 03:42:39.947+00', NULL, 'df610fcd-5bac-f8c1-f23a-0fcaaaa54a53', true);
INSERT INTO public.goose_db_version VALUES
	(1, 0, true, '2026-12-21 03:06:45.821574'),
	(2, 1, true, '2026-12-21 03:06:45.844894'),
	(3, 2, true, '2026-12-21 03:06:45.90813'),
	(4, 3, true, '2026-12-21 03:06:45.924026'),
	(5, 4, true, '2026-12-21 03:06:45.955816'),
	(6, 5, true, '2026-12-21 03:06:45.971477'),
	(7, 6, true, '2026-12-21 03:06:45.992108'),
	(8, 7, true, '2026-12-21 03:06:45.998652'),
	(9, 8, true, '2026-12-21 03:06:46.010381'),
	(10, 9, true, '2026-12-21 03:06:46.025122'),
	(11, 10, true, '2026-12-21 03:06:46.03662'),
	(12, 11, true, '2026-12-21 03:06:46.047581');
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES
	(1, 1, 'example', 'contact', 'sh8013', '2026-12-21 03:42:32.045035+00', 'command', 'create', 'cli:root', 'action 1', NULL, '[{"to": "active", "field": "state"}, {"to": "C1-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"added": ["int: Ada, Leeds, GB"], "field": "postal"}, {"to": "ada@shop.example", "field": "email"}]', NULL, false, '2026-12-21 03:42:32.045611+00'),
	(2, 2, 'example', 'domain', 'shop.example', '2026-12-21 03:42:32.280869+00', 'command', 'create', 'cli:root', 'action 2', NULL, '[{"to": "active", "field": "state"}, {"to": "D2-SBX", "field": "roid"}, {"added": ["inactive"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-12-21T03:42:32Z", "field": "expires_at"}, {"to": "sh8013", "field": "registrant"}, {"added": ["addPeriod"], "field": "grace_periods"}]', NULL, false, '2026-12-21 03:42:32.281223+00'),
	(3, 3, 'example', 'network', 'N3-SBX', '2026-12-21 03:42:32.485235+00', 'command', 'create', 'cli:root', 'action 3', NULL, '[{"to": "active", "field": "state"}, {"to": "N3-SBX", "field": "roid"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-12-21T03:42:32Z", "field": "expires_at"}, {"added": ["admin:sh8013"], "field": "contacts"}, {"to": "192.0.2.0-192.0.2.255", "field": "range"}, {"to": "ORG-1", "field": "organization"}, {"to": "assignment", "field": "allocation_type"}, {"added": ["192.0.2.0-192.0.2.255 ns1.example.net"], "field": "reverse_dns"}]', NULL, false, '2026-12-21 03:42:32.485632+00'),
	(4, 4, 'example', 'host', 'ns1.shop.example', '2026-12-21 03:42:32.684128+00', 'command', 'create', 'cli:root', 'action 4', NULL, '[{"to": "active", "field": "state"}, {"to": "H4-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"added": ["192.0.2.1"], "field": "addresses"}]', NULL, false, '2026-12-21 03:42:32.684406+00'),
	(5, 5, 'example', 'domain', 'reviewed.example', '2026-12-21 03:42:32.911777+00', 'command', 'create (pending)', 'cli:root', 'action 5', NULL, '[{"to": "active", "field": "state"}, {"to": "D5-SBX", "field": "roid"}, {"added": ["inactive", "pendingCreate"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-12-21T03:42:32Z", "field": "expires_at"}, {"added": ["addPeriod"], "field": "grace_periods"}]', NULL, false, '2026-12-21 03:42:32.91249+00'),
	(6, 6, 'example', 'domain', 'locked.example', '2026-12-21 03:42:32.949+00', 'poll', 'update', 'URS Admin', 'URS Lock', 1, '[{"to": "active", "field": "state"}, {"to": "D6-SBX", "field": "roid"}]', '{"roid": "D6-SBX", "sponsor": "ClientX", "statuses": ["ok"], "created_at": "2026-12-21T03:42:32.949Z", "expires_at": "2027-12-21T03:42:32.949Z", "expiry_date": "2027-12-21", "name_servers": ["ns1.example.net", "ns2.example.net"]}', false, '2026-12-21 03:42:32.983975+00'),
	(7, 6, 'example', 'domain', 'locked.example', '2026-12-21 03:42:32.949+00', 'poll', 'update', 'URS Admin', 'URS Lock', 2, '[{"added": ["serverDeleteProhibited", "serverTransferProhibited", "serverUpdateProhibited"], "field": "statuses", "removed": ["ok"]}]', NULL, false, '2026-12-21 03:42:33.044222+00'),
	(8, 7, 'example', 'domain', 'freed.example', '2026-12-21 03:42:32.949+00', 'poll', 'update', 'URS Admin', 'URS Lock', 3, '[{"to": "active", "field": "state"}, {"to": "D9-SBX", "field": "roid"}]', '{"roid": "D9-SBX", "sponsor": "ClientX", "statuses": ["ok"], "created_at": "2026-12-21T03:42:32.949Z", "expires_at": "2027-12-21T03:42:32.949Z", "expiry_date": "2027-12-21", "name_servers": ["ns1.example.net", "ns2.example.net"]}', false, '2026-12-21 03:42:33.1169+00'),
	(9, 7, 'example', 'domain', 'freed.example', '2026-12-21 03:42:32.949+00', 'poll', 'update', 'URS Admin', 'URS Lock', 4, '[{"added": ["serverDeleteProhibited", "serverTransferProhibited", "serverUpdateProhibited"], "field": "statuses", "removed": ["ok"]}]', NULL, false, '2026-12-21 03:42:33.251783+00'),
	(10, 7, 'example', 'domain', 'freed.example', '2026-12-21 03:42:33.475+00', 'poll', 'update', 'URS Admin', 'URS Rollback', 5, '[]', '{"roid": "D9-SBX", "sponsor": "ClientX", "statuses": ["serverDeleteProhibited", "serverTransferProhibited", "serverUpdateProhibited"], "created_at": "2026-12-21T03:42:32.949Z", "expires_at": "2027-12-21T03:42:32.949Z", "updated_at": "2026-12-21T03:42:32.949Z", "expiry_date": "2027-12-21", "name_servers": ["ns1.example.net", "ns2.example.net"]}', false, '2026-12-21 03:42:33.560496+00'),
	(11, 8, 'example', 'domain', 'disputed.example', '2026-12-21 03:42:33.647485+00', 'command', 'registrar lock', 'eppflow', '', NULL, '[{"to": "active", "field": "state"}, {"to": "D10-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-12-21T03:42:32Z", "field": "expires_at"}, {"added": ["ns1.example.net", "ns2.example.net"], "field": "name_servers"}]', NULL, false, '2026-12-21 03:42:33.647786+00'),
	(12, 8, 'example', 'domain', 'disputed.example', '2026-12-21 03:42:33.654211+00', 'command', 'registrar lock', 'eppflow', '', NULL, '[{"added": ["clientDeleteProhibited", "clientTransferProhibited", "clientUpdateProhibited"], "field": "statuses", "removed": ["ok"]}]', NULL, false, '2026-12-21 03:42:33.65451+00'),
	(13, 7, 'example', 'domain', 'freed.example', '2026-12-21 03:42:33.475+00', 'poll', 'update', 'URS Admin', 'URS Rollback', 6, '[{"added": ["ok"], "field": "statuses", "removed": ["serverDeleteProhibited", "serverTransferProhibited", "serverUpdateProhibited"]}]', NULL, false, '2026-12-21 03:42:33.688332+00'),
	(14, 9, 'example', 'domain', 'settled.example', '2026-12-21 03:42:33.993773+00', 'command', 'registrar lock', 'eppflow', '', NULL, '[{"to": "active", "field": "state"}, {"to": "D11-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-12-21T03:42:32Z", "field": "expires_at"}, {"added": ["ns1.example.net", "ns2.example.net"], "field": "name_servers"}]', NULL, false, '2026-12-21 03:42:33.994942+00'),
	(15, 9, 'example', 'domain', 'settled.example', '2026-12-21 03:42:34.004964+00', 'command', 'registrar lock', 'eppflow', '', NULL, '[{"added": ["clientDeleteProhibited", "clientTransferProhibited", "clientUpdateProhibited"], "field": "statuses", "removed": ["ok"]}]', NULL, false, '2026-12-21 03:42:34.005324+00'),
	(16, 9, 'example', 'domain', 'settled.example', '2026-12-21 03:42:34.428776+00', 'command', 'registrar lock', 'eppflow', '', NULL, '[{"field": "statuses", "removed": ["clientUpdateProhibited"]}]', NULL, false, '2026-12-21 03:42:34.429162+00'),
	(17, 9, 'example', 'domain', 'settled.example', '2026-12-21 03:42:34.452155+00', 'command', 'registrar lock', 'eppflow', '', NULL, '[{"added": ["ok"], "field": "statuses", "removed": ["clientDeleteProhibited", "clientTransferProhibited"]}]', NULL, false, '2026-12-21 03:42:34.453009+00'),
	(18, 10, 'example', 'domain', 'arrived.example', '2026-12-21 03:42:35.504+00', 'poll', 'transfer (clientApproved)', '', 'Transfer approved.', 7, '[{"to": "active", "field": "state"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2028-12-21T03:42:34Z", "field": "expires_at"}]', NULL, false, '2026-12-21 03:42:35.621801+00'),
	(19, 10, 'example', 'domain', 'arrived.example', '2026-12-21 03:42:35.755473+00', 'info', 'transfer in', 'cli:root', 'transfer 2', NULL, '[{"to": "D13-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"added": ["ns1.example.net", "ns2.example.net"], "field": "name_servers"}, {"added": ["transferPeriod"], "field": "grace_periods"}]', NULL, false, '2026-12-21 03:42:35.756388+00'),
	(20, 11, 'example', 'domain', 'asked.example', '2026-12-21 03:42:35.995+00', 'poll', 'transfer (pending)', '', 'Transfer requested.', 8, '[{"to": "active", "field": "state"}]', NULL, false, '2026-12-21 03:42:36.048581+00'),
	(21, 12, 'example', 'domain', 'left.example', '2026-12-21 03:42:35.996+00', 'poll', 'transfer (pending)', '', 'Transfer requested.', 9, '[{"to": "active", "field": "state"}]', NULL, false, '2026-12-21 03:42:36.048581+00'),
	(22, 12, 'example', 'domain', 'left.example', '2026-12-21 03:42:36.863363+00', 'command', 'transfer (clientApproved)', 'temporal:ops', '', NULL, '[{"to": "transferred_away", "from": "active", "field": "state"}, {"to": "ClientY", "field": "sponsor"}]', NULL, false, '2026-12-21 03:42:36.872839+00'),
	(23, 12, 'example', 'domain', 'left.example', '2026-12-21 03:42:36.871+00', 'poll', 'transfer (clientApproved)', '', 'Transfer approved.', 10, '[{"to": "2028-12-21T03:42:35Z", "field": "expires_at"}]', NULL, false, '2026-12-21 03:42:36.918477+00'),
	(24, 13, 'example', 'domain', 'barred.example', '2026-12-21 03:42:37.556703+00', 'import', 'create', 'cli:root', 'imported from standard input', NULL, '[{"to": "true", "field": "auto_renew"}]', NULL, false, '2026-12-21 03:42:37.556703+00'),
	(25, 14, 'example', 'domain', 'due.example', '2026-12-21 03:42:37.772856+00', 'import', 'create', 'cli:root', 'imported from standard input', NULL, '[{"to": "true", "field": "auto_renew"}]', NULL, false, '2026-12-21 03:42:37.772856+00'),
	(26, 1, 'example', 'contact', 'sh8013', '2026-12-21 03:42:38.088743+00', 'audit', 'info', '', 'audit 1', NULL, '[{"added": ["linked"], "field": "statuses"}]', NULL, false, '2026-12-21 03:42:38.105902+00'),
	(27, 2, 'example', 'domain', 'shop.example', '2026-12-21 03:42:38.088331+00', 'audit', 'info', '', 'audit 1', NULL, '[{"added": ["ns1.shop.example"], "field": "subordinate_hosts"}]', NULL, false, '2026-12-21 03:42:38.105902+00'),
	(28, 11, 'example', 'domain', 'asked.example', '2026-12-21 03:42:38.095858+00', 'audit', 'info', '', 'audit 1', NULL, '[{"to": "D14-SBX", "field": "roid"}, {"added": ["pendingTransfer"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-12-21T03:42:35Z", "field": "expires_at"}, {"added": ["ns1.example.net", "ns2.example.net"], "field": "name_servers"}]', NULL, false, '2026-12-21 03:42:38.105902+00'),
	(29, 13, 'example', 'domain', 'barred.example', '2026-12-21 03:42:38.098252+00', 'audit', 'info', '', 'audit 1', NULL, '[{"to": "D16-SBX", "field": "roid"}, {"added": ["inactive", "serverRenewProhibited"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-01-10T03:42:37Z", "field": "expires_at"}]', NULL, false, '2026-12-21 03:42:38.105902+00'),
	(30, 14, 'example', 'domain', 'due.example', '2026-12-21 03:42:38.098568+00', 'audit', 'info', '', 'audit 1', NULL, '[{"to": "D17-SBX", "field": "roid"}, {"added": ["inactive"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-01-10T03:42:37Z", "field": "expires_at"}]', NULL, false, '2026-12-21 03:42:38.105902+00'),
	(32, 2, 'example', 'domain', 'shop.example', '2026-12-21 03:42:39.195307+00', 'command', 'renew', 'cli:root', 'order 3', NULL, '[{"to": "2028-12-21T03:42:32Z", "from": "2027-12-21T03:42:32Z", "field": "expires_at"}]', NULL, false, '2026-12-21 03:42:39.195502+00'),
	(33, 2, 'example', 'domain', 'shop.example', '2026-12-21 03:42:39.488791+00', 'info', 'sync', '', '', NULL, '[{"added": ["renewPeriod"], "field": "grace_periods", "removed": ["addPeriod"]}]', NULL, false, '2026-12-21 03:42:39.489114+00'),
	(34, 4, 'example', 'host', 'ns1.shop.example', '2026-12-21 03:42:39.522458+00', 'command', 'sync', 'cli:root', '', NULL, '[{"added": ["192.0.2.2"], "field": "addresses", "removed": ["192.0.2.1"]}]', NULL, false, '2026-12-21 03:42:39.522929+00'),
	(35, 15, 'example', 'host', 'ns.example.net', '2026-12-21 03:42:39.859624+00', 'command', 'sync', 'cli:root', '', NULL, '[{"to": "active", "field": "state"}, {"to": "H18-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}]', NULL, false, '2026-12-21 03:42:39.859857+00'),
	(36, 16, 'example', 'host', 'ns2.shop.example', '2026-12-21 03:42:39.88327+00', 'command', 'sync', 'cli:root', '', NULL, '[{"to": "active", "field": "state"}, {"to": "H19-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"added": ["192.0.2.3"], "field": "addresses"}]', NULL, false, '2026-12-21 03:42:39.883658+00'),
	(37, 4, 'example', 'host', 'ns1.shop.example', '2026-12-21 03:42:39.947+00', 'poll', 'update', 'Registry staff', 'Registry initiated update of host.', 11, '[]', '{"roid": "H4-SBX", "sponsor": "ClientX", "statuses": ["ok"], "addresses": ["192.0.2.2"], "created_at": "2026-12-21T03:42:32.683Z", "updated_at": "2026-12-21T03:42:39.519Z"}', false, '2026-12-21 03:42:40.008583+00'),
	(38, 4, 'example', 'host', 'ns1.shop.example', '2026-12-21 03:42:39.947+00', 'poll', 'update', 'Registry staff', 'Registry initiated update of host.', 12, '[{"added": ["192.0.2.9"], "field": "addresses", "removed": ["192.0.2.2"]}]', NULL, false, '2026-12-21 03:42:40.008583+00'),
	(39, 2, 'example', 'domain', 'shop.example', '2026-12-21 03:42:40.056166+00', 'info', 'sync', '', '', NULL, '[{"added": ["ns2.shop.example"], "field": "subordinate_hosts"}]', NULL, false, '2026-12-21 03:42:40.05656+00'),
	(31, 14, 'example', 'domain', 'due.example', '2026-12-21 03:42:38.694762+00', 'command', 'renew', 'eppflow', 'order 1', NULL, '[{"to": "2028-01-10T03:42:37Z", "from": "2027-01-10T03:42:37Z", "field": "expires_at"}]', NULL, false, '2026-12-21 03:42:38.695857+00');
INSERT INTO public.hosts VALUES
	(16, 'example', 'ns2.shop.example', 'H19-SBX', 'active', '{ok}', 'ClientX', '2026-12-21 03:42:39.881+00', NULL, NULL, '2026-12-21 03:42:40.290067+00', '2026-12-21 03:42:40.290067+00', '2026-12-21 03:42:40.290067+00', NULL, '{192.0.2.3}'),
	(15, 'example', 'ns.example.net', 'H18-SBX', 'active', '{ok}', 'ClientX', '2026-12-21 03:42:39.858+00', NULL, NULL, '2026-12-21 03:42:40.302327+00', '2026-12-21 03:42:40.302327+00', '2026-12-21 03:42:40.302327+00', NULL, NULL),
	(4, 'example', 'ns1.shop.example', 'H4-SBX', 'active', '{ok}', 'ClientX', '2026-12-21 03:42:32.683+00', '2026-12-21 03:42:39.947+00', NULL, '2026-12-21 03:42:40.301431+00', '2026-12-21 03:42:40.301431+00', '2026-12-21 03:42:40.301431+00', '2026-12-21 03:42:40.012918+00', '{192.0.2.9}');
INSERT INTO public.messages OVERRIDING SYSTEM VALUE VALUES
	(1, 'example', '1', '\x190eb70ad68fa6b5ad042dfdad50ac073d72d300cc925aa40d0f595a550f97b8', '\x7abd5b7bd373fe8e87f28eb6b8dcd70545ba43c18ae5a5c6c44165f9858b5aea', '2026-12-21 03:42:32.983975+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 infData + changeData', true, true, 1, '{"id":"1","queued_at":"2026-12-21T03:42:32.949Z","text":"Registry initiated update of domain.","type":"urn:ietf:params:xml:ns:domain-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"domain","name":"locked.example"},"operation":"update","op":"","state":"before","at":"2026-12-21T03:42:32.949Z","server_trid":"SBX-hp9x73bchg-32","who":"URS Admin","reason":"URS Lock","reason_lang":"en","case":{"type":"urs","id":"urs1"},"legal":"urs","legal_rule":"case type is urs","snapshot":{"roid":"D6-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T03:42:32.949Z","expires_at":"2027-12-21T03:42:32.949Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2234222069643d2231223e3c71446174653e323032362d31322d32315430333a34323a33322e3934395a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620646f6d61696e2e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a696e664461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e6c6f636b65642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a726f69643e44362d5342583c2f646f6d61696e3a726f69643e3c646f6d61696e3a73746174757320733d226f6b222f3e3c646f6d61696e3a6e733e3c646f6d61696e3a686f73744f626a3e6e73312e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c646f6d61696e3a686f73744f626a3e6e73322e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c2f646f6d61696e3a6e733e3c646f6d61696e3a636c49443e436c69656e74583c2f646f6d61696e3a636c49443e3c646f6d61696e3a637249443e436c69656e74583c2f646f6d61696e3a637249443e3c646f6d61696e3a6372446174653e323032362d31322d32315430333a34323a33322e3934395a3c2f646f6d61696e3a6372446174653e3c646f6d61696e3a6578446174653e323032372d31322d32315430333a34323a33322e3934395a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226265666f7265223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315430333a34323a33322e3934395a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d687039783733626368672d33323c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e5552532041646d696e3c2f6368616e6765506f6c6c3a77686f3e3c6368616e6765506f6c6c3a63617365496420747970653d22757273223e757273313c2f6368616e6765506f6c6c3a6361736549643e3c6368616e6765506f6c6c3a726561736f6e3e555253204c6f636b3c2f6368616e6765506f6c6c3a726561736f6e3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e354159455555464841564737573758362d32373c2f636c545249443e3c7376545249443e5342582d687039783733626368672d33343c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(2, 'example', '2', '\x4a8e9840df4f567a97ec6f7bc38dffa6e49ecea2d22dd3ab28791c98880b2c0a', '\xe4a7246832196d7aab177ce44d167524e83395ca79933465b2ba41bd376830a4', '2026-12-21 03:42:33.044222+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 infData + changeData', true, true, 1, '{"id":"2","queued_at":"2026-12-21T03:42:32.949Z","text":"Registry initiated update of domain.","type":"urn:ietf:params:xml:ns:domain-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"domain","name":"locked.example"},"operation":"update","op":"","state":"after","at":"2026-12-21T03:42:32.949Z","server_trid":"SBX-hp9x73bchg-32","who":"URS Admin","reason":"URS Lock","reason_lang":"en","case":{"type":"urs","id":"urs1"},"legal":"urs","legal_rule":"case type is urs","snapshot":{"roid":"D6-SBX","statuses":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T03:42:32.949Z","updated_at":"2026-12-21T03:42:32.949Z","expires_at":"2027-12-21T03:42:32.949Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2233222069643d2232223e3c71446174653e323032362d31322d32315430333a34323a33322e3934395a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620646f6d61696e2e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a696e664461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e6c6f636b65642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a726f69643e44362d5342583c2f646f6d61696e3a726f69643e3c646f6d61696e3a73746174757320733d2273657276657244656c65746550726f68696269746564222f3e3c646f6d61696e3a73746174757320733d227365727665725472616e7366657250726f68696269746564222f3e3c646f6d61696e3a73746174757320733d2273657276657255706461746550726f68696269746564222f3e3c646f6d61696e3a6e733e3c646f6d61696e3a686f73744f626a3e6e73312e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c646f6d61696e3a686f73744f626a3e6e73322e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c2f646f6d61696e3a6e733e3c646f6d61696e3a636c49443e436c69656e74583c2f646f6d61696e3a636c49443e3c646f6d61696e3a637249443e436c69656e74583c2f646f6d61696e3a637249443e3c646f6d61696e3a6372446174653e323032362d31322d32315430333a34323a33322e3934395a3c2f646f6d61696e3a6372446174653e3c646f6d61696e3a757049443e52656769737472793c2f646f6d61696e3a757049443e3c646f6d61696e3a7570446174653e323032362d31322d32315430333a34323a33322e3934395a3c2f646f6d61696e3a7570446174653e3c646f6d61696e3a6578446174653e323032372d31322d32315430333a34323a33322e3934395a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226166746572223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315430333a34323a33322e3934395a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d687039783733626368672d33323c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e5552532041646d696e3c2f6368616e6765506f6c6c3a77686f3e3c6368616e6765506f6c6c3a63617365496420747970653d22757273223e757273313c2f6368616e6765506f6c6c3a6361736549643e3c6368616e6765506f6c6c3a726561736f6e3e555253204c6f636b3c2f6368616e6765506f6c6c3a726561736f6e3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e354159455555464841564737573758362d32393c2f636c545249443e3c7376545249443e5342582d687039783733626368672d33363c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(3, 'example', '3', '\x5b0be639220dfc72f210993334826bb72dec26b71b419313955288dc7695bbf0', '\x5270ceee6c8640118700c7735e2854d2041e82c11e8669f28195d206921c374a', '2026-12-21 03:42:33.1169+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 infData + changeData', true, true, 1, '{"id":"3","queued_at":"2026-12-21T03:42:32.949Z","text":"Registry initiated update of domain.","type":"urn:ietf:params:xml:ns:domain-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"domain","name":"freed.example"},"operation":"update","op":"","state":"before","at":"2026-12-21T03:42:32.949Z","server_trid":"SBX-hp9x73bchg-33","who":"URS Admin","reason":"URS Lock","reason_lang":"en","case":{"type":"urs","id":"urs2"},"legal":"urs","legal_rule":"case type is urs","snapshot":{"roid":"D9-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T03:42:32.949Z","expires_at":"2027-12-21T03:42:32.949Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2232222069643d2233223e3c71446174653e323032362d31322d32315430333a34323a33322e3934395a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620646f6d61696e2e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a696e664461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e66726565642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a726f69643e44392d5342583c2f646f6d61696e3a726f69643e3c646f6d61696e3a73746174757320733d226f6b222f3e3c646f6d61696e3a6e733e3c646f6d61696e3a686f73744f626a3e6e73312e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c646f6d61696e3a686f73744f626a3e6e73322e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c2f646f6d61696e3a6e733e3c646f6d61696e3a636c49443e436c69656e74583c2f646f6d61696e3a636c49443e3c646f6d61696e3a637249443e436c69656e74583c2f646f6d61696e3a637249443e3c646f6d61696e3a6372446174653e323032362d31322d32315430333a34323a33322e3934395a3c2f646f6d61696e3a6372446174653e3c646f6d61696e3a6578446174653e323032372d31322d32315430333a34323a33322e3934395a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226265666f7265223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315430333a34323a33322e3934395a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d687039783733626368672d33333c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e5552532041646d696e3c2f6368616e6765506f6c6c3a77686f3e3c6368616e6765506f6c6c3a63617365496420747970653d22757273223e757273323c2f6368616e6765506f6c6c3a6361736549643e3c6368616e6765506f6c6c3a726561736f6e3e555253204c6f636b3c2f6368616e6765506f6c6c3a726561736f6e3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e354159455555464841564737573758362d33313c2f636c545249443e3c7376545249443e5342582d687039783733626368672d33383c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(4, 'example', '4', '\xfbcde77100a482943c01010af62bb9f44c909b68b0a8bdb6fe942f060b647f31', '\x1905fbb83a5ae33f085c79ab7500be1307b40d5f208b51fefa79077be6494ebf', '2026-12-21 03:42:33.251783+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 infData + changeData', true, true, 1, '{"id":"4","queued_at":"2026-12-21T03:42:32.949Z","text":"Registry initiated update of domain.","type":"urn:ietf:params:xml:ns:domain-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"domain","name":"freed.example"},"operation":"update","op":"","state":"after","at":"2026-12-21T03:42:32.949Z","server_trid":"SBX-hp9x73bchg-33","who":"URS Admin","reason":"URS Lock","reason_lang":"en","case":{"type":"urs","id":"urs2"},"legal":"urs","legal_rule":"case type is urs","snapshot":{"roid":"D9-SBX","statuses":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T03:42:32.949Z","updated_at":"2026-12-21T03:42:32.949Z","expires_at":"2027-12-21T03:42:32.949Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2231222069643d2234223e3c71446174653e323032362d31322d32315430333a34323a33322e3934395a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620646f6d61696e2e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a696e664461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e66726565642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a726f69643e44392d5342583c2f646f6d61696e3a726f69643e3c646f6d61696e3a73746174757320733d2273657276657244656c65746550726f68696269746564222f3e3c646f6d61696e3a73746174757320733d227365727665725472616e7366657250726f68696269746564222f3e3c646f6d61696e3a73746174757320733d2273657276657255706461746550726f68696269746564222f3e3c646f6d61696e3a6e733e3c646f6d61696e3a686f73744f626a3e6e73312e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c646f6d61696e3a686f73744f626a3e6e73322e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c2f646f6d61696e3a6e733e3c646f6d61696e3a636c49443e436c69656e74583c2f646f6d61696e3a636c49443e3c646f6d61696e3a637249443e436c69656e74583c2f646f6d61696e3a637249443e3c646f6d61696e3a6372446174653e323032362d31322d32315430333a34323a33322e3934395a3c2f646f6d61696e3a6372446174653e3c646f6d61696e3a757049443e52656769737472793c2f646f6d61696e3a757049443e3c646f6d61696e3a7570446174653e323032362d31322d32315430333a34323a33322e3934395a3c2f646f6d61696e3a7570446174653e3c646f6d61696e3a6578446174653e323032372d31322d32315430333a34323a33322e3934395a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226166746572223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315430333a34323a33322e3934395a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d687039783733626368672d33333c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e5552532041646d696e3c2f6368616e6765506f6c6c3a77686f3e3c6368616e6765506f6c6c3a63617365496420747970653d22757273223e757273323c2f6368616e6765506f6c6c3a6361736549643e3c6368616e6765506f6c6c3a726561736f6e3e555253204c6f636b3c2f6368616e6765506f6c6c3a726561736f6e3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e354159455555464841564737573758362d33333c2f636c545249443e3c7376545249443e5342582d687039783733626368672d34303c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(5, 'example', '5', '\x760594d6029d7bed84b9c83486040b7abeed1a36397c0bb71d8a3356d748b86a', '\x93f09d0820597697f201c45d97393627c24b8066ef4d23087912f78e4b0290a9', '2026-12-21 03:42:33.560496+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 infData + changeData', true, true, 1, '{"id":"5","queued_at":"2026-12-21T03:42:33.475Z","text":"Registry initiated update of domain.","type":"urn:ietf:params:xml:ns:domain-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"domain","name":"freed.example"},"operation":"update","op":"","state":"before","at":"2026-12-21T03:42:33.475Z","server_trid":"SBX-hp9x73bchg-44","who":"URS Admin","reason":"URS Rollback","reason_lang":"en","case":{"type":"urs","id":"urs2"},"legal":"urs","legal_rule":"case type is urs","snapshot":{"roid":"D9-SBX","statuses":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T03:42:32.949Z","updated_at":"2026-12-21T03:42:32.949Z","expires_at":"2027-12-21T03:42:32.949Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2232222069643d2235223e3c71446174653e323032362d31322d32315430333a34323a33332e3437355a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620646f6d61696e2e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a696e664461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e66726565642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a726f69643e44392d5342583c2f646f6d61696e3a726f69643e3c646f6d61696e3a73746174757320733d2273657276657244656c65746550726f68696269746564222f3e3c646f6d61696e3a73746174757320733d227365727665725472616e7366657250726f68696269746564222f3e3c646f6d61696e3a73746174757320733d2273657276657255706461746550726f68696269746564222f3e3c646f6d61696e3a6e733e3c646f6d61696e3a686f73744f626a3e6e73312e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c646f6d61696e3a686f73744f626a3e6e73322e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c2f646f6d61696e3a6e733e3c646f6d61696e3a636c49443e436c69656e74583c2f646f6d61696e3a636c49443e3c646f6d61696e3a637249443e436c69656e74583c2f646f6d61696e3a637249443e3c646f6d61696e3a6372446174653e323032362d31322d32315430333a34323a33322e3934395a3c2f646f6d61696e3a6372446174653e3c646f6d61696e3a757049443e52656769737472793c2f646f6d61696e3a757049443e3c646f6d61696e3a7570446174653e323032362d31322d32315430333a34323a33322e3934395a3c2f646f6d61696e3a7570446174653e3c646f6d61696e3a6578446174653e323032372d31322d32315430333a34323a33322e3934395a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226265666f7265223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315430333a34323a33332e3437355a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d687039783733626368672d34343c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e5552532041646d696e3c2f6368616e6765506f6c6c3a77686f3e3c6368616e6765506f6c6c3a63617365496420747970653d22757273223e757273323c2f6368616e6765506f6c6c3a6361736549643e3c6368616e6765506f6c6c3a726561736f6e3e55525320526f6c6c6261636b3c2f6368616e6765506f6c6c3a726561736f6e3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e354159455555464841564737573758362d33373c2f636c545249443e3c7376545249443e5342582d687039783733626368672d34353c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(6, 'example', '6', '\x6c51e16af5f1d3141e46cea5e77200279efe6578fee7692f7761878efd285d85', '\xdfa003eb2226fbe9fec7d1ba9363b02a38c6421c15b0ac6f153a5645a2f22f84', '2026-12-21 03:42:33.688332+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 infData + changeData', true, true, 1, '{"id":"6","queued_at":"2026-12-21T03:42:33.475Z","text":"Registry initiated update of domain.","type":"urn:ietf:params:xml:ns:domain-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"domain","name":"freed.example"},"operation":"update","op":"","state":"after","at":"2026-12-21T03:42:33.475Z","server_trid":"SBX-hp9x73bchg-44","who":"URS Admin","reason":"URS Rollback","reason_lang":"en","case":{"type":"urs","id":"urs2"},"legal":"urs","legal_rule":"case type is urs","snapshot":{"roid":"D9-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T03:42:32.949Z","updated_at":"2026-12-21T03:42:33.475Z","expires_at":"2027-12-21T03:42:32.949Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2231222069643d2236223e3c71446174653e323032362d31322d32315430333a34323a33332e3437355a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620646f6d61696e2e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a696e664461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e66726565642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a726f69643e44392d5342583c2f646f6d61696e3a726f69643e3c646f6d61696e3a73746174757320733d226f6b222f3e3c646f6d61696e3a6e733e3c646f6d61696e3a686f73744f626a3e6e73312e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c646f6d61696e3a686f73744f626a3e6e73322e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c2f646f6d61696e3a6e733e3c646f6d61696e3a636c49443e436c69656e74583c2f646f6d61696e3a636c49443e3c646f6d61696e3a637249443e436c69656e74583c2f646f6d61696e3a637249443e3c646f6d61696e3a6372446174653e323032362d31322d32315430333a34323a33322e3934395a3c2f646f6d61696e3a6372446174653e3c646f6d61696e3a757049443e52656769737472793c2f646f6d61696e3a757049443e3c646f6d61696e3a7570446174653e323032362d31322d32315430333a34323a33332e3437355a3c2f646f6d61696e3a7570446174653e3c646f6d61696e3a6578446174653e323032372d31322d32315430333a34323a33322e3934395a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226166746572223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315430333a34323a33332e3437355a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d687039783733626368672d34343c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e5552532041646d696e3c2f6368616e6765506f6c6c3a77686f3e3c6368616e6765506f6c6c3a63617365496420747970653d22757273223e757273323c2f6368616e6765506f6c6c3a6361736549643e3c6368616e6765506f6c6c3a726561736f6e3e55525320526f6c6c6261636b3c2f6368616e6765506f6c6c3a726561736f6e3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e354159455555464841564737573758362d33393c2f636c545249443e3c7376545249443e5342582d687039783733626368672d35313c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(7, 'example', '10', '\x49a82e7715b1d3e179f8a4208f9e1a9fd3a72d1e256ba12f9327b78af440f07a', '\x99e5962408e7a61c7738d7807e45260d046353295a49b5494ce3f6f70fb0a05e', '2026-12-21 03:42:35.59405+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 trnData', true, false, 1, '{"id":"10","queued_at":"2026-12-21T03:42:35.504Z","text":"Transfer approved.","type":"urn:ietf:params:xml:ns:domain-1.0 trnData","events":[{"kind":"transfer","object":{"type":"domain","name":"arrived.example"},"op":"","at":"2026-12-21T03:42:35.504Z","snapshot":{"expires_at":"2028-12-21T03:42:34.663Z","expiry_date":"2028-12-21"},"transfer":{"status":"clientApproved","requested_by":"ClientX","requested_at":"2026-12-21T03:42:35.342Z","action_by":"ClientY","action_at":"2026-12-21T03:42:35.504Z"}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2231222069643d223130223e3c71446174653e323032362d31322d32315430333a34323a33352e3530345a3c2f71446174653e3c6d73673e5472616e7366657220617070726f7665642e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a74726e4461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e617272697665642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a74725374617475733e636c69656e74417070726f7665643c2f646f6d61696e3a74725374617475733e3c646f6d61696e3a726549443e436c69656e74583c2f646f6d61696e3a726549443e3c646f6d61696e3a7265446174653e323032362d31322d32315430333a34323a33352e3334325a3c2f646f6d61696e3a7265446174653e3c646f6d61696e3a616349443e436c69656e74593c2f646f6d61696e3a616349443e3c646f6d61696e3a6163446174653e323032362d31322d32315430333a34323a33352e3530345a3c2f646f6d61696e3a6163446174653e3c646f6d61696e3a6578446174653e323032382d31322d32315430333a34323a33342e3636335a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a74726e446174613e3c2f726573446174613e3c747249443e3c636c545249443e354159455555464841564737573758362d36353c2f636c545249443e3c7376545249443e5342582d687039783733626368672d38333c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(8, 'example', '11', '\x2dc1b8b7653164969e527ba3e5aea36285870215aeca8dbf1fb99d48d22d7de4', '\x95064f2518a20447f2bf6382a3411efab81cc983437ecbb846453cbd04ea97ee', '2026-12-21 03:42:36.021177+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 trnData', true, false, 1, '{"id":"11","queued_at":"2026-12-21T03:42:35.995Z","text":"Transfer requested.","type":"urn:ietf:params:xml:ns:domain-1.0 trnData","events":[{"kind":"transfer","object":{"type":"domain","name":"asked.example"},"op":"","at":"2026-12-21T03:42:35.995Z","snapshot":{"expires_at":"2028-12-21T03:42:35.995Z","expiry_date":"2028-12-21"},"transfer":{"status":"pending","requested_by":"ClientY","requested_at":"2026-12-21T03:42:35.995Z","action_by":"ClientX","action_at":"2026-12-26T03:42:35.995Z"}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2232222069643d223131223e3c71446174653e323032362d31322d32315430333a34323a33352e3939355a3c2f71446174653e3c6d73673e5472616e73666572207265717565737465642e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a74726e4461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e61736b65642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a74725374617475733e70656e64696e673c2f646f6d61696e3a74725374617475733e3c646f6d61696e3a726549443e436c69656e74593c2f646f6d61696e3a726549443e3c646f6d61696e3a7265446174653e323032362d31322d32315430333a34323a33352e3939355a3c2f646f6d61696e3a7265446174653e3c646f6d61696e3a616349443e436c69656e74583c2f646f6d61696e3a616349443e3c646f6d61696e3a6163446174653e323032362d31322d32365430333a34323a33352e3939355a3c2f646f6d61696e3a6163446174653e3c646f6d61696e3a6578446174653e323032382d31322d32315430333a34323a33352e3939355a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a74726e446174613e3c2f726573446174613e3c747249443e3c636c545249443e354159455555464841564737573758362d37323c2f636c545249443e3c7376545249443e5342582d687039783733626368672d39313c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(9, 'example', '12', '\x9be5fc33d7fd5a3622bbc247c2835d7b74ea7a097496b5beb899bcbc89643b1c', '\x51446a8b95c5eb9e132363a8cb3ab05aa4a16613255754efdc0b15a9ae7ba376', '2026-12-21 03:42:36.025904+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 trnData', true, false, 1, '{"id":"12","queued_at":"2026-12-21T03:42:35.996Z","text":"Transfer requested.","type":"urn:ietf:params:xml:ns:domain-1.0 trnData","events":[{"kind":"transfer","object":{"type":"domain","name":"left.example"},"op":"","at":"2026-12-21T03:42:35.996Z","snapshot":{"expires_at":"2028-12-21T03:42:35.996Z","expiry_date":"2028-12-21"},"transfer":{"status":"pending","requested_by":"ClientY","requested_at":"2026-12-21T03:42:35.996Z","action_by":"ClientX","action_at":"2026-12-26T03:42:35.996Z"}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2231222069643d223132223e3c71446174653e323032362d31322d32315430333a34323a33352e3939365a3c2f71446174653e3c6d73673e5472616e73666572207265717565737465642e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a74726e4461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e6c6566742e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a74725374617475733e70656e64696e673c2f646f6d61696e3a74725374617475733e3c646f6d61696e3a726549443e436c69656e74593c2f646f6d61696e3a726549443e3c646f6d61696e3a7265446174653e323032362d31322d32315430333a34323a33352e3939365a3c2f646f6d61696e3a7265446174653e3c646f6d61696e3a616349443e436c69656e74583c2f646f6d61696e3a616349443e3c646f6d61696e3a6163446174653e323032362d31322d32365430333a34323a33352e3939365a3c2f646f6d61696e3a6163446174653e3c646f6d61696e3a6578446174653e323032382d31322d32315430333a34323a33352e3939365a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a74726e446174613e3c2f726573446174613e3c747249443e3c636c545249443e354159455555464841564737573758362d37343c2f636c545249443e3c7376545249443e5342582d687039783733626368672d39333c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(10, 'example', '13', '\x3a32ed3dcf28a122787d82bbfc5cfeecf236c9dc58d7b174042d08557a49c6c6', '\xfb7879c0c5021b3d0210cbceb1a14462612ca756be477e39d3b7c9ae109c796f', '2026-12-21 03:42:36.891872+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 trnData', true, false, 1, '{"id":"13","queued_at":"2026-12-21T03:42:36.871Z","text":"Transfer approved.","type":"urn:ietf:params:xml:ns:domain-1.0 trnData","events":[{"kind":"transfer","object":{"type":"domain","name":"left.example"},"op":"","at":"2026-12-21T03:42:36.871Z","snapshot":{"expires_at":"2028-12-21T03:42:35.996Z","expiry_date":"2028-12-21"},"transfer":{"status":"clientApproved","requested_by":"ClientY","requested_at":"2026-12-21T03:42:35.996Z","action_by":"ClientX","action_at":"2026-12-21T03:42:36.871Z"}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2231222069643d223133223e3c71446174653e323032362d31322d32315430333a34323a33362e3837315a3c2f71446174653e3c6d73673e5472616e7366657220617070726f7665642e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a74726e4461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e6c6566742e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a74725374617475733e636c69656e74417070726f7665643c2f646f6d61696e3a74725374617475733e3c646f6d61696e3a726549443e436c69656e74593c2f646f6d61696e3a726549443e3c646f6d61696e3a7265446174653e323032362d31322d32315430333a34323a33352e3939365a3c2f646f6d61696e3a7265446174653e3c646f6d61696e3a616349443e436c69656e74583c2f646f6d61696e3a616349443e3c646f6d61696e3a6163446174653e323032362d31322d32315430333a34323a33362e3837315a3c2f646f6d61696e3a6163446174653e3c646f6d61696e3a6578446174653e323032382d31322d32315430333a34323a33352e3939365a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a74726e446174613e3c2f726573446174613e3c747249443e3c636c545249443e354159455555464841564737573758362d38383c2f636c545249443e3c7376545249443e5342582d687039783733626368672d3130383c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(11, 'example', '15', '\xab02939edfadb25ca06388a5987e49ff77de6c513e49e031f93a41532d8d029d', '\x24887c170ec40de6648fdd9a291cf217b91a09bffeea237241358db83dcbaa7e', '2026-12-21 03:42:39.981966+00', 'applied', '', 'urn:ietf:params:xml:ns:host-1.0 infData + changeData', true, false, 1, '{"id":"15","queued_at":"2026-12-21T03:42:39.947Z","text":"Registry initiated update of host.","type":"urn:ietf:params:xml:ns:host-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"host","name":"ns1.shop.example"},"operation":"update","op":"","state":"before","at":"2026-12-21T03:42:39.947Z","server_trid":"SBX-hp9x73bchg-169","who":"Registry staff","snapshot":{"roid":"H4-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T03:42:32.683Z","updated_at":"2026-12-21T03:42:39.519Z","addresses":["192.0.2.2"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2232222069643d223135223e3c71446174653e323032362d31322d32315430333a34323a33392e3934375a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620686f73742e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c686f73743a696e664461746120786d6c6e733a686f73743d2275726e3a696574663a706172616d733a786d6c3a6e733a686f73742d312e30223e3c686f73743a6e616d653e6e73312e73686f702e6578616d706c653c2f686f73743a6e616d653e3c686f73743a726f69643e48342d5342583c2f686f73743a726f69643e3c686f73743a73746174757320733d226f6b222f3e3c686f73743a616464722069703d227634223e3139322e302e322e323c2f686f73743a616464723e3c686f73743a636c49443e436c69656e74583c2f686f73743a636c49443e3c686f73743a637249443e436c69656e74583c2f686f73743a637249443e3c686f73743a6372446174653e323032362d31322d32315430333a34323a33322e3638335a3c2f686f73743a6372446174653e3c686f73743a757049443e436c69656e74583c2f686f73743a757049443e3c686f73743a7570446174653e323032362d31322d32315430333a34323a33392e3531395a3c2f686f73743a7570446174653e3c2f686f73743a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226265666f7265223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315430333a34323a33392e3934375a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d687039783733626368672d3136393c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e52656769737472792073746166663c2f6368616e6765506f6c6c3a77686f3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e354159455555464841564737573758362d3133343c2f636c545249443e3c7376545249443e5342582d687039783733626368672d3137303c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(12, 'example', '16', '\x674a6c07438b3adc431c09e6b23f0bce009712f39c9e4eeabdef1dd0b508946a', '\xe01636a80ec4833a1043482810a9dd3aedd594c105281d02b78a53edade2d806', '2026-12-21 03:42:39.984654+00', 'applied', '', 'urn:ietf:params:xml:ns:host-1.0 infData + changeData', true, false, 1, '{"id":"16","queued_at":"2026-12-21T03:42:39.947Z","text":"Registry initiated update of host.","type":"urn:ietf:params:xml:ns:host-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"host","name":"ns1.shop.example"},"operation":"update","op":"","state":"after","at":"2026-12-21T03:42:39.947Z","server_trid":"SBX-hp9x73bchg-169","who":"Registry staff","snapshot":{"roid":"H4-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T03:42:32.683Z","updated_at":"2026-12-21T03:42:39.947Z","addresses":["192.0.2.9"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2231222069643d223136223e3c71446174653e323032362d31322d32315430333a34323a33392e3934375a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620686f73742e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c686f73743a696e664461746120786d6c6e733a686f73743d2275726e3a696574663a706172616d733a786d6c3a6e733a686f73742d312e30223e3c686f73743a6e616d653e6e73312e73686f702e6578616d706c653c2f686f73743a6e616d653e3c686f73743a726f69643e48342d5342583c2f686f73743a726f69643e3c686f73743a73746174757320733d226f6b222f3e3c686f73743a616464722069703d227634223e3139322e302e322e393c2f686f73743a616464723e3c686f73743a636c49443e436c69656e74583c2f686f73743a636c49443e3c686f73743a637249443e436c69656e74583c2f686f73743a637249443e3c686f73743a6372446174653e323032362d31322d32315430333a34323a33322e3638335a3c2f686f73743a6372446174653e3c686f73743a757049443e52656769737472793c2f686f73743a757049443e3c686f73743a7570446174653e323032362d31322d32315430333a34323a33392e3934375a3c2f686f73743a7570446174653e3c2f686f73743a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226166746572223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315430333a34323a33392e3934375a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d687039783733626368672d3136393c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e52656769737472792073746166663c2f6368616e6765506f6c6c3a77686f3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e354159455555464841564737573758362d3133363c2f636c545249443e3c7376545249443e5342582d687039783733626368672d3137323c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL);
INSERT INTO public.networks VALUES
	(3, 'example', 'N3-SBX', 'N3-SBX', 'active', NULL, 'ClientX', '2026-12-21 03:42:32.484+00', NULL, NULL, '2026-12-21 03:42:38.090956+00', '2026-12-21 03:42:38.090956+00', '2026-12-21 03:42:38.090956+00', NULL, '2027-12-21 03:42:32.484+00', '2027-12-21', '2026-12-21 03:42:38.090956+00', NULL, '[{"id": "sh8013", "role": "admin"}]', NULL, '192.0.2.0', '192.0.2.255', 'ORG-1', 'assignment', NULL, '[{"range": "192.0.2.0-192.0.2.255", "name_servers": ["ns1.example.net"]}]', NULL);
INSERT INTO public.notifications OVERRIDING SYSTEM VALUE VALUES
	(1, 'msg_c655447f814782541969705c324e33f9', 'contact.changed', '2026-12-21 03:42:32.045035+00', '{"registry":"example","object":{"type":"contact","name":"sh8013"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"C1-SBX"},{"field":"statuses","added":["ok"]},{"field":"sponsor","to":"ClientX"},{"field":"postal","added":["int: Ada, Leeds, GB"]},{"field":"email","to":"ada@shop.example"}],"details":{"action":"create","reason":"action 1","source":"command","who":"cli:root"}}', '2026-12-21 03:42:32.045611+00', true),
	(2, 'msg_0a51aef4b553b9f5b3b0c382879cfe4c', 'action.done', '2026-12-21 03:42:32.045611+00', '{"registry":"example","object":{"type":"contact","name":"sh8013"},"details":{"actor":"cli:root","cl_trid":"EF-LBH2PYHX3H5L5HOZVATPUAZ35W","code":"1000","id":"1","kind":"create","roid":"C1-SBX","sv_trid":"SBX-hp9x73bchg-6"}}', '2026-12-21 03:42:32.045611+00', true),
	(3, 'msg_49da0fa70f1ec19789b6fe392a570da0', 'domain.changed', '2026-12-21 03:42:32.280869+00', '{"registry":"example","object":{"type":"domain","name":"shop.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"D2-SBX"},{"field":"statuses","added":["inactive"]},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-12-21T03:42:32Z"},{"field":"registrant","to":"sh8013"},{"field":"grace_periods","added":["addPeriod"]}],"details":{"action":"create","reason":"action 2","source":"command","who":"cli:root"}}', '2026-12-21 03:42:32.281223+00', true),
	(4, 'msg_47c13e6045d1671b54f4e87514dde98a', 'action.done', '2026-12-21 03:42:32.281223+00', '{"registry":"example","object":{"type":"domain","name":"shop.example"},"details":{"actor":"cli:root","cl_trid":"EF-O6OB3FR4XQCKXBRDDDZAPC7E4W","code":"1000","id":"2","kind":"create","roid":"D2-SBX","sv_trid":"SBX-hp9x73bchg-13"}}', '2026-12-21 03:42:32.281223+00', true),
	(5, 'msg_ca2d7c0676d33c3a6f32c1dd3fe23630', 'network.changed', '2026-12-21 03:42:32.485235+00', '{"registry":"example","object":{"type":"network","name":"N3-SBX"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"N3-SBX"},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-12-21T03:42:32Z"},{"field":"contacts","added":["admin:sh8013"]},{"field":"range","to":"192.0.2.0-192.0.2.255"},{"field":"organization","to":"ORG-1"},{"field":"allocation_type","to":"assignment"},{"field":"reverse_dns","added":["192.0.2.0-192.0.2.255 ns1.example.net"]}],"details":{"action":"create","reason":"action 3","source":"command","who":"cli:root"}}', '2026-12-21 03:42:32.485632+00', true),
	(6, 'msg_bba57d023467fa72b68ad0ec7562d9e7', 'action.done', '2026-12-21 03:42:32.485632+00', '{"registry":"example","object":{"type":"network","name":"192.0.2.0-192.0.2.255"},"details":{"actor":"cli:root","cl_trid":"EF-CHUSQVC4W7IYWOEDBKCBGROIIV","code":"1000","id":"3","kind":"create","roid":"N3-SBX","sv_trid":"SBX-hp9x73bchg-18"}}', '2026-12-21 03:42:32.485632+00', true),
	(7, 'msg_daa55b39ecaa59f34d30a729ac7a593c', 'host.changed', '2026-12-21 03:42:32.684128+00', '{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"H4-SBX"},{"field":"statuses","added":["ok"]},{"field":"sponsor","to":"ClientX"},{"field":"addresses","added":["192.0.2.1"]}],"details":{"action":"create","reason":"action 4","source":"command","who":"cli:root"}}', '2026-12-21 03:42:32.684406+00', true),
	(8, 'msg_6bf512e3d7b0b1817abf16cdd3f111ef', 'action.done', '2026-12-21 03:42:32.684406+00', '{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"details":{"actor":"cli:root","cl_trid":"EF-HIWQBAREOMIEBIFJRHTEAELQG2","code":"1000","id":"4","kind":"create","roid":"H4-SBX","sv_trid":"SBX-hp9x73bchg-24"}}', '2026-12-21 03:42:32.684406+00', true),
	(9, 'msg_37a0b2e199efdbfcf7b77b7039621173', 'action.pending', '2026-12-21 03:42:32.901753+00', '{"registry":"example","object":{"type":"domain","name":"reviewed.example"},"details":{"actor":"cli:root","cl_trid":"EF-6XVJ72WGICTDJX56OSRVJMNX22","code":"1001","id":"5","kind":"create","sv_trid":"SBX-hp9x73bchg-30"}}', '2026-12-21 03:42:32.901753+00', true),
	(19, 'msg_fe06ed14482c0b2ba30e8cd7bd05c6fc', 'case.acknowledged', '2026-12-21 03:42:33.568419+00', '{"registry":"example","details":{"actor":"cli:root","id":"3","kind":"udrp","reference":"D1"}}', '2026-12-21 03:42:33.538245+00', true),
	(20, 'msg_ebdd629ba83f7577755d0942c94ce108', 'domain.changed', '2026-12-21 03:42:33.647485+00', '{"registry":"example","object":{"type":"domain","name":"disputed.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"D10-SBX"},{"field":"statuses","added":["ok"]},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-12-21T03:42:32Z"},{"field":"name_servers","added":["ns1.example.net","ns2.example.net"]}],"details":{"action":"registrar lock","source":"command","who":"eppflow"}}', '2026-12-21 03:42:33.647786+00', true),
	(21, 'msg_b842618e875bc1ba3173ec80f8a63f77', 'domain.changed', '2026-12-21 03:42:33.654211+00', '{"registry":"example","object":{"type":"domain","name":"disputed.example"},"changes":[{"field":"statuses","added":["clientDeleteProhibited","clientTransferProhibited","clientUpdateProhibited"],"removed":["ok"]}],"details":{"action":"registrar lock","source":"command","who":"eppflow"}}', '2026-12-21 03:42:33.65451+00', true),
	(22, 'msg_567bc09a370fed8bd025c7d63c03cbbd', 'domain.changed', '2026-12-21 03:42:33.475+00', '{"registry":"example","object":{"type":"domain","name":"freed.example"},"changes":[{"field":"statuses","added":["ok"],"removed":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"]}],"details":{"action":"update","reason":"URS Rollback","source":"poll","who":"URS Admin"}}', '2026-12-21 03:42:33.688332+00', true),
	(23, 'msg_5e6e309502fe8b4dfe0830c63837c5b3', 'case.released', '2026-12-21 03:42:33.791739+00', '{"registry":"example","object":{"type":"domain","name":"freed.example"},"details":{"actor":"eppflow","id":"2","kind":"urs","reference":"urs2"}}', '2026-12-21 03:42:33.688332+00', true),
	(24, 'msg_09caee92994ad1f210e2b779242a2150', 'case.closed', '2026-12-21 03:42:33.794742+00', '{"registry":"example","details":{"actor":"eppflow","id":"2","kind":"urs","reference":"urs2"}}', '2026-12-21 03:42:33.688332+00', true),
	(25, 'msg_80174f0b464a17985dbce750023b93ea', 'case.held', '2026-12-21 03:42:33.908624+00', '{"registry":"example","object":{"type":"domain","name":"settled.example"},"details":{"id":"4","kind":"udrp","reference":"D2"}}', '2026-12-21 03:42:33.883032+00', true),
	(38, 'msg_b486d8bb0ef22fdac4ee3feffa1d7b97', 'domain.changed', '2026-12-21 03:42:35.995+00', '{"registry":"example","object":{"type":"domain","name":"asked.example"},"changes":[{"field":"state","to":"active"}],"details":{"action":"transfer (pending)","reason":"Transfer requested.","source":"poll"}}', '2026-12-21 03:42:36.048581+00', true),
	(10, 'msg_cda89fc3fe645bd693bcd3e20008de63', 'domain.changed', '2026-12-21 03:42:32.911777+00', '{"registry":"example","object":{"type":"domain","name":"reviewed.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"D5-SBX"},{"field":"statuses","added":["inactive","pendingCreate"]},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-12-21T03:42:32Z"},{"field":"grace_periods","added":["addPeriod"]}],"details":{"action":"create (pending)","reason":"action 5","source":"command","who":"cli:root"}}', '2026-12-21 03:42:32.91249+00', true),
	(11, 'msg_eb5b5b526796708799ffa2d269e0940b', 'domain.changed', '2026-12-21 03:42:32.949+00', '{"registry":"example","object":{"type":"domain","name":"locked.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"D6-SBX"}],"details":{"action":"update","reason":"URS Lock","source":"poll","who":"URS Admin"}}', '2026-12-21 03:42:32.983975+00', true),
	(12, 'msg_2daf9c191799ad02546334b89efc022c', 'case.held', '2026-12-21 03:42:33.015333+00', '{"registry":"example","object":{"type":"domain","name":"locked.example"},"details":{"id":"1","kind":"urs","reference":"urs1"}}', '2026-12-21 03:42:32.983975+00', true),
	(13, 'msg_5185956f7b7cb2b171b03c020e2c6494', 'domain.changed', '2026-12-21 03:42:32.949+00', '{"registry":"example","object":{"type":"domain","name":"locked.example"},"changes":[{"field":"statuses","added":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"removed":["ok"]}],"details":{"action":"update","reason":"URS Lock","source":"poll","who":"URS Admin"}}', '2026-12-21 03:42:33.044222+00', true),
	(14, 'msg_d26ea1c9a6e06400bfa4a26ddac3fb33', 'domain.changed', '2026-12-21 03:42:32.949+00', '{"registry":"example","object":{"type":"domain","name":"freed.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"D9-SBX"}],"details":{"action":"update","reason":"URS Lock","source":"poll","who":"URS Admin"}}', '2026-12-21 03:42:33.1169+00', true),
	(15, 'msg_96e2e10c55cc02f739c2fcb4cf56f0ec', 'case.held', '2026-12-21 03:42:33.213112+00', '{"registry":"example","object":{"type":"domain","name":"freed.example"},"details":{"id":"2","kind":"urs","reference":"urs2"}}', '2026-12-21 03:42:33.1169+00', true),
	(16, 'msg_a609bd28d140975bbf6f5b82e6b14bd0', 'domain.changed', '2026-12-21 03:42:32.949+00', '{"registry":"example","object":{"type":"domain","name":"freed.example"},"changes":[{"field":"statuses","added":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"removed":["ok"]}],"details":{"action":"update","reason":"URS Lock","source":"poll","who":"URS Admin"}}', '2026-12-21 03:42:33.251783+00', true),
	(17, 'msg_df6ee3730a1f3263eb1b376f7b6c2af0', 'case.acknowledged', '2026-12-21 03:42:33.44517+00', '{"registry":"example","details":{"actor":"temporal:ops","id":"2","kind":"urs","reference":"urs2"}}', '2026-12-21 03:42:33.438441+00', true),
	(18, 'msg_73a276e22cc2808162f4118246e76dee', 'case.held', '2026-12-21 03:42:33.558618+00', '{"registry":"example","object":{"type":"domain","name":"disputed.example"},"details":{"id":"3","kind":"udrp","reference":"D1"}}', '2026-12-21 03:42:33.538245+00', true),
	(26, 'msg_8b5a1859242726e221f11963d796a892', 'case.acknowledged', '2026-12-21 03:42:33.916823+00', '{"registry":"example","details":{"actor":"cli:root","id":"4","kind":"udrp","reference":"D2"}}', '2026-12-21 03:42:33.883032+00', true),
	(27, 'msg_8200c2d6d1d93dd53d2d15bb5edd576d', 'domain.changed', '2026-12-21 03:42:33.993773+00', '{"registry":"example","object":{"type":"domain","name":"settled.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"D11-SBX"},{"field":"statuses","added":["ok"]},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-12-21T03:42:32Z"},{"field":"name_servers","added":["ns1.example.net","ns2.example.net"]}],"details":{"action":"registrar lock","source":"command","who":"eppflow"}}', '2026-12-21 03:42:33.994942+00', true),
	(28, 'msg_1b20d21140e208175d53d011681e7e3e', 'domain.changed', '2026-12-21 03:42:34.004964+00', '{"registry":"example","object":{"type":"domain","name":"settled.example"},"changes":[{"field":"statuses","added":["clientDeleteProhibited","clientTransferProhibited","clientUpdateProhibited"],"removed":["ok"]}],"details":{"action":"registrar lock","source":"command","who":"eppflow"}}', '2026-12-21 03:42:34.005324+00', true),
	(29, 'msg_63112c85c06b5eb91944e343525f1935', 'case.released', '2026-12-21 03:42:34.242946+00', '{"registry":"example","object":{"type":"domain","name":"settled.example"},"details":{"actor":"cli:root","id":"4","kind":"udrp","reference":"D2"}}', '2026-12-21 03:42:34.230195+00', true),
	(31, 'msg_7dad77a9e09986a76fa1bc1204129dce', 'domain.changed', '2026-12-21 03:42:34.428776+00', '{"registry":"example","object":{"type":"domain","name":"settled.example"},"changes":[{"field":"statuses","removed":["clientUpdateProhibited"]}],"details":{"action":"registrar lock","source":"command","who":"eppflow"}}', '2026-12-21 03:42:34.429162+00', true),
	(32, 'msg_1b7b9551e71bf46ed550150eb7dfb055', 'domain.changed', '2026-12-21 03:42:34.452155+00', '{"registry":"example","object":{"type":"domain","name":"settled.example"},"changes":[{"field":"statuses","added":["ok"],"removed":["clientDeleteProhibited","clientTransferProhibited"]}],"details":{"action":"registrar lock","source":"command","who":"eppflow"}}', '2026-12-21 03:42:34.453009+00', true),
	(33, 'msg_b5d5a6af09a3d8c4698c9f595b29a978', 'transfer.pending', '2026-12-21 03:42:34.911921+00', '{"registry":"example","object":{"type":"domain","name":"coming.example"},"details":{"deadline":"2026-12-26T03:42:34Z","direction":"incoming","id":"1","other_registrar":"ClientY","status":"pending"}}', '2026-12-21 03:42:34.9099+00', true),
	(34, 'msg_27701108bfa4c8d2ae9b5fbce6c821e1', 'transfer.pending', '2026-12-21 03:42:35.343776+00', '{"registry":"example","object":{"type":"domain","name":"arrived.example"},"details":{"deadline":"2026-12-26T03:42:35Z","direction":"incoming","id":"2","other_registrar":"ClientY","status":"pending"}}', '2026-12-21 03:42:35.342862+00', true),
	(35, 'msg_f3dc3f0daf88f64c012285ee098b443b', 'domain.changed', '2026-12-21 03:42:35.504+00', '{"registry":"example","object":{"type":"domain","name":"arrived.example"},"changes":[{"field":"state","to":"active"},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2028-12-21T03:42:34Z"}],"details":{"action":"transfer (clientApproved)","reason":"Transfer approved.","source":"poll"}}', '2026-12-21 03:42:35.621801+00', true),
	(36, 'msg_37df992c82bd3d59d35e33ff8540a23f', 'transfer.completed', '2026-12-21 03:42:35.641038+00', '{"registry":"example","object":{"type":"domain","name":"arrived.example"},"details":{"deadline":"2026-12-26T03:42:35Z","direction":"incoming","id":"2","other_registrar":"ClientY","status":"clientApproved"}}', '2026-12-21 03:42:35.621801+00', true),
	(30, 'msg_18c8a32c334b1b81926e63638c7a5221', 'case.closed', '2026-12-21 03:42:34.268052+00', '{"registry":"example","details":{"actor":"cli:root","id":"4","kind":"udrp","reference":"D2"}}', '2026-12-21 03:42:34.230195+00', true),
	(37, 'msg_154a3185359a729eeea172ba991c0418', 'domain.changed', '2026-12-21 03:42:35.755473+00', '{"registry":"example","object":{"type":"domain","name":"arrived.example"},"changes":[{"field":"roid","to":"D13-SBX"},{"field":"statuses","added":["ok"]},{"field":"name_servers","added":["ns1.example.net","ns2.example.net"]},{"field":"grace_periods","added":["transferPeriod"]}],"details":{"action":"transfer in","reason":"transfer 2","source":"info","who":"cli:root"}}', '2026-12-21 03:42:35.756388+00', true),
	(39, 'msg_bdb25ada05e1870ee2f911135d822f4b', 'domain.changed', '2026-12-21 03:42:35.996+00', '{"registry":"example","object":{"type":"domain","name":"left.example"},"changes":[{"field":"state","to":"active"}],"details":{"action":"transfer (pending)","reason":"Transfer requested.","source":"poll"}}', '2026-12-21 03:42:36.048581+00', true),
	(40, 'msg_550f2acd3c5043edba76e5fc5f9b8dcb', 'transfer.pending', '2026-12-21 03:42:36.081682+00', '{"registry":"example","object":{"type":"domain","name":"asked.example"},"details":{"deadline":"2026-12-26T03:42:35Z","direction":"outgoing","id":"3","other_registrar":"ClientY","status":"pending"}}', '2026-12-21 03:42:36.048581+00', true),
	(41, 'msg_f49adb7a5f1a6b6d446933d7a5bb7e27', 'transfer.pending', '2026-12-21 03:42:36.091548+00', '{"registry":"example","object":{"type":"domain","name":"left.example"},"details":{"deadline":"2026-12-26T03:42:35Z","direction":"outgoing","id":"4","other_registrar":"ClientY","status":"pending"}}', '2026-12-21 03:42:36.048581+00', true),
	(51, 'msg_6c75fa1d32c8bb359947df9805c1d83a', 'domain.changed', '2026-12-21 03:42:38.694762+00', '{"registry":"example","object":{"type":"domain","name":"due.example"},"changes":[{"field":"expires_at","from":"2027-01-10T03:42:37Z","to":"2028-01-10T03:42:37Z"}],"details":{"action":"renew","reason":"order 1","source":"command","who":"eppflow"}}', '2026-12-21 03:42:38.695857+00', true),
	(52, 'msg_e90af07f192ed2acc5feb4d1d6aa35eb', 'renewal.renewed', '2026-12-21 03:42:38.695857+00', '{"registry":"example","object":{"type":"domain","name":"due.example"},"details":{"actor":"eppflow","currency":"USD","expiry_date":"2027-01-10","new_expires_at":"2028-01-10T03:42:37Z","order":"1","price":"10.00","years":"1"}}', '2026-12-21 03:42:38.695857+00', true),
	(42, 'msg_f4d7cdffb723295352f72320d1f9e9af', 'transfer.completed', '2026-12-21 03:42:36.874582+00', '{"registry":"example","object":{"type":"domain","name":"left.example"},"details":{"deadline":"2026-12-26T03:42:35Z","decided_by":"temporal:ops","direction":"outgoing","id":"4","other_registrar":"ClientY","status":"clientApproved"}}', '2026-12-21 03:42:36.872839+00', true),
	(43, 'msg_ff05115919db87d677869a19e80250db', 'domain.changed', '2026-12-21 03:42:36.863363+00', '{"registry":"example","object":{"type":"domain","name":"left.example"},"changes":[{"field":"state","from":"active","to":"transferred_away"},{"field":"sponsor","to":"ClientY"}],"details":{"action":"transfer (clientApproved)","source":"command","who":"temporal:ops"}}', '2026-12-21 03:42:36.872839+00', true),
	(44, 'msg_1718f491ad93948e2f6aaf3ad32538d0', 'domain.changed', '2026-12-21 03:42:36.871+00', '{"registry":"example","object":{"type":"domain","name":"left.example"},"changes":[{"field":"expires_at","to":"2028-12-21T03:42:35Z"}],"details":{"action":"transfer (clientApproved)","reason":"Transfer approved.","source":"poll"}}', '2026-12-21 03:42:36.918477+00', true),
	(45, 'msg_72d3c40ff3cc075f228fbb04e8759d58', 'contact.changed', '2026-12-21 03:42:38.088743+00', '{"registry":"example","object":{"type":"contact","name":"sh8013"},"changes":[{"field":"statuses","added":["linked"]}],"details":{"action":"info","reason":"audit 1","source":"audit"}}', '2026-12-21 03:42:38.105902+00', true),
	(46, 'msg_f367d9a24a097468e3b728d47a83999c', 'domain.changed', '2026-12-21 03:42:38.088331+00', '{"registry":"example","object":{"type":"domain","name":"shop.example"},"changes":[{"field":"subordinate_hosts","added":["ns1.shop.example"]}],"details":{"action":"info","reason":"audit 1","source":"audit"}}', '2026-12-21 03:42:38.105902+00', true),
	(47, 'msg_60db61fac85182c1d53ca0047eae8508', 'domain.changed', '2026-12-21 03:42:38.095858+00', '{"registry":"example","object":{"type":"domain","name":"asked.example"},"changes":[{"field":"roid","to":"D14-SBX"},{"field":"statuses","added":["pendingTransfer"]},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-12-21T03:42:35Z"},{"field":"name_servers","added":["ns1.example.net","ns2.example.net"]}],"details":{"action":"info","reason":"audit 1","source":"audit"}}', '2026-12-21 03:42:38.105902+00', true),
	(48, 'msg_b2428551348fd9d4f7cd5c77f44411be', 'domain.changed', '2026-12-21 03:42:38.098252+00', '{"registry":"example","object":{"type":"domain","name":"barred.example"},"changes":[{"field":"roid","to":"D16-SBX"},{"field":"statuses","added":["inactive","serverRenewProhibited"]},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-01-10T03:42:37Z"}],"details":{"action":"info","reason":"audit 1","source":"audit"}}', '2026-12-21 03:42:38.105902+00', true),
	(49, 'msg_b7a4b03fc59370fef6d180b77b1b22f3', 'domain.changed', '2026-12-21 03:42:38.098568+00', '{"registry":"example","object":{"type":"domain","name":"due.example"},"changes":[{"field":"roid","to":"D17-SBX"},{"field":"statuses","added":["inactive"]},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-01-10T03:42:37Z"}],"details":{"action":"info","reason":"audit 1","source":"audit"}}', '2026-12-21 03:42:38.105902+00', true),
	(50, 'msg_98b68211afca0741dca7a8dac941fe1a', 'renewal.blocked', '2026-12-21 03:42:38.699693+00', '{"registry":"example","object":{"type":"domain","name":"barred.example"},"details":{"actor":"eppflow","expiry_date":"2027-01-10","order":"2","reason":"it has the status serverRenewProhibited","years":"1"}}', '2026-12-21 03:42:38.699693+00', true),
	(53, 'msg_609a6cf3f609bca699947f4b57dd076a', 'domain.changed', '2026-12-21 03:42:39.195307+00', '{"registry":"example","object":{"type":"domain","name":"shop.example"},"changes":[{"field":"expires_at","from":"2027-12-21T03:42:32Z","to":"2028-12-21T03:42:32Z"}],"details":{"action":"renew","reason":"order 3","source":"command","who":"cli:root"}}', '2026-12-21 03:42:39.195502+00', true),
	(54, 'msg_7bceac093439740dd0a6826bad32fa2d', 'renewal.renewed', '2026-12-21 03:42:39.195502+00', '{"registry":"example","object":{"type":"domain","name":"shop.example"},"details":{"actor":"cli:root","currency":"USD","expiry_date":"2027-12-21","new_expires_at":"2028-12-21T03:42:32Z","order":"3","price":"10.00","years":"1"}}', '2026-12-21 03:42:39.195502+00', true),
	(55, 'msg_29c5b6a30698c2dbee05b46bbd32db13', 'domain.changed', '2026-12-21 03:42:39.488791+00', '{"registry":"example","object":{"type":"domain","name":"shop.example"},"changes":[{"field":"grace_periods","added":["renewPeriod"],"removed":["addPeriod"]}],"details":{"action":"sync","source":"info"}}', '2026-12-21 03:42:39.489114+00', true),
	(63, 'msg_d95c145985e5352b0767afa4b51ad1bb', 'domain.changed', '2026-12-21 03:42:40.056166+00', '{"registry":"example","object":{"type":"domain","name":"shop.example"},"changes":[{"field":"subordinate_hosts","added":["ns2.shop.example"]}],"details":{"action":"sync","source":"info"}}', '2026-12-21 03:42:40.05656+00', false),
	(64, 'msg_e27d26a1b488afc53c72805c9f38a326', 'sync.drifted', '2026-12-21 03:42:40.071544+00', '{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"changes":[{"field":"addresses","added":["192.0.2.2"],"removed":["192.0.2.9"]}],"details":{"detail":"it would take addresses: added 192.0.2.2; removed 192.0.2.9","roid":"H4-SBX","stated_by":"cli:root"}}', '2026-12-21 03:42:40.071544+00', false),
	(56, 'msg_6e3441a95c753a58d2f38f2e7463c968', 'host.changed', '2026-12-21 03:42:39.522458+00', '{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"changes":[{"field":"addresses","added":["192.0.2.2"],"removed":["192.0.2.1"]}],"details":{"action":"sync","source":"command","who":"cli:root"}}', '2026-12-21 03:42:39.522929+00', true),
	(57, 'msg_ce5d75d597c6d56971303da8bc744b06', 'sync.in_sync', '2026-12-21 03:42:39.52817+00', '{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"details":{"detail":"update host ns1.shop.example: add 192.0.2.2; remove 192.0.2.1","roid":"H4-SBX","stated_by":"cli:root"}}', '2026-12-21 03:42:39.52817+00', true),
	(58, 'msg_3f37286e0ae3c830b87cccc8992504c5', 'host.changed', '2026-12-21 03:42:39.859624+00', '{"registry":"example","object":{"type":"host","name":"ns.example.net"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"H18-SBX"},{"field":"statuses","added":["ok"]},{"field":"sponsor","to":"ClientX"}],"details":{"action":"sync","source":"command","who":"cli:root"}}', '2026-12-21 03:42:39.859857+00', true),
	(59, 'msg_310edd34640801bd668965a0b4ee22fa', 'sync.in_sync', '2026-12-21 03:42:39.865885+00', '{"registry":"example","object":{"type":"host","name":"ns.example.net"},"details":{"detail":"create host ns.example.net","roid":"H18-SBX","stated_by":"cli:root"}}', '2026-12-21 03:42:39.865885+00', true),
	(60, 'msg_d743ad7bad1b78e211ce607c3c333a0b', 'host.changed', '2026-12-21 03:42:39.88327+00', '{"registry":"example","object":{"type":"host","name":"ns2.shop.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"H19-SBX"},{"field":"statuses","added":["ok"]},{"field":"sponsor","to":"ClientX"},{"field":"addresses","added":["192.0.2.3"]}],"details":{"action":"sync","source":"command","who":"cli:root"}}', '2026-12-21 03:42:39.883658+00', true),
	(61, 'msg_befdbfa3937104208e9e398058510209', 'sync.in_sync', '2026-12-21 03:42:39.887264+00', '{"registry":"example","object":{"type":"host","name":"ns2.shop.example"},"details":{"detail":"create host ns2.shop.example: add 192.0.2.3","roid":"H19-SBX","stated_by":"cli:root"}}', '2026-12-21 03:42:39.887264+00', true),
	(62, 'msg_8225e00e031a555fa3eb49a4c8199006', 'host.changed', '2026-12-21 03:42:39.947+00', '{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"changes":[{"field":"addresses","added":["192.0.2.9"],"removed":["192.0.2.2"]}],"details":{"action":"update","reason":"Registry initiated update of host.","source":"poll","who":"Registry staff"}}', '2026-12-21 03:42:40.008583+00', true);
INSERT INTO public.outbox_lanes VALUES
	('slack C0LEGAL', 8, '2026-12-21 03:42:39.167382+00', '2026-12-21 03:42:41.167382+00'),
	('slack C0OPS', 6, '2026-12-21 03:42:40.75195+00', '2026-12-21 03:42:42.75195+00'),
	('temporal', 28, '2026-12-21 03:42:40.028693+00', '2026-12-21 03:42:40.028693+00');
INSERT INTO public.rate_limits VALUES
	('example', '2026-12-21 03:42:40.39477+00');
INSERT INTO public.registry_status VALUES
	('example', true, '2026-12-21 03:42:31.855078+00', false, '', NULL, '2026-12-21 03:42:40.392298+00', '2026-12-21 03:42:39.985307+00', 0);
INSERT INTO public.renewal_run_items VALUES
	(1, 1, 13, 'domain', 'barred.example', '2027-01-10', 'blocked', 'it has the status serverRenewProhibited', 2, NULL),
	(1, 2, 14, 'domain', 'due.example', '2027-01-10', 'renewed', '10.00 USD', 1, true);
INSERT INTO public.renewal_runs OVERRIDING SYSTEM VALUE VALUES
	(1, '01a296b1-b55a-753c-b234-ea028bfd9c0e', 'example', false, 'cli:root', '', '2026-12-21 03:42:38.591567+00', '2026-12-21 03:42:38.864186+00');
INSERT INTO public.renewals OVERRIDING SYSTEM VALUE VALUES
	(2, 'example', 13, 'domain', 'barred.example', '2027-01-10', '2027-01-10 03:42:37.479+00', 1, NULL, 'eppflow', 'blocked', 'it has the status serverRenewProhibited', 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-12-21 03:42:38.684977+00', NULL),
	(1, 'example', 14, 'domain', 'due.example', '2027-01-10', '2027-01-10 03:42:37.674+00', 1, NULL, 'eppflow', 'renewed', NULL, 0, NULL, NULL, 1000, 'EF-VXIXYRQGURAXCN2U2RKBX55LCL', 'SBX-hp9x73bchg-143', '10.00', 'USD', '2028-01-10 03:42:37.674+00', '2026-12-21 03:42:38.686305+00', '2026-12-21 03:42:38.713648+00'),
	(3, 'example', 2, 'domain', 'shop.example', '2027-12-21', '2027-12-21 03:42:32.28+00', 1, NULL, 'cli:root', 'renewed', NULL, 0, NULL, NULL, 1000, 'EF-YDKSLVV5HR2EJQFMKEIBF5QJUJ', 'SBX-hp9x73bchg-151', '10.00', 'USD', '2028-12-21 03:42:32.28+00', '2026-12-21 03:42:39.110522+00', '2026-12-21 03:42:39.209177+00');
INSERT INTO public.sync_run_items VALUES
	(1, 1, 'example', 2, NULL, 'in_sync', true, '{"registry":"example","object":{"type":"host","name":"ns.example.net"},"roid":"H18-SBX","state":"in_sync","commands":[{"verb":"create","object":{"type":"host","name":"ns.example.net"}}]}'),
	(1, 2, 'example', 3, NULL, 'in_sync', true, '{"registry":"example","object":{"type":"host","name":"ns2.shop.example"},"roid":"H19-SBX","state":"in_sync","commands":[{"verb":"create","object":{"type":"host","name":"ns2.shop.example"},"add":{"addresses":["192.0.2.3"]}}]}'),
	(2, 2, 'example', 1, NULL, 'drifted', false, '{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"roid":"H4-SBX","state":"drifted","detail":"it would take addresses: added 192.0.2.2; removed 192.0.2.9","departures":[{"field":"addresses","added":["192.0.2.2"],"removed":["192.0.2.9"]}]}');
INSERT INTO public.sync_runs OVERRIDING SYSTEM VALUE VALUES
	(1, NULL, false, 'cli:root', '2026-12-21 03:42:39.718774+00', '2026-12-21 03:42:39.922535+00', '{"failed": 0, "blocked": 0, "changed": 2, "drifted": 0, "planned": 0, "waiting": 0, "forgotten": 0, "unchanged": 0}'),
	(2, '01a296b1-bc49-7e4e-8de6-887c6661a122', false, 'eppflow', '2026-12-21 03:42:40.228021+00', '2026-12-21 03:42:40.347626+00', '{"failed": 0, "blocked": 0, "changed": 0, "drifted": 1, "planned": 0, "waiting": 0, "forgotten": 0, "unchanged": 2}');
INSERT INTO public.transfers OVERRIDING SYSTEM VALUE VALUES
	(1, 'example', 'domain', 'coming.example', '', 'incoming', 'pending', 'pending', 'ClientY', '2026-12-21 03:42:34.909+00', '2026-12-26 03:42:34.909+00', '', 'cli:root', 1, '', '', '\xcd62b045062b586e83df270d05dbfed4025124963e2ef6fc027c5722b313c7887092ef0e74441ce658ef3d35b78da2e42e6ac4ba2fb1', NULL, '', '', '', NULL, '2026-12-21 03:42:34.747945+00', NULL, false),
	(2, 'example', 'domain', 'arrived.example', '', 'incoming', 'completed', 'clientApproved', 'ClientY', '2026-12-21 03:42:35.342+00', '2026-12-26 03:42:35.342+00', '', 'cli:root', 1, '', '', NULL, NULL, '', '', '', NULL, '2026-12-21 03:42:35.218923+00', '2026-12-21 03:42:35.637686+00', false),
	(3, 'example', 'domain', 'asked.example', '', 'outgoing', 'pending', 'pending', 'ClientY', '2026-12-21 03:42:35.995+00', '2026-12-26 03:42:35.995+00', '', '', 0, '', '', NULL, NULL, '', '', '', NULL, '2026-12-21 03:42:36.048581+00', NULL, false),
	(4, 'example', 'domain', 'left.example', '', 'outgoing', 'completed', 'clientApproved', 'ClientY', '2026-12-21 03:42:35.996+00', '2026-12-26 03:42:35.996+00', '', '', 0, '', '', NULL, NULL, 'approve', '', 'temporal:ops', '2026-12-21 03:42:36.751855+00', '2026-12-21 03:42:36.048581+00', '2026-12-21 03:42:36.873536+00', false);
INSERT INTO public.verdict_waits VALUES
	('EF-6XVJ72WGICTDJX56OSRVJMNX22', 'example', 'SBX-hp9x73bchg-30', '{"type":"Change","workflow_id":"domain-create/example/reviewed.example/5","subject":{"registry":"example","id":5},"summary":"The create of domain reviewed.example, asked by cli:root"}');
INSERT INTO public.wishes OVERRIDING SYSTEM VALUE VALUES
	(3, 'example', 'host', 'ns2.shop.example', '{"host": "ns2.shop.example", "type": "host", "addresses": ["192.0.2.3"]}', '\x006e73322e73686f702e6578616d706c65', NULL, NULL, 1, 'cli:root', '2026-12-21 03:42:39.718774+00', 'H19-SBX', 'in_sync', '', '2026-12-21 03:42:40.302842+00', 0, '{"steps":1,"revision":1,"was_met":true,"pushes":["2026-12-21T03:42:39.86742812Z"],"outcome":{"registry":"example","object":{"type":"host","name":"ns2.shop.example"},"roid":"H19-SBX","state":"in_sync"}}', false),
	(2, 'example', 'host', 'ns.example.net', '{"host": "ns.example.net", "type": "host"}', '\x006e732e6578616d706c652e6e6574', NULL, NULL, 1, 'cli:root', '2026-12-21 03:42:39.718774+00', 'H18-SBX', 'in_sync', '', '2026-12-21 03:42:40.310803+00', 0, '{"steps":1,"revision":1,"was_met":true,"pushes":["2026-12-21T03:42:39.854908383Z"],"outcome":{"registry":"example","object":{"type":"host","name":"ns.example.net"},"roid":"H18-SBX","state":"in_sync"}}', false),
	(1, 'example', 'host', 'ns1.shop.example', '{"host": "ns1.shop.example", "type": "host", "addresses": ["192.0.2.2"]}', '\x006e73312e73686f702e6578616d706c65', NULL, NULL, 1, 'cli:root', '2026-12-21 03:42:39.362972+00', 'H4-SBX', 'drifted', 'it would take addresses: added 192.0.2.2; removed 192.0.2.9', '2026-12-21 03:42:40.325934+00', 0, '{"steps":1,"revision":1,"was_met":true,"pushes":["2026-12-21T03:42:39.506640677Z"],"outcome":{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"roid":"H4-SBX","state":"drifted","detail":"it would take addresses: added 192.0.2.2; removed 192.0.2.9","departures":[{"field":"addresses","added":["192.0.2.2"],"removed":["192.0.2.9"]}]}}', false);
SELECT pg_catalog.setval('public.actions_id_seq', 5, true);
SELECT pg_catalog.setval('public.alert_items_position_seq', 14, true);
SELECT pg_catalog.setval('public.alerts_id_seq', 14, true);
SELECT pg_catalog.setval('public.audit_findings_number_seq', 1, false);
SELECT pg_catalog.setval('public.audits_id_seq', 1, true);
SELECT pg_catalog.setval('public.case_entries_id_seq', 15, true);
SELECT pg_catalog.setval('public.cases_id_seq', 4, true);
SELECT pg_catalog.setval('public.goose_db_version_id_seq', 12, true);
SELECT pg_catalog.setval('public.history_id_seq', 39, true);
SELECT pg_catalog.setval('public.messages_number_seq', 12, true);
SELECT pg_catalog.setval('public.notifications_id_seq', 64, true);
SELECT pg_catalog.setval('public.object_ids', 16, true);
SELECT pg_catalog.setval('public.renewal_runs_id_seq', 1, true);
SELECT pg_catalog.setval('public.renewals_id_seq', 3, true);
SELECT pg_catalog.setval('public.sync_runs_id_seq', 2, true);
SELECT pg_catalog.setval('public.transfers_id_seq', 4, true);
SELECT pg_catalog.setval('public.verdicts_id_seq', 1, false);
SELECT pg_catalog.setval('public.wakes_id_seq', 31, true);
SELECT pg_catalog.setval('public.wishes_id_seq', 3, true);
ALTER TABLE ONLY public.actions
    ADD CONSTRAINT actions_idempotency_key_key UNIQUE (idempotency_key);
ALTER TABLE ONLY public.actions
    ADD CONSTRAINT actions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.alert_deliveries
    ADD CONSTRAINT alert_deliveries_pkey PRIMARY KEY (alert_id);
ALTER TABLE ONLY public.alert_items
    ADD CONSTRAINT alert_items_pkey PRIMARY KEY (alert_id, object_hash);
ALTER TABLE ONLY public.alerts
    ADD CONSTRAINT alerts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.audit_findings
    ADD CONSTRAINT audit_findings_pkey PRIMARY KEY (audit_id, number);
ALTER TABLE ONLY public.audits
    ADD CONSTRAINT audits_opened_by_key UNIQUE (opened_by);
ALTER TABLE ONLY public.audits
    ADD CONSTRAINT audits_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.case_entries
    ADD CONSTRAINT case_entries_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.case_objects
    ADD CONSTRAINT case_objects_pkey PRIMARY KEY (case_id, object_type, object_name);
ALTER TABLE ONLY public.cases
    ADD CONSTRAINT cases_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.commands
    ADD CONSTRAINT commands_pkey PRIMARY KEY (cl_trid);
ALTER TABLE ONLY public.commands
    ADD CONSTRAINT commands_registry_key_attempt_key UNIQUE (registry, key, attempt);
ALTER TABLE ONLY public.contacts
    ADD CONSTRAINT contacts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.domains
    ADD CONSTRAINT domains_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (message, "position");
ALTER TABLE ONLY public.expiry_notices
    ADD CONSTRAINT expiry_notices_pkey PRIMARY KEY (object_id, expiry_date, notice);
ALTER TABLE ONLY public.goose_db_version
    ADD CONSTRAINT goose_db_version_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.history
    ADD CONSTRAINT history_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.hosts
    ADD CONSTRAINT hosts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.login_refusals
    ADD CONSTRAINT login_refusals_pkey PRIMARY KEY (registry, fingerprint);
ALTER TABLE ONLY public.maintenance_windows
    ADD CONSTRAINT maintenance_windows_pkey PRIMARY KEY (registry, id);
ALTER TABLE ONLY public.messages
    ADD CONSTRAINT messages_identity_registry_message_id_key UNIQUE (identity, registry, message_id);
ALTER TABLE ONLY public.messages
    ADD CONSTRAINT messages_pkey PRIMARY KEY (number);
ALTER TABLE ONLY public.networks
    ADD CONSTRAINT networks_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT notifications_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT notifications_webhook_id_key UNIQUE (webhook_id);
ALTER TABLE ONLY public.outbox_lanes
    ADD CONSTRAINT outbox_lanes_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.rate_limits
    ADD CONSTRAINT rate_limits_pkey PRIMARY KEY (registry);
ALTER TABLE ONLY public.refreshes
    ADD CONSTRAINT refreshes_pkey PRIMARY KEY (object_id);
ALTER TABLE ONLY public.registry_locks
    ADD CONSTRAINT registry_locks_pkey PRIMARY KEY (object_id);
ALTER TABLE ONLY public.registry_status
    ADD CONSTRAINT registry_status_pkey PRIMARY KEY (registry);
ALTER TABLE ONLY public.renewal_requests
    ADD CONSTRAINT renewal_requests_pkey PRIMARY KEY (idempotency_key);
ALTER TABLE ONLY public.renewal_run_items
    ADD CONSTRAINT renewal_run_items_pkey PRIMARY KEY (run_id, "position");
ALTER TABLE ONLY public.renewal_runs
    ADD CONSTRAINT renewal_runs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.renewal_runs
    ADD CONSTRAINT renewal_runs_sweep_key UNIQUE (sweep);
ALTER TABLE ONLY public.renewals
    ADD CONSTRAINT renewals_object_id_expiry_date_key UNIQUE (object_id, expiry_date);
ALTER TABLE ONLY public.renewals
    ADD CONSTRAINT renewals_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.session_requests
    ADD CONSTRAINT session_requests_pkey PRIMARY KEY (process, registry);
ALTER TABLE ONLY public.session_slots
    ADD CONSTRAINT session_slots_pkey PRIMARY KEY (registry, slot);
ALTER TABLE ONLY public.sync_run_items
    ADD CONSTRAINT sync_run_items_pkey PRIMARY KEY (run_id, "position");
ALTER TABLE ONLY public.sync_runs
    ADD CONSTRAINT sync_runs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.sync_runs
    ADD CONSTRAINT sync_runs_sweep_key UNIQUE (sweep);
ALTER TABLE ONLY public.transfers
    ADD CONSTRAINT transfers_idempotency_key_key UNIQUE (idempotency_key);
ALTER TABLE ONLY public.transfers
    ADD CONSTRAINT transfers_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.verdict_waits
    ADD CONSTRAINT verdict_waits_pkey PRIMARY KEY (cl_trid);
ALTER TABLE ONLY public.verdicts
    ADD CONSTRAINT verdicts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.wakes
    ADD CONSTRAINT wakes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_pkey PRIMARY KEY (notification_id, endpoint);
ALTER TABLE ONLY public.webhook_endpoints
    ADD CONSTRAINT webhook_endpoints_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.wishes
    ADD CONSTRAINT wishes_name_registry_object_type_key UNIQUE (name, registry, object_type);
ALTER TABLE ONLY public.wishes
    ADD CONSTRAINT wishes_pkey PRIMARY KEY (id);
CREATE INDEX actions_by_object ON public.actions USING btree (object_name, id);
CREATE UNIQUE INDEX actions_open ON public.actions USING btree (registry, object_type, object_name, ((kind ~~ 'restore%'::text))) WHERE (ended_at IS NULL);
CREATE INDEX alert_items_in_order ON public.alert_items USING btree (alert_id, "position");
CREATE INDEX alerts_by_key ON public.alerts USING btree (key_hash);
CREATE INDEX alerts_by_kind ON public.alerts USING btree (kind, raised_at);
CREATE INDEX alerts_by_thread ON public.alerts USING hash (thread);
CREATE UNIQUE INDEX alerts_holding_key ON public.alerts USING btree (key_hash) WHERE (NOT superseded);
CREATE INDEX alerts_unsettled ON public.alerts USING btree (channel, id) WHERE (release_at IS NOT NULL);
CREATE INDEX audit_findings_unconfirmed ON public.audit_findings USING btree (audit_id, object_id) WHERE (kind = 'seems_gone'::text);
CREATE INDEX audits_by_registry ON public.audits USING btree (registry, id);
CREATE UNIQUE INDEX audits_under_way ON public.audits USING btree (registry) WHERE (ended_at IS NULL);
CREATE INDEX case_entries_by_match ON public.case_entries USING btree (case_id, match_key);
CREATE INDEX case_entries_by_message ON public.case_entries USING gin (messages);
CREATE INDEX case_objects_by_name ON public.case_objects USING btree (object_name);
CREATE INDEX case_objects_held ON public.case_objects USING btree (object_id) WHERE (released_at IS NULL);
CREATE UNIQUE INDEX cases_by_reference ON public.cases USING btree (lower(reference), registry);
CREATE INDEX cases_open ON public.cases USING btree (registry) WHERE (closed_at IS NULL);
CREATE INDEX commands_by_age ON public.commands USING btree (journalled_at);
CREATE INDEX commands_by_object ON public.commands USING btree (object_name);
CREATE INDEX commands_by_sv_trid ON public.commands USING hash (sv_trid) WHERE (sv_trid <> ''::text);
CREATE INDEX commands_unsettled ON public.commands USING btree (registry, settle_at) WHERE (state = ANY (ARRAY['sending'::text, 'unknown'::text]));
CREATE INDEX contacts_by_name ON public.contacts USING btree (name, id);
CREATE UNIQUE INDEX contacts_living ON public.contacts USING btree (name, registry) WHERE ((state)::text <> 'purged'::text);
CREATE INDEX contacts_unchecked ON public.contacts USING btree (registry, COALESCE(checked_at, '-infinity'::timestamp with time zone), id) WHERE ((state)::text = ANY (ARRAY['active'::text, 'deleted'::text]));
CREATE INDEX domains_by_name ON public.domains USING btree (name, id);
CREATE UNIQUE INDEX domains_living ON public.domains USING btree (name, registry) WHERE ((state)::text <> 'purged'::text);
CREATE INDEX domains_unchecked ON public.domains USING btree (registry, COALESCE(checked_at, '-infinity'::timestamp with time zone), id) WHERE ((state)::text = ANY (ARRAY['active'::text, 'deleted'::text]));
CREATE INDEX events_by_object ON public.events USING btree (object_id) WHERE (object_id IS NOT NULL);
CREATE INDEX events_by_pair ON public.events USING btree (pair_key, at) WHERE (pair_key IS NOT NULL);
CREATE INDEX expiry_notices_unpublished ON public.expiry_notices USING btree (registry) WHERE (NOT published);
CREATE INDEX history_by_object ON public.history USING btree (object_id, at);
CREATE INDEX hosts_by_name ON public.hosts USING btree (name, id);
CREATE INDEX hosts_by_roid ON public.hosts USING btree (roid);
CREATE INDEX hosts_by_suffix ON public.hosts USING btree (reverse(name));
CREATE UNIQUE INDEX hosts_living ON public.hosts USING btree (name, registry) WHERE ((state)::text <> 'purged'::text);
CREATE INDEX hosts_unchecked ON public.hosts USING btree (registry, COALESCE(checked_at, '-infinity'::timestamp with time zone), id) WHERE ((state)::text = ANY (ARRAY['active'::text, 'deleted'::text]));
CREATE INDEX messages_by_id ON public.messages USING btree (message_id);
CREATE INDEX messages_failed ON public.messages USING btree (registry) WHERE (status = 'failed'::text);
CREATE INDEX messages_flagged ON public.messages USING btree (number) WHERE ((status = 'failed'::text) OR (NOT understood));
CREATE INDEX messages_pending ON public.messages USING btree (registry, number) WHERE (status = 'pending'::text);
CREATE INDEX messages_routine_frames ON public.messages USING btree (received_at) WHERE ((frame IS NOT NULL) AND (status = 'applied'::text) AND understood AND (NOT legal));
CREATE INDEX messages_sealed ON public.messages USING btree (number) WHERE (sealed_frame IS NOT NULL);
CREATE INDEX messages_unread ON public.messages USING btree (registry, number) WHERE (NOT understood);
CREATE INDEX networks_by_name ON public.networks USING btree (name, id);
CREATE INDEX networks_by_range ON public.networks USING btree (first_address, last_address);
CREATE UNIQUE INDEX networks_living ON public.networks USING btree (name, registry) WHERE ((state)::text <> 'purged'::text);
CREATE INDEX networks_unchecked ON public.networks USING btree (registry, COALESCE(checked_at, '-infinity'::timestamp with time zone), id) WHERE ((state)::text = ANY (ARRAY['active'::text, 'deleted'::text]));
CREATE INDEX notifications_new ON public.notifications USING btree (id) WHERE (NOT fanned_out);
CREATE INDEX refreshes_due ON public.refreshes USING btree (registry, due_at);
CREATE INDEX renewal_run_items_open ON public.renewal_run_items USING btree (run_id, "position") WHERE (outcome IS NULL);
CREATE INDEX renewals_by_name ON public.renewals USING btree (object_name, id);
CREATE UNIQUE INDEX renewals_open ON public.renewals USING btree (object_id) WHERE (ended_at IS NULL);
CREATE INDEX sync_run_items_open ON public.sync_run_items USING btree (run_id, registry, "position") WHERE (state IS NULL);
CREATE INDEX transfers_by_object ON public.transfers USING btree (object_name, id);
CREATE UNIQUE INDEX transfers_open ON public.transfers USING btree (registry, object_type, object_name) WHERE (ended_at IS NULL);
CREATE INDEX transfers_settling ON public.transfers USING btree (registry) WHERE settling;
CREATE INDEX verdicts_by_cl_trid ON public.verdicts USING hash (cl_trid);
CREATE INDEX verdicts_by_sv_trid ON public.verdicts USING hash (sv_trid);
CREATE INDEX wakes_due ON public.wakes USING btree (due_at, id);
CREATE INDEX webhook_deliveries_due ON public.webhook_deliveries USING btree (endpoint, due_at, notification_id) WHERE (state = 'pending'::text);
CREATE INDEX webhook_deliveries_failed ON public.webhook_deliveries USING btree (endpoint) WHERE (state = 'failed'::text);
CREATE INDEX wishes_by_roid ON public.wishes USING btree (roid) WHERE (roid <> ''::text);
CREATE INDEX wishes_in_doubt ON public.wishes USING btree (registry, sort_key) WHERE ((doubts > 0) OR unguarded);
CREATE INDEX wishes_unmet_networks ON public.wishes USING btree (registry, first_address) WHERE (((object_type)::text = 'network'::text) AND (state <> ALL (ARRAY['in_sync'::text, 'forgotten'::text])));
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.history FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_rewrite();
ALTER TABLE ONLY public.alert_deliveries
    ADD CONSTRAINT alert_deliveries_alert_id_fkey FOREIGN KEY (alert_id) REFERENCES public.alerts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.alert_items
    ADD CONSTRAINT alert_items_alert_id_fkey FOREIGN KEY (alert_id) REFERENCES public.alerts(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.audit_findings
    ADD CONSTRAINT audit_findings_audit_id_fkey FOREIGN KEY (audit_id) REFERENCES public.audits(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.case_entries
    ADD CONSTRAINT case_entries_case_id_fkey FOREIGN KEY (case_id) REFERENCES public.cases(id);
ALTER TABLE ONLY public.case_objects
    ADD CONSTRAINT case_objects_case_id_fkey FOREIGN KEY (case_id) REFERENCES public.cases(id);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_message_fkey FOREIGN KEY (message) REFERENCES public.messages(number);
ALTER TABLE ONLY public.registry_locks
    ADD CONSTRAINT registry_locks_object_id_fkey FOREIGN KEY (object_id) REFERENCES public.domains(id);
ALTER TABLE ONLY public.renewal_requests
    ADD CONSTRAINT renewal_requests_renewal_id_fkey FOREIGN KEY (renewal_id) REFERENCES public.renewals(id);
ALTER TABLE ONLY public.sync_run_items
    ADD CONSTRAINT sync_run_items_run_id_fkey FOREIGN KEY (run_id) REFERENCES public.sync_runs(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.sync_run_items
    ADD CONSTRAINT sync_run_items_wish_id_fkey FOREIGN KEY (wish_id) REFERENCES public.wishes(id);
ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_notification_id_fkey FOREIGN KEY (notification_id) REFERENCES public.notifications(id) ON DELETE CASCADE;
