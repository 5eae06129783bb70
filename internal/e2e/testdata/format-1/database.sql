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
CREATE SEQUENCE public.message_numbers
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE public.arrivals (
    number bigint DEFAULT nextval('public.message_numbers'::regclass) NOT NULL,
    registry text NOT NULL,
    received_at timestamp with time zone DEFAULT now() NOT NULL,
    sealed_frame bytea NOT NULL
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY public.arrivals ALTER COLUMN sealed_frame SET STORAGE EXTERNAL;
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
    number bigint DEFAULT nextval('public.message_numbers'::regclass) NOT NULL,
    registry text NOT NULL,
    message_id text NOT NULL,
    identity bytea NOT NULL,
    substance bytea NOT NULL,
    received_at timestamp with time zone DEFAULT now() NOT NULL,
    status text NOT NULL,
    failure text DEFAULT ''::text NOT NULL,
    type text NOT NULL,
    understood boolean NOT NULL,
    legal boolean NOT NULL,
    interpreter integer NOT NULL,
    interpretation json NOT NULL,
    frame bytea,
    sealed_frame bytea,
    CONSTRAINT messages_status_check CHECK ((status = ANY (ARRAY['applied'::text, 'failed'::text])))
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
	(1, 'example', 'create', 'contact', 'sh8013', '', '{"auth_info":"generated","postal":{"name":"Ada","city":"Leeds","country":"GB"},"email":"ada@shop.example"}', NULL, 'cli:root', NULL, '\x80936bf20ffe6b0af62eef00a1b0ba8da95958b6744a7dfee59ca98381541dd0', 'done', '{}', false, 'EF-3HWFRHXWDJ27B66CB56LZFNO26', 'SBX-hpa8gjfggw-10', 1000, 'C1-SBX', '', '2026-12-21 10:31:41.661644+00', '2026-12-26 10:31:41.661644+00', NULL, '2026-12-21 10:31:41.871483+00', NULL, '2026-12-21 10:31:41.902774+00'),
	(2, 'example', 'create', 'domain', 'shop.example', '', '{"auth_info":"generated","years":1,"registrant":"sh8013"}', NULL, 'cli:root', NULL, '\x60fb190c60e4db1cd4f2716374c0ace8200431307ad63a30a5d6ccef93e770cc', 'done', '{}', false, 'EF-TVL7IT5SAYJTSYD67TVXP4ZKOX', 'SBX-hpa8gjfggw-17', 1000, 'D2-SBX', '', '2026-12-21 10:31:42.007911+00', '2026-12-26 10:31:42.007911+00', NULL, '2026-12-21 10:31:42.109161+00', NULL, '2026-12-21 10:31:42.125256+00'),
	(3, 'example', 'create', 'network', '192.0.2.0-192.0.2.255', '192.0.2.0-192.0.2.255', '{"add":{"contacts":[{"role":"admin","id":"sh8013"}],"reverse_dns":[{"range":"192.0.2.0-192.0.2.255","name_servers":["ns1.example.net"]}]},"organization":"ORG-1"}', NULL, 'cli:root', NULL, '\x86fc9c8a300ad2a1c067afe1c0eb7815f16a6371e380f158a14b9c42104a985e', 'done', '{}', false, 'EF-K2J52SKKV4DIMQQ2NROGSGON6W', 'SBX-hpa8gjfggw-23', 1000, 'N3-SBX', '', '2026-12-21 10:31:42.265368+00', '2026-12-26 10:31:42.265368+00', NULL, '2026-12-21 10:31:42.437865+00', NULL, '2026-12-21 10:31:42.449814+00'),
	(4, 'example', 'create', 'host', 'ns1.shop.example', '', '{"add":{"addresses":["192.0.2.1"]}}', NULL, 'cli:root', NULL, '\x631447d637192af68d6a2e2d3c3a5ccf11a08a58280f9daa47606ab16d198d27', 'done', '{}', false, 'EF-UOZCSI7G6ZPPPQ342RKMUS6RHD', 'SBX-hpa8gjfggw-30', 1000, 'H4-SBX', '', '2026-12-21 10:31:42.554273+00', '2026-12-26 10:31:42.554273+00', NULL, '2026-12-21 10:31:42.684638+00', NULL, '2026-12-21 10:31:42.694387+00'),
	(5, 'example', 'create', 'domain', 'reviewed.example', '', '{"auth_info":"generated","years":1}', NULL, 'cli:root', NULL, '\x13dfa96008ce75b5008e5d46fe959415f65ba6be03596f4eac50ae97adf5e14e', 'pending', '{}', true, 'EF-GXYGQX5FS3RKDUPM6M5C4XKOYW', 'SBX-hpa8gjfggw-36', 1001, 'D5-SBX', '', '2026-12-21 10:31:42.821088+00', '2026-12-26 10:31:42.821088+00', '2026-12-21 10:31:42.973325+00', '2026-12-21 10:31:42.990277+00', NULL, NULL);
INSERT INTO public.alert_deliveries VALUES
	(1, 'slack', '2026-12-21 10:31:43.4503+00', 2, '2026-12-21 10:31:43.4503+00', 'C0LEGAL', '1797849103.000001', NULL, 0, NULL, NULL),
	(3, 'slack', '2026-12-21 10:31:43.767276+00', 3, '2026-12-21 10:31:43.767276+00', 'C0LEGAL', '1797849103.000003', '1797849103.000002', 0, NULL, NULL),
	(4, 'slack', '2026-12-21 10:31:44.462024+00', 1, '2026-12-21 10:31:44.462024+00', 'C0LEGAL', '1797849104.000004', '1797849103.000002', 0, NULL, NULL),
	(5, 'slack', '2026-12-21 10:31:45.479761+00', 1, '2026-12-21 10:31:45.479761+00', 'C0LEGAL', '1797849105.000005', NULL, 0, NULL, NULL),
	(6, 'slack', '2026-12-21 10:31:46.482748+00', 1, '2026-12-21 10:31:46.482748+00', 'C0LEGAL', '1797849106.000006', NULL, 0, NULL, NULL),
	(8, 'slack', '2026-12-21 10:31:46.680081+00', 1, '2026-12-21 10:31:46.680081+00', 'C0OPS', '1797849106.000007', NULL, 0, NULL, NULL),
	(7, 'slack', '2026-12-21 10:31:47.495253+00', 1, '2026-12-21 10:31:47.495253+00', 'C0LEGAL', '1797849107.000008', '1797849106.000006', 0, NULL, NULL),
	(9, 'slack', '2026-12-21 10:31:47.941446+00', 1, '2026-12-21 10:31:47.941446+00', 'C0OPS', '1797849107.000009', NULL, 0, NULL, NULL),
	(10, 'slack', '2026-12-21 10:31:48.161369+00', 1, '2026-12-21 10:31:48.161369+00', 'C0OPS', '1797849108.000010', NULL, 0, NULL, NULL),
	(2, 'slack', '2026-12-21 10:31:43.481123+00', 3, '2026-12-21 10:31:48.472368+00', 'C0LEGAL', '1797849103.000002', NULL, 0, NULL, NULL),
	(11, 'slack', '2026-12-21 10:31:49.325733+00', 1, '2026-12-21 10:31:49.325733+00', 'C0OPS', '1797849109.000011', NULL, 0, NULL, NULL),
	(12, 'slack', '2026-12-21 10:31:49.679609+00', 1, '2026-12-21 10:31:49.679609+00', 'C0OPS', '1797849109.000012', NULL, 0, NULL, NULL),
	(13, 'slack', '2026-12-21 10:31:50.009368+00', 1, '2026-12-21 10:31:50.009368+00', 'C0OPS', '1797849110.000013', NULL, 0, NULL, NULL);
INSERT INTO public.alert_items OVERRIDING SYSTEM VALUE VALUES
	(1, '\xa9587a3f0400ee64df4a335cb9e0bb9976390668bebe639ccc7bfefa55d51c5f', 1, true, '{"object":{"type":"domain","name":"locked.example"},"note":"locked","changes":[{"field":"statuses","added":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"removed":["ok"]}]}'),
	(2, '\x8385da525094fdc1e7a25bfbaadd5c87ff208df0f32d0c89888835f84e1a654f', 3, true, '{"object":{"type":"domain","name":"freed.example"},"note":"locked","changes":[{"field":"statuses","added":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"removed":["ok"]}]}'),
	(3, '\x8385da525094fdc1e7a25bfbaadd5c87ff208df0f32d0c89888835f84e1a654f', 5, true, '{"object":{"type":"domain","name":"freed.example"},"note":"rolled back","changes":[{"field":"statuses","added":["ok"],"removed":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"]}]}'),
	(5, '\xb3562d0c797a9c6cb8c8fac42a6c9c4eb09ca565d9b669aa65b7c2400cf86426', 7, false, '{"object":{"type":"domain","name":"disputed.example"}}'),
	(6, '\x0cd8d5f1a91c4974ece08341b07a9a04c95422c359865bf09d2572b998574171', 8, false, '{"object":{"type":"domain","name":"settled.example"}}'),
	(10, '\xaf55e1ccc51873f46b8e9d8e6d18f0bec1e8a91000da1c7685db4240840e97cb', 9, false, '{"object":{"type":"domain","name":"barred.example"},"note":"blocked: it has the status serverRenewProhibited (due 2027-01-10)"}'),
	(10, '\x414eea608d6078f8c4ce873d305f2c738bce48f91fbf7d3e157a7ed502143c64', 10, false, '{"object":{"type":"domain","name":"due.example"},"note":"renewed: 10.00 USD (due 2027-01-10)"}'),
	(11, '\x3dd6df3a88a84bdd4d43ec08b9fc76a40aaef96ebd87342e41faceee5040b29c', 11, false, '{"object":{"type":"host","name":"ns.example.net"},"note":"in_sync at example: create host ns.example.net"}'),
	(11, '\x21b84ee2474431aa0fbfec0baa29fa5267612524e1dae3e9c1b33c0efee78d95', 12, false, '{"object":{"type":"host","name":"ns2.shop.example"},"note":"in_sync at example: create host ns2.shop.example: add 192.0.2.3"}'),
	(12, '\x591966e39a20b68bc99ad65a5042752b405cf7e22a9e4b33c3920d02820efa90', 13, false, '{"object":{"type":"host","name":"ns1.shop.example"},"note":"it would take addresses: added 192.0.2.2; removed 192.0.2.9"}'),
	(13, '\x591966e39a20b68bc99ad65a5042752b405cf7e22a9e4b33c3920d02820efa90', 14, false, '{"object":{"type":"host","name":"ns1.shop.example"},"note":"drifted at example: it would take addresses: added 192.0.2.2; removed 192.0.2.9"}');
INSERT INTO public.alerts OVERRIDING SYSTEM VALUE VALUES
	(1, 'case/1/legal_action/1/12315967', '\x1dadb5fc3e52ae0e2521c5dfd8203fc34046eb709419cd6a3e5e6e99f11ee5cf', false, 'legal_action', 'legal', 'example', 'legal-case/example/urs1', true, '{"kind":"legal_action","channel":"legal","registry":"example","key":"case/1/legal_action/1/12315967","thread":"legal-case/example/urs1","title":"URS case urs1: URS Lock","text":"Registry initiated update of domain.","facts":[{"name":"Action","value":"update"},{"name":"Case","value":"urs1 (urs)"},{"name":"Who","value":"URS Admin"},{"name":"Why","value":"URS Lock"},{"name":"When","value":"2026-12-21T10:31:43Z"},{"name":"Rule","value":"case type is urs"}],"advice":"Acknowledge this to stop the reminders. Tell the registrant, and change nothing. The case closes by itself when the registry rolls the URS back. While it is held, an object is renewed but not transferred away, deleted or synced. To end that: eppflow case close --registry example urs1","workflow_id":"legal-case/example/urs1","buttons":[{"label":"Acknowledge","action":"case.acknowledge","value":"1"}]}', NULL, '2026-12-21 10:31:43.122312+00', '2026-12-21 10:31:43.238654+00', 2, NULL),
	(6, 'case/4/case_entered/1797849104218502', '\xcf2d234f0efcd4b54178ecf439a1378af09b36e406a5a411b88f75df233bbf9f', false, 'case_entered', 'legal', 'example', 'legal-case/example/D2', false, '{"kind":"case_entered","channel":"legal","registry":"example","key":"case/4/case_entered/1797849104218502","thread":"legal-case/example/D2","title":"UDRP case D2: entered by cli:root","facts":[{"name":"Registrar lock due","value":"2026-12-23T10:31:44Z"}],"advice":"Nothing now. These are held until: eppflow case close --registry example D2","workflow_id":"legal-case/example/D2"}', NULL, '2026-12-21 10:31:44.164983+00', '2026-12-21 10:31:44.164983+00', 1, NULL),
	(3, 'case/2/legal_action/2/3d6f4a6a', '\x148c141d3c7359a7a33df3ab76372839a854a89902a379a5833cd404a42712be', false, 'legal_action', 'legal', 'example', 'legal-case/example/urs2', true, '{"kind":"legal_action","channel":"legal","registry":"example","key":"case/2/legal_action/2/3d6f4a6a","thread":"legal-case/example/urs2","title":"URS case urs2: URS Rollback","text":"Registry initiated update of domain.","facts":[{"name":"Action","value":"update"},{"name":"Case","value":"urs2 (urs)"},{"name":"Who","value":"URS Admin"},{"name":"Why","value":"URS Rollback"},{"name":"When","value":"2026-12-21T10:31:43Z"},{"name":"Rule","value":"case type is urs"}],"advice":"Acknowledge this to stop the reminders. Tell the registrant, and change nothing. The case closes by itself when the registry rolls the URS back. While it is held, an object is renewed but not transferred away, deleted or synced. To end that: eppflow case close --registry example urs2","workflow_id":"legal-case/example/urs2","buttons":[{"label":"Acknowledge","action":"case.acknowledge","value":"2"}]}', 'Closed by eppflow', '2026-12-21 10:31:43.70828+00', '2026-12-21 10:31:43.70828+00', 3, NULL),
	(4, 'case/2/case_closed/1797849103749541', '\x282a402931e1394654f86aa689246587c3029e7a5ea47bc4f9a7e12add92ccea', false, 'case_closed', 'legal', 'example', 'legal-case/example/urs2', false, '{"kind":"case_closed","channel":"legal","registry":"example","key":"case/2/case_closed/1797849103749541","thread":"legal-case/example/urs2","title":"URS case urs2: closed","text":"the registry rolled the URS back","facts":[{"name":"Closed by","value":"eppflow"}],"workflow_id":"legal-case/example/urs2"}', NULL, '2026-12-21 10:31:43.70828+00', '2026-12-21 10:31:43.70828+00', 1, NULL),
	(5, 'case/3/case_entered/1797849103782588', '\xe6a995f2897029da41d2fd70e4ca202956e3ecca0b736a892431e993d528ba9c', false, 'case_entered', 'legal', 'example', 'legal-case/example/D1', false, '{"kind":"case_entered","channel":"legal","registry":"example","key":"case/3/case_entered/1797849103782588","thread":"legal-case/example/D1","title":"UDRP case D1: entered by cli:root","facts":[{"name":"Registrar lock due","value":"2026-12-23T10:31:43Z"}],"advice":"Nothing now. These are held until: eppflow case close --registry example D1","workflow_id":"legal-case/example/D1"}', NULL, '2026-12-21 10:31:43.705611+00', '2026-12-21 10:31:43.705611+00', 1, NULL),
	(7, 'case/4/case_closed/1797849104522321', '\x60a3441f666a231197f8a5e827a16165fc8344a56fe6d43dfd6c96e98b92aea7', false, 'case_closed', 'legal', 'example', 'legal-case/example/D2', false, '{"kind":"case_closed","channel":"legal","registry":"example","key":"case/4/case_closed/1797849104522321","thread":"legal-case/example/D2","title":"UDRP case D2: closed","facts":[{"name":"Closed by","value":"cli:root"}],"workflow_id":"legal-case/example/D2"}', NULL, '2026-12-21 10:31:44.511903+00', '2026-12-21 10:31:44.511903+00', 1, NULL),
	(9, 'audit/1', '\xbd0bbc2921ce963d4738cfd4c5deb73ee1316e02e1fb2470d6c2ee59faa1dd35', false, 'audit_digest', 'operations', 'example', NULL, false, '{"kind":"audit_digest","channel":"operations","registry":"example","key":"audit/1","title":"Audit of example: 13 of 13 checked, 0 drifted","workflow_id":"audit/example"}', NULL, '2026-12-21 10:31:47.803934+00', '2026-12-21 10:31:47.803934+00', 1, NULL),
	(10, 'renewal-digest/1', '\xd1390236c9d65a8aedd4888bc002c70b8ef9ab337cbb3e3fc007067c4828f86b', false, 'renewal_digest', 'operations', 'example', NULL, false, '{"kind":"renewal_digest","channel":"operations","registry":"example","key":"renewal-digest/1","title":"Renewals at example: 1 blocked, 1 renewed","advice":"List all with: eppflow renew report 1","workflow_id":"renewal-sweep/example"}', NULL, '2026-12-21 10:31:48.138369+00', '2026-12-21 10:31:48.138369+00', 1, NULL),
	(12, 'sync_drift/example/1797849000', '\xdd887d88366e5d0859a5ad65f1713d0c82c33c632b0e5ee0e0aeda8562b390bc', false, 'sync_drift', 'operations', 'example', NULL, false, '{"kind":"sync_drift","channel":"operations","registry":"example","key":"sync_drift/example/1797849000","title":"Hosts or networks are no longer as stated","advice":"\"eppflow host sync list\" and \"eppflow network sync list\" show how each stands. State a wish again to push it, or forget it to accept what the registry has."}', NULL, '2026-12-21 10:31:49.636583+00', '2026-12-21 10:31:49.636583+00', 1, NULL),
	(8, 'transfer/3/transfer_decision', '\xe80e031b553aa1d32d010e672f391f3fd3dbba3d8261f4954eedeafa41dcae5e', false, 'transfer_decision', 'operations', 'example', 'transfer-out/example/asked.example/3', true, '{"kind":"transfer_decision","channel":"operations","registry":"example","key":"transfer/3/transfer_decision","thread":"transfer-out/example/asked.example/3","title":"Another registrar asks for domain asked.example","text":"If nobody decides by 2026-12-26T10:31:46Z, the registry will approve it and asked.example will leave.","facts":[{"name":"Other registrar","value":"ClientY"},{"name":"Requested","value":"2026-12-21T10:31:46Z"}],"advice":"Check that the holder wants it. Then press a button, or run: eppflow transfer approve --registry example asked.example, or: eppflow transfer reject --reason REASON --registry example asked.example","workflow_id":"transfer-out/example/asked.example/3","buttons":[{"label":"Approve","action":"transfer.approve","value":"3","confirm":"Let asked.example go? This cannot be undone."},{"label":"Reject because…","action":"transfer.reject","value":"3","choices":[{"name":"holder_objection","value":"The holder objects"},{"name":"fraud","value":"Evidence of fraud"},{"name":"identity_dispute","value":"The holder''s identity is disputed"},{"name":"unpaid","value":"A registration period is unpaid"},{"name":"recently_created","value":"Within 60 days of creation"},{"name":"recently_transferred","value":"Within 60 days of a transfer"},{"name":"registrant_lock","value":"The lock after a change of registrant"},{"name":"transfer_dispute","value":"A transfer dispute is pending"},{"name":"udrp","value":"A UDRP is pending"},{"name":"urs","value":"A URS is pending or in force"},{"name":"court_order","value":"A court order"}]}]}', NULL, '2026-12-21 10:31:46.575859+00', '2026-12-21 10:31:46.575859+00', 1, NULL),
	(13, 'sync_digest/2', '\xe7b38b802321168be8973ee1a42ea0c329810e29bb92eaf8158ece77fc8fb427', false, 'sync_digest', 'operations', 'example', NULL, false, '{"kind":"sync_digest","channel":"operations","registry":"example","key":"sync_digest/2","title":"Host and network sync: 1 drifted, 2 already in sync","facts":[{"name":"Started by","value":"eppflow"}],"advice":"\"eppflow host sync list\" and \"eppflow network sync list\" show how each stands. State a wish again to push it, or forget it to accept what the registry has.","workflow_id":"sync/example-2026-12-21T10:31:49Z"}', NULL, '2026-12-21 10:31:49.990842+00', '2026-12-21 10:31:49.990842+00', 1, NULL),
	(2, 'case/2/legal_action/1/12315967', '\xc487df2517c46da9b32053e7ce3e9ce3db8132b20a2e958d039066cc4c98123a', false, 'legal_action', 'legal', 'example', 'legal-case/example/urs2', true, '{"kind":"legal_action","channel":"legal","registry":"example","key":"case/2/legal_action/1/12315967","thread":"legal-case/example/urs2","title":"URS case urs2: URS Lock","text":"Registry initiated update of domain.","facts":[{"name":"Action","value":"update"},{"name":"Case","value":"urs2 (urs)"},{"name":"Who","value":"URS Admin"},{"name":"Why","value":"URS Lock"},{"name":"When","value":"2026-12-21T10:31:43Z"},{"name":"Rule","value":"case type is urs"}],"advice":"Acknowledge this to stop the reminders. Tell the registrant, and change nothing. The case closes by itself when the registry rolls the URS back. While it is held, an object is renewed but not transferred away, deleted or synced. To end that: eppflow case close --registry example urs2","workflow_id":"legal-case/example/urs2","buttons":[{"label":"Acknowledge","action":"case.acknowledge","value":"2"}]}', 'Acknowledged by temporal:ops', '2026-12-21 10:31:43.238654+00', '2026-12-21 10:31:43.238654+00', 3, NULL),
	(11, 'sync_digest/1', '\xe62b0c8f11660583bdb6c4ed1e1a8dc3d538b462274cc54c1bff8936e830c54c', false, 'sync_digest', 'operations', '', NULL, false, '{"kind":"sync_digest","channel":"operations","key":"sync_digest/1","title":"Host and network sync: 2 changed","facts":[{"name":"Started by","value":"cli:root"}],"workflow_id":"sync-run/1"}', NULL, '2026-12-21 10:31:49.279564+00', '2026-12-21 10:31:49.279564+00', 1, NULL);
INSERT INTO public.arrivals VALUES
	(13, 'example', '2026-12-21 10:31:51.206704+00', '\xcd62b045062b586e21fdd58bf4c999d5d8909c2044b04d38df68ede616b0deebfbb0a63a23226d888d076afef836fbdcffb43d3c1fe6c3bc2de694b33e2c8e98ba1c37f655c6c7caf1f1626726811e50f05d90f0b826058682f51f51fa6a8eee10e4b2eb126ff0cd73b58897007e21768bb4b6bf11886c430091d277ebe6ed5bf83919e89777fc33bb24fe847efbcf453bef2eef0119dc9d5e37803f9b358802d9c32e004cd23a3893fe2f077abbd0abdb74ab2c1d53a4b235a5e3eb24336c777f07e7be3fe23cacd056eeb5683853a7bcab0b7ee3e9f27cbbec2592d4e54bcbde4323cf2fbe5757cd3eaf');
INSERT INTO public.audits OVERRIDING SYSTEM VALUE VALUES
	(1, 'example', 'cli:root', 'audit/example', '01a29828-4c8c-7b0f-b2a6-5fddb450ed05', '2026-12-21 10:31:47.652608+00', '2026-12-21 11:31:47.652608+00', '2026-12-21 10:31:47.804048+00', 0.1, 'complete', '', '{"drifted": 0, "objects": {"host": {"total": 1, "failed": 0, "checked": 1, "missing": 0}, "domain": {"total": 10, "failed": 0, "checked": 10, "missing": 0}, "contact": {"total": 1, "failed": 0, "checked": 1, "missing": 0}, "network": {"total": 1, "failed": 0, "checked": 1, "missing": 0}}, "findings": {}}', '2026-12-21 10:31:46.084747+00', '{"object_id": 10, "checked_at": "2026-12-21T10:31:46.084747Z"}', 2);
INSERT INTO public.case_entries OVERRIDING SYSTEM VALUE VALUES
	(1, 1, '09f1938417b9ada76b38fe14b0105870', '1/12315967', '2026-12-21 10:31:43.02+00', '{1,2}', '{"at":"2026-12-21T10:31:43.02Z","object":{"type":"domain","name":"locked.example"},"source":"poll","action":"update","who":"URS Admin","reason":"URS Lock","rule":"case type is urs","changes":[{"field":"statuses","added":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"removed":["ok"]}],"before":{"roid":"D6-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T10:31:43.02Z","expires_at":"2027-12-21T10:31:43.02Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]},"after":{"roid":"D6-SBX","statuses":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T10:31:43.02Z","updated_at":"2026-12-21T10:31:43.02Z","expires_at":"2027-12-21T10:31:43.02Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]},"messages":[1,2]}', '2026-12-21 10:31:43.122312+00'),
	(2, 2, 'f02728ee1442615ee43a9f630c8ee670', '1/12315967', '2026-12-21 10:31:43.02+00', '{3,4}', '{"at":"2026-12-21T10:31:43.02Z","object":{"type":"domain","name":"freed.example"},"source":"poll","action":"update","who":"URS Admin","reason":"URS Lock","rule":"case type is urs","changes":[{"field":"statuses","added":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"removed":["ok"]}],"before":{"roid":"D9-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T10:31:43.02Z","expires_at":"2027-12-21T10:31:43.02Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]},"after":{"roid":"D9-SBX","statuses":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T10:31:43.02Z","updated_at":"2026-12-21T10:31:43.02Z","expires_at":"2027-12-21T10:31:43.02Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]},"messages":[3,4]}', '2026-12-21 10:31:43.238654+00'),
	(3, 2, '', '', '2026-12-21 10:31:43.568891+00', '{}', '{"at":"2026-12-21T10:31:43.568891Z","source":"operator","action":"acknowledged","who":"temporal:ops"}', '2026-12-21 10:31:43.566385+00'),
	(4, 3, '', '', '2026-12-21 10:31:43.723349+00', '{}', '{"at":"2026-12-21T10:31:43.723349Z","object":{"type":"domain","name":"disputed.example"},"source":"operator","action":"entered","who":"cli:root"}', '2026-12-21 10:31:43.705611+00'),
	(5, 2, '03c3555195e16ea8eb24f27d1006b211', '2/3d6f4a6a', '2026-12-21 10:31:43.622+00', '{5,6}', '{"at":"2026-12-21T10:31:43.622Z","object":{"type":"domain","name":"freed.example"},"source":"poll","action":"update","who":"URS Admin","reason":"URS Rollback","rule":"case type is urs","changes":[{"field":"statuses","added":["ok"],"removed":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"]}],"before":{"roid":"D9-SBX","statuses":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T10:31:43.02Z","updated_at":"2026-12-21T10:31:43.02Z","expires_at":"2027-12-21T10:31:43.02Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]},"after":{"roid":"D9-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T10:31:43.02Z","updated_at":"2026-12-21T10:31:43.622Z","expires_at":"2027-12-21T10:31:43.02Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]},"messages":[5,6]}', '2026-12-21 10:31:43.70828+00'),
	(6, 2, '', '', '2026-12-21 10:31:43.745472+00', '{}', '{"at":"2026-12-21T10:31:43.745472Z","object":{"type":"domain","name":"freed.example"},"source":"operator","action":"released","who":"eppflow","reason":"the registry rolled the URS back"}', '2026-12-21 10:31:43.70828+00'),
	(7, 2, '', '', '2026-12-21 10:31:43.749541+00', '{}', '{"at":"2026-12-21T10:31:43.749541Z","source":"operator","action":"closed","who":"eppflow","reason":"the registry rolled the URS back"}', '2026-12-21 10:31:43.70828+00'),
	(8, 3, '', '', '2026-12-21 10:31:43.798943+00', '{}', '{"at":"2026-12-21T10:31:43.798943Z","source":"operator","action":"acknowledged","who":"cli:root"}', '2026-12-21 10:31:43.705611+00'),
	(9, 3, '', '', '2026-12-21 10:31:44.015401+00', '{}', '{"at":"2026-12-21T10:31:44.015401Z","object":{"type":"domain","name":"disputed.example"},"source":"command","action":"registrar lock set","after":{"roid":"D10-SBX","statuses":["clientDeleteProhibited","clientTransferProhibited","clientUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T10:31:43.02Z","updated_at":"2026-12-21T10:31:43.993Z","expires_at":"2027-12-21T10:31:43.02Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}', '2026-12-21 10:31:44.014345+00'),
	(10, 4, '', '', '2026-12-21 10:31:44.19556+00', '{}', '{"at":"2026-12-21T10:31:44.19556Z","object":{"type":"domain","name":"settled.example"},"source":"operator","action":"entered","who":"cli:root"}', '2026-12-21 10:31:44.164983+00'),
	(11, 4, '', '', '2026-12-21 10:31:44.232014+00', '{}', '{"at":"2026-12-21T10:31:44.232014Z","source":"operator","action":"acknowledged","who":"cli:root"}', '2026-12-21 10:31:44.164983+00'),
	(12, 4, '', '', '2026-12-21 10:31:44.360563+00', '{}', '{"at":"2026-12-21T10:31:44.360563Z","object":{"type":"domain","name":"settled.example"},"source":"command","action":"registrar lock set","after":{"roid":"D11-SBX","statuses":["clientDeleteProhibited","clientTransferProhibited","clientUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T10:31:43.02Z","updated_at":"2026-12-21T10:31:44.353Z","expires_at":"2027-12-21T10:31:43.02Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}', '2026-12-21 10:31:44.359402+00'),
	(13, 4, '', '', '2026-12-21 10:31:44.516436+00', '{}', '{"at":"2026-12-21T10:31:44.516436Z","object":{"type":"domain","name":"settled.example"},"source":"operator","action":"released","who":"cli:root"}', '2026-12-21 10:31:44.511903+00'),
	(14, 4, '', '', '2026-12-21 10:31:44.522321+00', '{}', '{"at":"2026-12-21T10:31:44.522321Z","source":"operator","action":"closed","who":"cli:root"}', '2026-12-21 10:31:44.511903+00'),
	(15, 4, '', '', '2026-12-21 10:31:44.713993+00', '{}', '{"at":"2026-12-21T10:31:44.713993Z","object":{"type":"domain","name":"settled.example"},"source":"command","action":"registrar lock lifted","after":{"roid":"D11-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T10:31:43.02Z","updated_at":"2026-12-21T10:31:44.693Z","expires_at":"2027-12-21T10:31:43.02Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}', '2026-12-21 10:31:44.704611+00');
INSERT INTO public.case_objects VALUES
	(1, 'domain', 'locked.example', 6, 'locked', '2026-12-21 10:31:43.02+00', 1, NULL, NULL, 'none', NULL, '', '[]', false, 0),
	(2, 'domain', 'freed.example', 7, 'rolled_back', '2026-12-21 10:31:43.622+00', 2, '2026-12-21 10:31:43.745139+00', NULL, 'none', NULL, '', '[]', false, 0),
	(3, 'domain', 'disputed.example', NULL, 'notified', NULL, 0, NULL, NULL, 'set', '2026-12-23 10:31:43.705533+00', '', '["clientDeleteProhibited", "clientTransferProhibited", "clientUpdateProhibited"]', false, 1),
	(4, 'domain', 'settled.example', NULL, 'notified', NULL, 0, '2026-12-21 10:31:44.51446+00', NULL, 'lifted', '2026-12-23 10:31:44.164707+00', '', '[]', false, 3);
INSERT INTO public.cases OVERRIDING SYSTEM VALUE VALUES
	(1, 'example', 'urs1', 'urs', '2026-12-21 10:31:43.122312+00', 'eppflow', '2026-12-21 10:31:43.204562+00', '1/12315967', NULL, NULL, '', NULL, '', ''),
	(2, 'example', 'urs2', 'urs', '2026-12-21 10:31:43.238654+00', 'eppflow', '2026-12-21 10:31:43.732589+00', '2/3d6f4a6a', NULL, NULL, '', '2026-12-21 10:31:43.749542+00', 'eppflow', 'the registry rolled the URS back'),
	(3, 'example', 'D1', 'udrp', '2026-12-21 10:31:43.705611+00', 'cli:root', '2026-12-21 10:31:43.705611+00', '', NULL, '2026-12-21 10:31:43.798943+00', 'cli:root', NULL, '', ''),
	(4, 'example', 'D2', 'udrp', '2026-12-21 10:31:44.164983+00', 'cli:root', '2026-12-21 10:31:44.164983+00', '', NULL, '2026-12-21 10:31:44.232014+00', 'cli:root', '2026-12-21 10:31:44.522321+00', 'cli:root', '');
INSERT INTO public.commands VALUES
	('EF-3HWFRHXWDJ27B66CB56LZFNO26', 'example', 'action/1', 1, 'create', 'contact', 'sh8013', 'cli:root', 'succeeded', 1000, 'SBX-hpa8gjfggw-10', '', '2026-12-21 10:31:41.840784+00', '2026-12-21 10:31:42.860644+00', '2026-12-21 10:31:41.860644+00'),
	('EF-TVL7IT5SAYJTSYD67TVXP4ZKOX', 'example', 'action/2', 1, 'create', 'domain', 'shop.example', 'cli:root', 'succeeded', 1000, 'SBX-hpa8gjfggw-17', '', '2026-12-21 10:31:42.104608+00', '2026-12-21 10:31:43.106651+00', '2026-12-21 10:31:42.106651+00'),
	('EF-K2J52SKKV4DIMQQ2NROGSGON6W', 'example', 'action/3', 1, 'create', 'network', '192.0.2.0-192.0.2.255', 'cli:root', 'succeeded', 1000, 'SBX-hpa8gjfggw-23', '', '2026-12-21 10:31:42.434205+00', '2026-12-21 10:31:43.435726+00', '2026-12-21 10:31:42.435726+00'),
	('EF-UOZCSI7G6ZPPPQ342RKMUS6RHD', 'example', 'action/4', 1, 'create', 'host', 'ns1.shop.example', 'cli:root', 'succeeded', 1000, 'SBX-hpa8gjfggw-30', '', '2026-12-21 10:31:42.675193+00', '2026-12-21 10:31:43.682029+00', '2026-12-21 10:31:42.682029+00'),
	('EF-GXYGQX5FS3RKDUPM6M5C4XKOYW', 'example', 'action/5', 1, 'create', 'domain', 'reviewed.example', 'cli:root', 'succeeded', 1001, 'SBX-hpa8gjfggw-36', '', '2026-12-21 10:31:42.968898+00', '2026-12-21 10:31:43.972137+00', '2026-12-21 10:31:42.972137+00'),
	('EF-PEHII35FWRZMQQ5LI7DC7J2GC5', 'example', 'case/3/disputed.example/0', 1, 'registrar lock', 'domain', 'disputed.example', 'eppflow', 'succeeded', 1000, 'SBX-hpa8gjfggw-63', '', '2026-12-21 10:31:43.992736+00', '2026-12-21 10:31:44.994011+00', '2026-12-21 10:31:43.994011+00'),
	('EF-C2T66X2IMGMRDQEPIQIHDPMPKS', 'example', 'case/4/settled.example/0', 1, 'registrar lock', 'domain', 'settled.example', 'eppflow', 'succeeded', 1000, 'SBX-hpa8gjfggw-70', '', '2026-12-21 10:31:44.352664+00', '2026-12-21 10:31:45.353457+00', '2026-12-21 10:31:44.353457+00'),
	('EF-272SGAJ2WF2UHABPRFVWS4XQGU', 'example', 'case/4/settled.example/1', 1, 'registrar lock', 'domain', 'settled.example', 'eppflow', 'succeeded', 1000, 'SBX-hpa8gjfggw-76', '', '2026-12-21 10:31:44.648411+00', '2026-12-21 10:31:45.652858+00', '2026-12-21 10:31:44.652858+00'),
	('EF-I67HF7EUUFTAQQJO2EZOVYKEJK', 'example', 'case/4/settled.example/2', 1, 'registrar lock', 'domain', 'settled.example', 'eppflow', 'succeeded', 1000, 'SBX-hpa8gjfggw-78', '', '2026-12-21 10:31:44.692729+00', '2026-12-21 10:31:45.693447+00', '2026-12-21 10:31:44.693447+00'),
	('EF-S64BVDRCZJGEXGN4WKZWHLH5V6', 'example', 'transfer/1/request', 1, 'transfer request', 'domain', 'coming.example', 'cli:root', 'succeeded', 1001, 'SBX-hpa8gjfggw-84', '', '2026-12-21 10:31:45.073522+00', '2026-12-21 10:31:46.077428+00', '2026-12-21 10:31:45.077428+00'),
	('EF-CIRKYIMUIPB3KTHELX5U7WHUOK', 'example', 'transfer/2/request', 1, 'transfer request', 'domain', 'arrived.example', 'cli:root', 'succeeded', 1001, 'SBX-hpa8gjfggw-90', '', '2026-12-21 10:31:45.438969+00', '2026-12-21 10:31:46.44046+00', '2026-12-21 10:31:45.44046+00'),
	('EF-Q2Q5LWDYR5GHZB37RIHRKHORYI', 'example', 'transfer/2/auth-info', 1, 'void authInfo', 'domain', 'arrived.example', 'eppflow', 'succeeded', 1000, 'SBX-hpa8gjfggw-100', '', '2026-12-21 10:31:45.833277+00', '2026-12-21 10:31:46.834642+00', '2026-12-21 10:31:45.834642+00'),
	('EF-LV5LKYFRXNUWSQNIPHYFNP7UWY', 'example', 'transfer/4/approve', 1, 'transfer approve', 'domain', 'left.example', 'temporal:ops', 'succeeded', 1000, 'SBX-hpa8gjfggw-118', '', '2026-12-21 10:31:46.75147+00', '2026-12-21 10:31:47.797224+00', '2026-12-21 10:31:46.797224+00'),
	('EF-WVQVJ7TAOZGGFTXMCTWHXNS3KM', 'example', 'renewal/1/0', 1, 'renew', 'domain', 'due.example', 'eppflow', 'succeeded', 1000, 'SBX-hpa8gjfggw-148', '', '2026-12-21 10:31:48.10033+00', '2026-12-21 10:31:49.101329+00', '2026-12-21 10:31:48.101329+00'),
	('EF-KJHG3USAPH2PIVZYMBFRM673RP', 'example', 'renewal/3/0', 1, 'renew', 'domain', 'shop.example', 'cli:root', 'succeeded', 1000, 'SBX-hpa8gjfggw-155', '', '2026-12-21 10:31:48.48671+00', '2026-12-21 10:31:49.487548+00', '2026-12-21 10:31:48.487548+00'),
	('EF-P2FZ3OUMFTEAYTKWOQH2QMXLZW', 'example', 'sync/1/1', 1, 'update', 'host', 'ns1.shop.example', 'cli:root', 'succeeded', 1000, 'SBX-hpa8gjfggw-162', '', '2026-12-21 10:31:48.832736+00', '2026-12-21 10:31:49.848528+00', '2026-12-21 10:31:48.848528+00'),
	('EF-KN4AHFJPINZTWGFFL4IIQGHKMQ', 'example', 'sync/2/1', 1, 'create', 'host', 'ns.example.net', 'cli:root', 'succeeded', 1000, 'SBX-hpa8gjfggw-170', '', '2026-12-21 10:31:49.190641+00', '2026-12-21 10:31:50.196211+00', '2026-12-21 10:31:49.196211+00'),
	('EF-6YOBPWGBGZIFZUHFF5AACQ6NLO', 'example', 'sync/3/1', 1, 'create', 'host', 'ns2.shop.example', 'cli:root', 'succeeded', 1000, 'SBX-hpa8gjfggw-172', '', '2026-12-21 10:31:49.194793+00', '2026-12-21 10:31:50.20418+00', '2026-12-21 10:31:49.20418+00');
INSERT INTO public.contacts VALUES
	(1, 'example', 'sh8013', 'C1-SBX', 'active', '{linked,ok}', 'ClientX', '2026-12-21 10:31:41.852+00', NULL, NULL, '2026-12-21 10:31:47.765107+00', '2026-12-21 10:31:47.765107+00', '2026-12-21 10:31:47.765107+00', NULL, '[{"city": "Leeds", "form": "int", "name": "Ada", "country": "GB"}]', NULL, NULL, 'ada@shop.example');
INSERT INTO public.domains VALUES
	(13, 'example', 'due.example', 'D16-SBX', 'active', '{inactive}', 'ClientX', '2026-12-21 10:31:47.246+00', NULL, NULL, '2026-12-21 10:31:48.094854+00', '2026-12-21 10:31:48.094854+00', '2026-12-21 10:31:48.094854+00', NULL, '2028-01-10 10:31:47.246+00', '2028-01-10', '2026-12-21 10:31:48.101897+00', true, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(14, 'example', 'barred.example', 'D17-SBX', 'active', '{inactive,serverRenewProhibited}', 'ClientX', '2026-12-21 10:31:47.389+00', NULL, NULL, '2026-12-21 10:31:48.297391+00', '2026-12-21 10:31:48.297391+00', '2026-12-21 10:31:48.297391+00', NULL, '2027-01-10 10:31:47.389+00', '2027-01-10', '2026-12-21 10:31:48.297391+00', true, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(12, 'example', 'left.example', NULL, 'transferred_away', NULL, 'ClientY', NULL, NULL, '2026-12-21 10:31:46.796+00', NULL, '2026-12-21 10:31:46.796+00', NULL, '2026-12-21 10:31:46.857885+00', '2028-12-21 10:31:46.058+00', '2028-12-21', '2026-12-21 10:31:46.796+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5, 'example', 'reviewed.example', 'D5-SBX', 'active', '{inactive,pendingCreate}', 'ClientX', '2026-12-21 10:31:42.97+00', NULL, NULL, '2026-12-21 10:31:47.768045+00', '2026-12-21 10:31:47.768045+00', '2026-12-21 10:31:47.768045+00', NULL, '2027-12-21 10:31:42.97+00', '2027-12-21', '2026-12-21 10:31:47.768045+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{addPeriod}'),
	(6, 'example', 'locked.example', 'D6-SBX', 'active', '{serverDeleteProhibited,serverTransferProhibited,serverUpdateProhibited}', 'ClientX', '2026-12-21 10:31:43.02+00', '2026-12-21 10:31:43.02+00', NULL, '2026-12-21 10:31:47.769951+00', '2026-12-21 10:31:47.769951+00', '2026-12-21 10:31:47.769951+00', '2026-12-21 10:31:43.260731+00', '2027-12-21 10:31:43.02+00', '2027-12-21', '2026-12-21 10:31:47.769951+00', NULL, NULL, NULL, NULL, NULL, '{ns1.example.net,ns2.example.net}', NULL, NULL),
	(7, 'example', 'freed.example', 'D9-SBX', 'active', '{ok}', 'ClientX', '2026-12-21 10:31:43.02+00', '2026-12-21 10:31:43.622+00', NULL, '2026-12-21 10:31:47.770184+00', '2026-12-21 10:31:47.770184+00', '2026-12-21 10:31:47.770184+00', '2026-12-21 10:31:43.725225+00', '2027-12-21 10:31:43.02+00', '2027-12-21', '2026-12-21 10:31:47.770184+00', NULL, NULL, NULL, NULL, NULL, '{ns1.example.net,ns2.example.net}', NULL, NULL),
	(8, 'example', 'disputed.example', 'D10-SBX', 'active', '{clientDeleteProhibited,clientTransferProhibited,clientUpdateProhibited}', 'ClientX', '2026-12-21 10:31:43.02+00', '2026-12-21 10:31:43.993+00', NULL, '2026-12-21 10:31:47.771574+00', '2026-12-21 10:31:47.771574+00', '2026-12-21 10:31:47.771574+00', NULL, '2027-12-21 10:31:43.02+00', '2027-12-21', '2026-12-21 10:31:47.771574+00', NULL, NULL, NULL, NULL, NULL, '{ns1.example.net,ns2.example.net}', NULL, NULL),
	(9, 'example', 'settled.example', 'D11-SBX', 'active', '{ok}', 'ClientX', '2026-12-21 10:31:43.02+00', '2026-12-21 10:31:44.693+00', NULL, '2026-12-21 10:31:47.771977+00', '2026-12-21 10:31:47.771977+00', '2026-12-21 10:31:47.771977+00', NULL, '2027-12-21 10:31:43.02+00', '2027-12-21', '2026-12-21 10:31:47.771977+00', NULL, NULL, NULL, NULL, NULL, '{ns1.example.net,ns2.example.net}', NULL, NULL),
	(10, 'example', 'arrived.example', 'D13-SBX', 'active', '{ok}', 'ClientX', '2026-12-21 10:31:44.856+00', '2026-12-21 10:31:45.834+00', '2026-12-21 10:31:45.576+00', '2026-12-21 10:31:47.781028+00', '2026-12-21 10:31:47.781028+00', '2026-12-21 10:31:47.781028+00', '2026-12-21 10:31:45.716733+00', '2028-12-21 10:31:44.856+00', '2028-12-21', '2026-12-21 10:31:47.781028+00', NULL, NULL, NULL, NULL, NULL, '{ns1.example.net,ns2.example.net}', NULL, '{transferPeriod}'),
	(11, 'example', 'asked.example', 'D14-SBX', 'active', '{pendingTransfer}', 'ClientX', '2026-12-21 10:31:46.058+00', NULL, NULL, '2026-12-21 10:31:47.774356+00', '2026-12-21 10:31:47.774356+00', '2026-12-21 10:31:47.774356+00', '2026-12-21 10:31:46.105561+00', '2027-12-21 10:31:46.058+00', '2027-12-21', '2026-12-21 10:31:47.774356+00', NULL, NULL, NULL, NULL, NULL, '{ns1.example.net,ns2.example.net}', NULL, NULL),
	(2, 'example', 'shop.example', 'D2-SBX', 'active', '{inactive}', 'ClientX', '2026-12-21 10:31:42.106+00', '2026-12-21 10:31:48.487+00', NULL, '2026-12-21 10:31:49.937781+00', '2026-12-21 10:31:49.937781+00', '2026-12-21 10:31:49.937781+00', NULL, '2028-12-21 10:31:42.106+00', '2028-12-21', '2026-12-21 10:31:49.937781+00', NULL, NULL, NULL, NULL, 'sh8013', NULL, '{ns1.shop.example,ns2.shop.example}', '{renewPeriod}');
INSERT INTO public.events VALUES
	(1, 0, 'example', 'change', 'domain', 'locked.example', 6, 'update', 'before', '2026-12-21 10:31:43.02+00', 'urs', '09f19384-17b9-ada7-6b38-fe14b0105870', false),
	(2, 0, 'example', 'change', 'domain', 'locked.example', 6, 'update', 'after', '2026-12-21 10:31:43.02+00', 'urs', '09f19384-17b9-ada7-6b38-fe14b0105870', true),
	(3, 0, 'example', 'change', 'domain', 'freed.example', 7, 'update', 'before', '2026-12-21 10:31:43.02+00', 'urs', 'f02728ee-1442-615e-e43a-9f630c8ee670', false),
	(4, 0, 'example', 'change', 'domain', 'freed.example', 7, 'update', 'after', '2026-12-21 10:31:43.02+00', 'urs', 'f02728ee-1442-615e-e43a-9f630c8ee670', true),
	(5, 0, 'example', 'change', 'domain', 'freed.example', 7, 'update', 'before', '2026-12-21 10:31:43.622+00', 'urs', '03c35551-95e1-6ea8-eb24-f27d1006b211', false),
	(6, 0, 'example', 'change', 'domain', 'freed.example', 7, 'update', 'after', '2026-12-21 10:31:43.622+00', 'urs', '03c35551-95e1-6ea8-eb24-f27d1006b211', true),
	(7, 0, 'example', 'transfer', 'domain', 'arrived.example', 10, 'transfer (clientApproved)', NULL, '2026-12-21 10:31:45.576+00', NULL, NULL, false),
	(8, 0, 'example', 'transfer', 'domain', 'asked.example', 11, 'transfer (pending)', NULL, '2026-12-21 10:31:46.058+00', NULL, NULL, false),
	(9, 0, 'example', 'transfer', 'domain', 'left.example', 12, 'transfer (pending)', NULL, '2026-12-21 10:31:46.058+00', NULL, NULL, false),
	(10, 0, 'example', 'transfer', 'domain', 'left.example', 12, 'transfer (clientApproved)', NULL, '2026-12-21 10:31:46.796+00', NULL, NULL, false),
	(11, 0, 'example', 'change', 'host', 'ns1.shop.example', 4, 'update', 'before', '2026-12-21 10:31:49.428+00', NULL, '5b0580bd-f1b3-fac8-9c6e-ee31a18c1049', false),
	(12, 0, 'example', 'change', 'host', 'ns1.shop.example', 4, 'update', 'after', '2026-12-21 10:31:49.428+00', NULL, '5b0580bd-f1b3-fac8-9c6e-ee31a18c1049', true);
INSERT INTO public.goose_db_version VALUES
	(1, 0, true, '2026-12-21 10:31:40.574364'),
	(2, 1, true, '2026-12-21 10:31:40.586769'),
	(3, 2, true, '2026-12-21 10:31:40.639369'),
	(4, 3, true, '2026-12-21 10:31:40.650899'),
	(5, 4, true, '2026-12-21 10:31:40.670877'),
	(6, 5, true, '2026-12-21 10:31:40.681066'),
	(7, 6, true, '2026-12-21 10:31:40.694675'),
	(8, 7, true, '2026-12-21 10:31:40.699994'),
	(9, 8, true, '2026-12-21 10:31:40.707652'),
	(10, 9, true, '2026-12-21 10:31:40.71968'),
	(11, 10, true, '2026-12-21 10:31:40.728402'),
	(12, 11, true, '2026-12-21 10:31:40.737979');
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES
	(1, 1, 'example', 'contact', 'sh8013', '2026-12-21 10:31:41.862804+00', 'command', 'create', 'cli:root', 'action 1', NULL, '[{"to": "active", "field": "state"}, {"to": "C1-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"added": ["int: Ada, Leeds, GB"], "field": "postal"}, {"to": "ada@shop.example", "field": "email"}]', NULL, false, '2026-12-21 10:31:41.8703+00'),
	(2, 2, 'example', 'domain', 'shop.example', '2026-12-21 10:31:42.107164+00', 'command', 'create', 'cli:root', 'action 2', NULL, '[{"to": "active", "field": "state"}, {"to": "D2-SBX", "field": "roid"}, {"added": ["inactive"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-12-21T10:31:42Z", "field": "expires_at"}, {"to": "sh8013", "field": "registrant"}, {"added": ["addPeriod"], "field": "grace_periods"}]', NULL, false, '2026-12-21 10:31:42.107471+00'),
	(3, 3, 'example', 'network', 'N3-SBX', '2026-12-21 10:31:42.436409+00', 'command', 'create', 'cli:root', 'action 3', NULL, '[{"to": "active", "field": "state"}, {"to": "N3-SBX", "field": "roid"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-12-21T10:31:42Z", "field": "expires_at"}, {"added": ["admin:sh8013"], "field": "contacts"}, {"to": "192.0.2.0-192.0.2.255", "field": "range"}, {"to": "ORG-1", "field": "organization"}, {"to": "assignment", "field": "allocation_type"}, {"added": ["192.0.2.0-192.0.2.255 ns1.example.net"], "field": "reverse_dns"}]', NULL, false, '2026-12-21 10:31:42.437189+00'),
	(4, 4, 'example', 'host', 'ns1.shop.example', '2026-12-21 10:31:42.682504+00', 'command', 'create', 'cli:root', 'action 4', NULL, '[{"to": "active", "field": "state"}, {"to": "H4-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"added": ["192.0.2.1"], "field": "addresses"}]', NULL, false, '2026-12-21 10:31:42.682797+00'),
	(5, 5, 'example', 'domain', 'reviewed.example', '2026-12-21 10:31:42.989014+00', 'command', 'create (pending)', 'cli:root', 'action 5', NULL, '[{"to": "active", "field": "state"}, {"to": "D5-SBX", "field": "roid"}, {"added": ["inactive", "pendingCreate"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-12-21T10:31:42Z", "field": "expires_at"}, {"added": ["addPeriod"], "field": "grace_periods"}]', NULL, false, '2026-12-21 10:31:42.989622+00'),
	(6, 6, 'example', 'domain', 'locked.example', '2026-12-21 10:31:43.02+00', 'poll', 'update', 'URS Admin', 'URS Lock', 1, '[{"to": "active", "field": "state"}, {"to": "D6-SBX", "field": "roid"}]', '{"roid": "D6-SBX", "sponsor": "ClientX", "statuses": ["ok"], "created_at": "2026-12-21T10:31:43.02Z", "expires_at": "2027-12-21T10:31:43.02Z", "expiry_date": "2027-12-21", "name_servers": ["ns1.example.net", "ns2.example.net"]}', false, '2026-12-21 10:31:43.122312+00'),
	(7, 6, 'example', 'domain', 'locked.example', '2026-12-21 10:31:43.02+00', 'poll', 'update', 'URS Admin', 'URS Lock', 2, '[{"added": ["serverDeleteProhibited", "serverTransferProhibited", "serverUpdateProhibited"], "field": "statuses", "removed": ["ok"]}]', NULL, false, '2026-12-21 10:31:43.238654+00'),
	(8, 7, 'example', 'domain', 'freed.example', '2026-12-21 10:31:43.02+00', 'poll', 'update', 'URS Admin', 'URS Lock', 3, '[{"to": "active", "field": "state"}, {"to": "D9-SBX", "field": "roid"}]', '{"roid": "D9-SBX", "sponsor": "ClientX", "statuses": ["ok"], "created_at": "2026-12-21T10:31:43.02Z", "expires_at": "2027-12-21T10:31:43.02Z", "expiry_date": "2027-12-21", "name_servers": ["ns1.example.net", "ns2.example.net"]}', false, '2026-12-21 10:31:43.238654+00'),
	(9, 7, 'example', 'domain', 'freed.example', '2026-12-21 10:31:43.02+00', 'poll', 'update', 'URS Admin', 'URS Lock', 4, '[{"added": ["serverDeleteProhibited", "serverTransferProhibited", "serverUpdateProhibited"], "field": "statuses", "removed": ["ok"]}]', NULL, false, '2026-12-21 10:31:43.238654+00'),
	(10, 7, 'example', 'domain', 'freed.example', '2026-12-21 10:31:43.622+00', 'poll', 'update', 'URS Admin', 'URS Rollback', 5, '[]', '{"roid": "D9-SBX", "sponsor": "ClientX", "statuses": ["serverDeleteProhibited", "serverTransferProhibited", "serverUpdateProhibited"], "created_at": "2026-12-21T10:31:43.02Z", "expires_at": "2027-12-21T10:31:43.02Z", "updated_at": "2026-12-21T10:31:43.02Z", "expiry_date": "2027-12-21", "name_servers": ["ns1.example.net", "ns2.example.net"]}', false, '2026-12-21 10:31:43.70828+00'),
	(11, 7, 'example', 'domain', 'freed.example', '2026-12-21 10:31:43.622+00', 'poll', 'update', 'URS Admin', 'URS Rollback', 6, '[{"added": ["ok"], "field": "statuses", "removed": ["serverDeleteProhibited", "serverTransferProhibited", "serverUpdateProhibited"]}]', NULL, false, '2026-12-21 10:31:43.70828+00'),
	(12, 8, 'example', 'domain', 'disputed.example', '2026-12-21 10:31:43.953168+00', 'command', 'registrar lock', 'eppflow', '', NULL, '[{"to": "active", "field": "state"}, {"to": "D10-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-12-21T10:31:43Z", "field": "expires_at"}, {"added": ["ns1.example.net", "ns2.example.net"], "field": "name_servers"}]', NULL, false, '2026-12-21 10:31:43.954907+00'),
	(13, 8, 'example', 'domain', 'disputed.example', '2026-12-21 10:31:44.005815+00', 'command', 'registrar lock', 'eppflow', '', NULL, '[{"added": ["clientDeleteProhibited", "clientTransferProhibited", "clientUpdateProhibited"], "field": "statuses", "removed": ["ok"]}]', NULL, false, '2026-12-21 10:31:44.007676+00'),
	(14, 9, 'example', 'domain', 'settled.example', '2026-12-21 10:31:44.344228+00', 'command', 'registrar lock', 'eppflow', '', NULL, '[{"to": "active", "field": "state"}, {"to": "D11-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-12-21T10:31:43Z", "field": "expires_at"}, {"added": ["ns1.example.net", "ns2.example.net"], "field": "name_servers"}]', NULL, false, '2026-12-21 10:31:44.347885+00'),
	(15, 9, 'example', 'domain', 'settled.example', '2026-12-21 10:31:44.355388+00', 'command', 'registrar lock', 'eppflow', '', NULL, '[{"added": ["clientDeleteProhibited", "clientTransferProhibited", "clientUpdateProhibited"], "field": "statuses", "removed": ["ok"]}]', NULL, false, '2026-12-21 10:31:44.357054+00'),
	(16, 9, 'example', 'domain', 'settled.example', '2026-12-21 10:31:44.667124+00', 'command', 'registrar lock', 'eppflow', '', NULL, '[{"field": "statuses", "removed": ["clientUpdateProhibited"]}]', NULL, false, '2026-12-21 10:31:44.680537+00'),
	(17, 9, 'example', 'domain', 'settled.example', '2026-12-21 10:31:44.698411+00', 'command', 'registrar lock', 'eppflow', '', NULL, '[{"added": ["ok"], "field": "statuses", "removed": ["clientDeleteProhibited", "clientTransferProhibited"]}]', NULL, false, '2026-12-21 10:31:44.701694+00'),
	(18, 10, 'example', 'domain', 'arrived.example', '2026-12-21 10:31:45.576+00', 'poll', 'transfer (clientApproved)', '', 'Transfer approved.', 7, '[{"to": "active", "field": "state"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2028-12-21T10:31:44Z", "field": "expires_at"}]', NULL, false, '2026-12-21 10:31:45.700362+00'),
	(19, 10, 'example', 'domain', 'arrived.example', '2026-12-21 10:31:45.826669+00', 'info', 'transfer in', 'cli:root', 'transfer 2', NULL, '[{"to": "D13-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"added": ["ns1.example.net", "ns2.example.net"], "field": "name_servers"}, {"added": ["transferPeriod"], "field": "grace_periods"}]', NULL, false, '2026-12-21 10:31:45.828943+00'),
	(20, 11, 'example', 'domain', 'asked.example', '2026-12-21 10:31:46.058+00', 'poll', 'transfer (pending)', '', 'Transfer requested.', 8, '[{"to": "active", "field": "state"}]', NULL, false, '2026-12-21 10:31:46.101584+00'),
	(21, 12, 'example', 'domain', 'left.example', '2026-12-21 10:31:46.058+00', 'poll', 'transfer (pending)', '', 'Transfer requested.', 9, '[{"to": "active", "field": "state"}]', NULL, false, '2026-12-21 10:31:46.101584+00'),
	(22, 12, 'example', 'domain', 'left.example', '2026-12-21 10:31:46.751408+00', 'command', 'transfer (clientApproved)', 'temporal:ops', '', NULL, '[{"to": "transferred_away", "from": "active", "field": "state"}, {"to": "ClientY", "field": "sponsor"}]', NULL, false, '2026-12-21 10:31:46.797708+00'),
	(23, 12, 'example', 'domain', 'left.example', '2026-12-21 10:31:46.796+00', 'poll', 'transfer (clientApproved)', '', 'Transfer approved.', 10, '[{"to": "2028-12-21T10:31:46Z", "field": "expires_at"}]', NULL, false, '2026-12-21 10:31:46.844943+00'),
	(24, 13, 'example', 'domain', 'due.example', '2026-12-21 10:31:47.331841+00', 'import', 'create', 'cli:root', 'imported from standard input', NULL, '[{"to": "true", "field": "auto_renew"}]', NULL, false, '2026-12-21 10:31:47.331841+00'),
	(25, 14, 'example', 'domain', 'barred.example', '2026-12-21 10:31:47.446594+00', 'import', 'create', 'cli:root', 'imported from standard input', NULL, '[{"to": "true", "field": "auto_renew"}]', NULL, false, '2026-12-21 10:31:47.446594+00'),
	(26, 1, 'example', 'contact', 'sh8013', '2026-12-21 10:31:47.765107+00', 'audit', 'info', '', 'audit 1', NULL, '[{"added": ["linked"], "field": "statuses"}]', NULL, false, '2026-12-21 10:31:47.781276+00'),
	(27, 2, 'example', 'domain', 'shop.example', '2026-12-21 10:31:47.76601+00', 'audit', 'info', '', 'audit 1', NULL, '[{"added": ["ns1.shop.example"], "field": "subordinate_hosts"}]', NULL, false, '2026-12-21 10:31:47.781276+00'),
	(28, 11, 'example', 'domain', 'asked.example', '2026-12-21 10:31:47.774356+00', 'audit', 'info', '', 'audit 1', NULL, '[{"to": "D14-SBX", "field": "roid"}, {"added": ["pendingTransfer"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-12-21T10:31:46Z", "field": "expires_at"}, {"added": ["ns1.example.net", "ns2.example.net"], "field": "name_servers"}]', NULL, false, '2026-12-21 10:31:47.781276+00'),
	(29, 13, 'example', 'domain', 'due.example', '2026-12-21 10:31:47.776236+00', 'audit', 'info', '', 'audit 1', NULL, '[{"to": "D16-SBX", "field": "roid"}, {"added": ["inactive"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-01-10T10:31:47Z", "field": "expires_at"}]', NULL, false, '2026-12-21 10:31:47.781276+00'),
	(30, 14, 'example', 'domain', 'barred.example', '2026-12-21 10:31:47.776643+00', 'audit', 'info', '', 'audit 1', NULL, '[{"to": "D17-SBX", "field": "roid"}, {"added": ["inactive", "serverRenewProhibited"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-01-10T10:31:47Z", "field": "expires_at"}]', NULL, false, '2026-12-21 10:31:47.781276+00'),
	(31, 13, 'example', 'domain', 'due.example', '2026-12-21 10:31:48.101897+00', 'command', 'renew', 'eppflow', 'order 1', NULL, '[{"to": "2028-01-10T10:31:47Z", "from": "2027-01-10T10:31:47Z", "field": "expires_at"}]', NULL, false, '2026-12-21 10:31:48.101974+00'),
	(32, 2, 'example', 'domain', 'shop.example', '2026-12-21 10:31:48.488139+00', 'command', 'renew', 'cli:root', 'order 3', NULL, '[{"to": "2028-12-21T10:31:42Z", "from": "2027-12-21T10:31:42Z", "field": "expires_at"}]', NULL, false, '2026-12-21 10:31:48.488188+00'),
	(33, 2, 'example', 'domain', 'shop.example', '2026-12-21 10:31:48.805198+00', 'info', 'sync', '', '', NULL, '[{"added": ["renewPeriod"], "field": "grace_periods", "removed": ["addPeriod"]}]', NULL, false, '2026-12-21 10:31:48.805555+00'),
	(34, 4, 'example', 'host', 'ns1.shop.example', '2026-12-21 10:31:48.852984+00', 'command', 'sync', 'cli:root', '', NULL, '[{"added": ["192.0.2.2"], "field": "addresses", "removed": ["192.0.2.1"]}]', NULL, false, '2026-12-21 10:31:48.853554+00'),
	(35, 15, 'example', 'host', 'ns.example.net', '2026-12-21 10:31:49.200929+00', 'command', 'sync', 'cli:root', '', NULL, '[{"to": "active", "field": "state"}, {"to": "H18-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}]', NULL, false, '2026-12-21 10:31:49.202904+00'),
	(36, 16, 'example', 'host', 'ns2.shop.example', '2026-12-21 10:31:49.207066+00', 'command', 'sync', 'cli:root', '', NULL, '[{"to": "active", "field": "state"}, {"to": "H19-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"added": ["192.0.2.3"], "field": "addresses"}]', NULL, false, '2026-12-21 10:31:49.207578+00'),
	(37, 4, 'example', 'host', 'ns1.shop.example', '2026-12-21 10:31:49.428+00', 'poll', 'update', 'Registry staff', 'Registry initiated update of host.', 11, '[]', '{"roid": "H4-SBX", "sponsor": "ClientX", "statuses": ["ok"], "addresses": ["192.0.2.2"], "created_at": "2026-12-21T10:31:42.681Z", "updated_at": "2026-12-21T10:31:48.847Z"}', false, '2026-12-21 10:31:49.487469+00'),
	(38, 4, 'example', 'host', 'ns1.shop.example', '2026-12-21 10:31:49.428+00', 'poll', 'update', 'Registry staff', 'Registry initiated update of host.', 12, '[{"added": ["192.0.2.9"], "field": "addresses", "removed": ["192.0.2.2"]}]', NULL, false, '2026-12-21 10:31:49.487469+00'),
	(39, 2, 'example', 'domain', 'shop.example', '2026-12-21 10:31:49.612674+00', 'info', 'sync', '', '', NULL, '[{"added": ["ns2.shop.example"], "field": "subordinate_hosts"}]', NULL, false, '2026-12-21 10:31:49.615118+00');
INSERT INTO public.hosts VALUES
	(15, 'example', 'ns.example.net', 'H18-SBX', 'active', '{ok}', 'ClientX', '2026-12-21 10:31:49.195+00', NULL, NULL, '2026-12-21 10:31:49.925519+00', '2026-12-21 10:31:49.925519+00', '2026-12-21 10:31:49.925519+00', NULL, NULL),
	(16, 'example', 'ns2.shop.example', 'H19-SBX', 'active', '{ok}', 'ClientX', '2026-12-21 10:31:49.203+00', NULL, NULL, '2026-12-21 10:31:49.925051+00', '2026-12-21 10:31:49.925051+00', '2026-12-21 10:31:49.925051+00', NULL, '{192.0.2.3}'),
	(4, 'example', 'ns1.shop.example', 'H4-SBX', 'active', '{ok}', 'ClientX', '2026-12-21 10:31:42.681+00', '2026-12-21 10:31:49.428+00', NULL, '2026-12-21 10:31:49.926088+00', '2026-12-21 10:31:49.926088+00', '2026-12-21 10:31:49.926088+00', '2026-12-21 10:31:49.502053+00', '{192.0.2.9}');
INSERT INTO public.messages VALUES
	(1, 'example', '1', '\x0fd0f5dbfee8d594e4db5ea7ac7b13361635996134329e8e208c95bc9fa5cace', '\x97d098f63a17450d0d1845f231cf7bf1423be6dee094a1d2ca9c4174f5a05c15', '2026-12-21 10:31:43.115383+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 infData + changeData', true, true, 1, '{"id":"1","queued_at":"2026-12-21T10:31:43.02Z","text":"Registry initiated update of domain.","type":"urn:ietf:params:xml:ns:domain-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"domain","name":"locked.example"},"operation":"update","op":"","state":"before","at":"2026-12-21T10:31:43.02Z","server_trid":"SBX-hpa8gjfggw-39","who":"URS Admin","reason":"URS Lock","reason_lang":"en","case":{"type":"urs","id":"urs1"},"legal":"urs","legal_rule":"case type is urs","snapshot":{"roid":"D6-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T10:31:43.02Z","expires_at":"2027-12-21T10:31:43.02Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2234222069643d2231223e3c71446174653e323032362d31322d32315431303a33313a34332e3032305a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620646f6d61696e2e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a696e664461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e6c6f636b65642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a726f69643e44362d5342583c2f646f6d61696e3a726f69643e3c646f6d61696e3a73746174757320733d226f6b222f3e3c646f6d61696e3a6e733e3c646f6d61696e3a686f73744f626a3e6e73312e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c646f6d61696e3a686f73744f626a3e6e73322e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c2f646f6d61696e3a6e733e3c646f6d61696e3a636c49443e436c69656e74583c2f646f6d61696e3a636c49443e3c646f6d61696e3a637249443e436c69656e74583c2f646f6d61696e3a637249443e3c646f6d61696e3a6372446174653e323032362d31322d32315431303a33313a34332e3032305a3c2f646f6d61696e3a6372446174653e3c646f6d61696e3a6578446174653e323032372d31322d32315431303a33313a34332e3032305a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226265666f7265223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315431303a33313a34332e3032305a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d68706138676a666767772d33393c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e5552532041646d696e3c2f6368616e6765506f6c6c3a77686f3e3c6368616e6765506f6c6c3a63617365496420747970653d22757273223e757273313c2f6368616e6765506f6c6c3a6361736549643e3c6368616e6765506f6c6c3a726561736f6e3e555253204c6f636b3c2f6368616e6765506f6c6c3a726561736f6e3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e3442525a4f46464635364756584446572d33333c2f636c545249443e3c7376545249443e5342582d68706138676a666767772d34313c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(2, 'example', '2', '\x732ee7f75575fa5ab1940d55955fa58e6cf6ad1afa7b766b5744d6b30261ba79', '\xae9f0e21edde8eda9f0dffa60306578f7cdd85aa4fea9817d3f59ffbc7374ed9', '2026-12-21 10:31:43.145639+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 infData + changeData', true, true, 1, '{"id":"2","queued_at":"2026-12-21T10:31:43.02Z","text":"Registry initiated update of domain.","type":"urn:ietf:params:xml:ns:domain-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"domain","name":"locked.example"},"operation":"update","op":"","state":"after","at":"2026-12-21T10:31:43.02Z","server_trid":"SBX-hpa8gjfggw-39","who":"URS Admin","reason":"URS Lock","reason_lang":"en","case":{"type":"urs","id":"urs1"},"legal":"urs","legal_rule":"case type is urs","snapshot":{"roid":"D6-SBX","statuses":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T10:31:43.02Z","updated_at":"2026-12-21T10:31:43.02Z","expires_at":"2027-12-21T10:31:43.02Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2233222069643d2232223e3c71446174653e323032362d31322d32315431303a33313a34332e3032305a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620646f6d61696e2e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a696e664461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e6c6f636b65642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a726f69643e44362d5342583c2f646f6d61696e3a726f69643e3c646f6d61696e3a73746174757320733d2273657276657244656c65746550726f68696269746564222f3e3c646f6d61696e3a73746174757320733d227365727665725472616e7366657250726f68696269746564222f3e3c646f6d61696e3a73746174757320733d2273657276657255706461746550726f68696269746564222f3e3c646f6d61696e3a6e733e3c646f6d61696e3a686f73744f626a3e6e73312e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c646f6d61696e3a686f73744f626a3e6e73322e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c2f646f6d61696e3a6e733e3c646f6d61696e3a636c49443e436c69656e74583c2f646f6d61696e3a636c49443e3c646f6d61696e3a637249443e436c69656e74583c2f646f6d61696e3a637249443e3c646f6d61696e3a6372446174653e323032362d31322d32315431303a33313a34332e3032305a3c2f646f6d61696e3a6372446174653e3c646f6d61696e3a757049443e52656769737472793c2f646f6d61696e3a757049443e3c646f6d61696e3a7570446174653e323032362d31322d32315431303a33313a34332e3032305a3c2f646f6d61696e3a7570446174653e3c646f6d61696e3a6578446174653e323032372d31322d32315431303a33313a34332e3032305a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226166746572223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315431303a33313a34332e3032305a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d68706138676a666767772d33393c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e5552532041646d696e3c2f6368616e6765506f6c6c3a77686f3e3c6368616e6765506f6c6c3a63617365496420747970653d22757273223e757273313c2f6368616e6765506f6c6c3a6361736549643e3c6368616e6765506f6c6c3a726561736f6e3e555253204c6f636b3c2f6368616e6765506f6c6c3a726561736f6e3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e3442525a4f46464635364756584446572d33353c2f636c545249443e3c7376545249443e5342582d68706138676a666767772d34333c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(3, 'example', '3', '\x40626d6c34258ac4d44f2a403d3323733fa7f733286460280c261c766b788d52', '\x285cc279b24d3ff04ff80edcb5b5c220403c1ffc23ac706f602c0e67bffae1f8', '2026-12-21 10:31:43.152025+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 infData + changeData', true, true, 1, '{"id":"3","queued_at":"2026-12-21T10:31:43.02Z","text":"Registry initiated update of domain.","type":"urn:ietf:params:xml:ns:domain-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"domain","name":"freed.example"},"operation":"update","op":"","state":"before","at":"2026-12-21T10:31:43.02Z","server_trid":"SBX-hpa8gjfggw-40","who":"URS Admin","reason":"URS Lock","reason_lang":"en","case":{"type":"urs","id":"urs2"},"legal":"urs","legal_rule":"case type is urs","snapshot":{"roid":"D9-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T10:31:43.02Z","expires_at":"2027-12-21T10:31:43.02Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2232222069643d2233223e3c71446174653e323032362d31322d32315431303a33313a34332e3032305a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620646f6d61696e2e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a696e664461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e66726565642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a726f69643e44392d5342583c2f646f6d61696e3a726f69643e3c646f6d61696e3a73746174757320733d226f6b222f3e3c646f6d61696e3a6e733e3c646f6d61696e3a686f73744f626a3e6e73312e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c646f6d61696e3a686f73744f626a3e6e73322e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c2f646f6d61696e3a6e733e3c646f6d61696e3a636c49443e436c69656e74583c2f646f6d61696e3a636c49443e3c646f6d61696e3a637249443e436c69656e74583c2f646f6d61696e3a637249443e3c646f6d61696e3a6372446174653e323032362d31322d32315431303a33313a34332e3032305a3c2f646f6d61696e3a6372446174653e3c646f6d61696e3a6578446174653e323032372d31322d32315431303a33313a34332e3032305a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226265666f7265223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315431303a33313a34332e3032305a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d68706138676a666767772d34303c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e5552532041646d696e3c2f6368616e6765506f6c6c3a77686f3e3c6368616e6765506f6c6c3a63617365496420747970653d22757273223e757273323c2f6368616e6765506f6c6c3a6361736549643e3c6368616e6765506f6c6c3a726561736f6e3e555253204c6f636b3c2f6368616e6765506f6c6c3a726561736f6e3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e3442525a4f46464635364756584446572d33373c2f636c545249443e3c7376545249443e5342582d68706138676a666767772d34353c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(4, 'example', '4', '\x804c1f862c87dd2a7ad0503164828507fac8da63c3433b449cd0cd48a8c14542', '\xcd6df510edabf27144746f5d4da0d268169571d330fe0fba4ca13003c13d15ae', '2026-12-21 10:31:43.155542+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 infData + changeData', true, true, 1, '{"id":"4","queued_at":"2026-12-21T10:31:43.02Z","text":"Registry initiated update of domain.","type":"urn:ietf:params:xml:ns:domain-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"domain","name":"freed.example"},"operation":"update","op":"","state":"after","at":"2026-12-21T10:31:43.02Z","server_trid":"SBX-hpa8gjfggw-40","who":"URS Admin","reason":"URS Lock","reason_lang":"en","case":{"type":"urs","id":"urs2"},"legal":"urs","legal_rule":"case type is urs","snapshot":{"roid":"D9-SBX","statuses":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T10:31:43.02Z","updated_at":"2026-12-21T10:31:43.02Z","expires_at":"2027-12-21T10:31:43.02Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2231222069643d2234223e3c71446174653e323032362d31322d32315431303a33313a34332e3032305a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620646f6d61696e2e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a696e664461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e66726565642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a726f69643e44392d5342583c2f646f6d61696e3a726f69643e3c646f6d61696e3a73746174757320733d2273657276657244656c65746550726f68696269746564222f3e3c646f6d61696e3a73746174757320733d227365727665725472616e7366657250726f68696269746564222f3e3c646f6d61696e3a73746174757320733d2273657276657255706461746550726f68696269746564222f3e3c646f6d61696e3a6e733e3c646f6d61696e3a686f73744f626a3e6e73312e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c646f6d61696e3a686f73744f626a3e6e73322e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c2f646f6d61696e3a6e733e3c646f6d61696e3a636c49443e436c69656e74583c2f646f6d61696e3a636c49443e3c646f6d61696e3a637249443e436c69656e74583c2f646f6d61696e3a637249443e3c646f6d61696e3a6372446174653e323032362d31322d32315431303a33313a34332e3032305a3c2f646f6d61696e3a6372446174653e3c646f6d61696e3a757049443e52656769737472793c2f646f6d61696e3a757049443e3c646f6d61696e3a7570446174653e323032362d31322d32315431303a33313a34332e3032305a3c2f646f6d61696e3a7570446174653e3c646f6d61696e3a6578446174653e323032372d31322d32315431303a33313a34332e3032305a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226166746572223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315431303a33313a34332e3032305a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d68706138676a666767772d34303c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e5552532041646d696e3c2f6368616e6765506f6c6c3a77686f3e3c6368616e6765506f6c6c3a63617365496420747970653d22757273223e757273323c2f6368616e6765506f6c6c3a6361736549643e3c6368616e6765506f6c6c3a726561736f6e3e555253204c6f636b3c2f6368616e6765506f6c6c3a726561736f6e3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e3442525a4f46464635364756584446572d33393c2f636c545249443e3c7376545249443e5342582d68706138676a666767772d34373c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(5, 'example', '5', '\xabc57d6675f757ed1ea5fa300eb5bdad248c2bd3cded5a6f6296a5c08487bbbf', '\x73b56dc59880be33546d5642902d838dde2747cf73d5a546fe00a15e0d264793', '2026-12-21 10:31:43.705368+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 infData + changeData', true, true, 1, '{"id":"5","queued_at":"2026-12-21T10:31:43.622Z","text":"Registry initiated update of domain.","type":"urn:ietf:params:xml:ns:domain-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"domain","name":"freed.example"},"operation":"update","op":"","state":"before","at":"2026-12-21T10:31:43.622Z","server_trid":"SBX-hpa8gjfggw-54","who":"URS Admin","reason":"URS Rollback","reason_lang":"en","case":{"type":"urs","id":"urs2"},"legal":"urs","legal_rule":"case type is urs","snapshot":{"roid":"D9-SBX","statuses":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T10:31:43.02Z","updated_at":"2026-12-21T10:31:43.02Z","expires_at":"2027-12-21T10:31:43.02Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2232222069643d2235223e3c71446174653e323032362d31322d32315431303a33313a34332e3632325a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620646f6d61696e2e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a696e664461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e66726565642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a726f69643e44392d5342583c2f646f6d61696e3a726f69643e3c646f6d61696e3a73746174757320733d2273657276657244656c65746550726f68696269746564222f3e3c646f6d61696e3a73746174757320733d227365727665725472616e7366657250726f68696269746564222f3e3c646f6d61696e3a73746174757320733d2273657276657255706461746550726f68696269746564222f3e3c646f6d61696e3a6e733e3c646f6d61696e3a686f73744f626a3e6e73312e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c646f6d61696e3a686f73744f626a3e6e73322e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c2f646f6d61696e3a6e733e3c646f6d61696e3a636c49443e436c69656e74583c2f646f6d61696e3a636c49443e3c646f6d61696e3a637249443e436c69656e74583c2f646f6d61696e3a637249443e3c646f6d61696e3a6372446174653e323032362d31322d32315431303a33313a34332e3032305a3c2f646f6d61696e3a6372446174653e3c646f6d61696e3a757049443e52656769737472793c2f646f6d61696e3a757049443e3c646f6d61696e3a7570446174653e323032362d31322d32315431303a33313a34332e3032305a3c2f646f6d61696e3a7570446174653e3c646f6d61696e3a6578446174653e323032372d31322d32315431303a33313a34332e3032305a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226265666f7265223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315431303a33313a34332e3632325a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d68706138676a666767772d35343c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e5552532041646d696e3c2f6368616e6765506f6c6c3a77686f3e3c6368616e6765506f6c6c3a63617365496420747970653d22757273223e757273323c2f6368616e6765506f6c6c3a6361736549643e3c6368616e6765506f6c6c3a726561736f6e3e55525320526f6c6c6261636b3c2f6368616e6765506f6c6c3a726561736f6e3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e3442525a4f46464635364756584446572d34363c2f636c545249443e3c7376545249443e5342582d68706138676a666767772d35353c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(6, 'example', '6', '\x0c90028e831eced17a556476b7799dcfedc771110fb4447dde4aaeb33f3ff7a4', '\xef5d0caf623a6c76eeb2d49b80f94b24d9936cf2a61ec322d186c30b3eb7729e', '2026-12-21 10:31:43.708373+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 infData + changeData', true, true, 1, '{"id":"6","queued_at":"2026-12-21T10:31:43.622Z","text":"Registry initiated update of domain.","type":"urn:ietf:params:xml:ns:domain-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"domain","name":"freed.example"},"operation":"update","op":"","state":"after","at":"2026-12-21T10:31:43.622Z","server_trid":"SBX-hpa8gjfggw-54","who":"URS Admin","reason":"URS Rollback","reason_lang":"en","case":{"type":"urs","id":"urs2"},"legal":"urs","legal_rule":"case type is urs","snapshot":{"roid":"D9-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T10:31:43.02Z","updated_at":"2026-12-21T10:31:43.622Z","expires_at":"2027-12-21T10:31:43.02Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2231222069643d2236223e3c71446174653e323032362d31322d32315431303a33313a34332e3632325a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620646f6d61696e2e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a696e664461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e66726565642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a726f69643e44392d5342583c2f646f6d61696e3a726f69643e3c646f6d61696e3a73746174757320733d226f6b222f3e3c646f6d61696e3a6e733e3c646f6d61696e3a686f73744f626a3e6e73312e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c646f6d61696e3a686f73744f626a3e6e73322e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c2f646f6d61696e3a6e733e3c646f6d61696e3a636c49443e436c69656e74583c2f646f6d61696e3a636c49443e3c646f6d61696e3a637249443e436c69656e74583c2f646f6d61696e3a637249443e3c646f6d61696e3a6372446174653e323032362d31322d32315431303a33313a34332e3032305a3c2f646f6d61696e3a6372446174653e3c646f6d61696e3a757049443e52656769737472793c2f646f6d61696e3a757049443e3c646f6d61696e3a7570446174653e323032362d31322d32315431303a33313a34332e3632325a3c2f646f6d61696e3a7570446174653e3c646f6d61696e3a6578446174653e323032372d31322d32315431303a33313a34332e3032305a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226166746572223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315431303a33313a34332e3632325a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d68706138676a666767772d35343c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e5552532041646d696e3c2f6368616e6765506f6c6c3a77686f3e3c6368616e6765506f6c6c3a63617365496420747970653d22757273223e757273323c2f6368616e6765506f6c6c3a6361736549643e3c6368616e6765506f6c6c3a726561736f6e3e55525320526f6c6c6261636b3c2f6368616e6765506f6c6c3a726561736f6e3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e3442525a4f46464635364756584446572d34383c2f636c545249443e3c7376545249443e5342582d68706138676a666767772d35373c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(11, 'example', '15', '\x5f8aec77410114d22e769243be3f398777346efa9d3efc016a913cee8a087031', '\xe83e831768d72948d209ef7a62b45ce18ded5fb3e5e4394b2741ffc17bd1cb88', '2026-12-21 10:31:49.461201+00', 'applied', '', 'urn:ietf:params:xml:ns:host-1.0 infData + changeData', true, false, 1, '{"id":"15","queued_at":"2026-12-21T10:31:49.428Z","text":"Registry initiated update of host.","type":"urn:ietf:params:xml:ns:host-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"host","name":"ns1.shop.example"},"operation":"update","op":"","state":"before","at":"2026-12-21T10:31:49.428Z","server_trid":"SBX-hpa8gjfggw-176","who":"Registry staff","snapshot":{"roid":"H4-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T10:31:42.681Z","updated_at":"2026-12-21T10:31:48.847Z","addresses":["192.0.2.2"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2232222069643d223135223e3c71446174653e323032362d31322d32315431303a33313a34392e3432385a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620686f73742e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c686f73743a696e664461746120786d6c6e733a686f73743d2275726e3a696574663a706172616d733a786d6c3a6e733a686f73742d312e30223e3c686f73743a6e616d653e6e73312e73686f702e6578616d706c653c2f686f73743a6e616d653e3c686f73743a726f69643e48342d5342583c2f686f73743a726f69643e3c686f73743a73746174757320733d226f6b222f3e3c686f73743a616464722069703d227634223e3139322e302e322e323c2f686f73743a616464723e3c686f73743a636c49443e436c69656e74583c2f686f73743a636c49443e3c686f73743a637249443e436c69656e74583c2f686f73743a637249443e3c686f73743a6372446174653e323032362d31322d32315431303a33313a34322e3638315a3c2f686f73743a6372446174653e3c686f73743a757049443e436c69656e74583c2f686f73743a757049443e3c686f73743a7570446174653e323032362d31322d32315431303a33313a34382e3834375a3c2f686f73743a7570446174653e3c2f686f73743a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226265666f7265223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315431303a33313a34392e3432385a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d68706138676a666767772d3137363c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e52656769737472792073746166663c2f6368616e6765506f6c6c3a77686f3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e3442525a4f46464635364756584446572d3134363c2f636c545249443e3c7376545249443e5342582d68706138676a666767772d3137373c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(12, 'example', '16', '\x388d682a2d87560be216d0de8d8ddb490a3c38f86df50e94a942732fcbb65f8b', '\x0c41039b3f9d28c929a3ea9f7face083608cca0be9db59367f73d95abdcb9db1', '2026-12-21 10:31:49.464064+00', 'applied', '', 'urn:ietf:params:xml:ns:host-1.0 infData + changeData', true, false, 1, '{"id":"16","queued_at":"2026-12-21T10:31:49.428Z","text":"Registry initiated update of host.","type":"urn:ietf:params:xml:ns:host-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"host","name":"ns1.shop.example"},"operation":"update","op":"","state":"after","at":"2026-12-21T10:31:49.428Z","server_trid":"SBX-hpa8gjfggw-176","who":"Registry staff","snapshot":{"roid":"H4-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T10:31:42.681Z","updated_at":"2026-12-21T10:31:49.428Z","addresses":["192.0.2.9"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2231222069643d223136223e3c71446174653e323032362d31322d32315431303a33313a34392e3432385a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620686f73742e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c686f73743a696e664461746120786d6c6e733a686f73743d2275726e3a696574663a706172616d733a786d6c3a6e733a686f73742d312e30223e3c686f73743a6e616d653e6e73312e73686f702e6578616d706c653c2f686f73743a6e616d653e3c686f73743a726f69643e48342d5342583c2f686f73743a726f69643e3c686f73743a73746174757320733d226f6b222f3e3c686f73743a616464722069703d227634223e3139322e302e322e393c2f686f73743a616464723e3c686f73743a636c49443e436c69656e74583c2f686f73743a636c49443e3c686f73743a637249443e436c69656e74583c2f686f73743a637249443e3c686f73743a6372446174653e323032362d31322d32315431303a33313a34322e3638315a3c2f686f73743a6372446174653e3c686f73743a757049443e52656769737472793c2f686f73743a757049443e3c686f73743a7570446174653e323032362d31322d32315431303a33313a34392e3432385a3c2f686f73743a7570446174653e3c2f686f73743a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226166746572223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315431303a33313a34392e3432385a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d68706138676a666767772d3137363c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e52656769737472792073746166663c2f6368616e6765506f6c6c3a77686f3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e3442525a4f46464635364756584446572d3134383c2f636c545249443e3c7376545249443e5342582d68706138676a666767772d3137393c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(7, 'example', '10', '\xb707d1d1bd5b1898bee3dbd6784ddd7d412db271e432ddeaff7ce900046a488e', '\x8f576cddf1c68427c36412e1410d0cbae49716611a88dcf65f2625e60e46fcf6', '2026-12-21 10:31:45.66831+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 trnData', true, false, 1, '{"id":"10","queued_at":"2026-12-21T10:31:45.576Z","text":"Transfer approved.","type":"urn:ietf:params:xml:ns:domain-1.0 trnData","events":[{"kind":"transfer","object":{"type":"domain","name":"arrived.example"},"op":"","at":"2026-12-21T10:31:45.576Z","snapshot":{"expires_at":"2028-12-21T10:31:44.856Z","expiry_date":"2028-12-21"},"transfer":{"status":"clientApproved","requested_by":"ClientX","requested_at":"2026-12-21T10:31:45.44Z","action_by":"ClientY","action_at":"2026-12-21T10:31:45.576Z"}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2231222069643d223130223e3c71446174653e323032362d31322d32315431303a33313a34352e3537365a3c2f71446174653e3c6d73673e5472616e7366657220617070726f7665642e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a74726e4461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e617272697665642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a74725374617475733e636c69656e74417070726f7665643c2f646f6d61696e3a74725374617475733e3c646f6d61696e3a726549443e436c69656e74583c2f646f6d61696e3a726549443e3c646f6d61696e3a7265446174653e323032362d31322d32315431303a33313a34352e3434305a3c2f646f6d61696e3a7265446174653e3c646f6d61696e3a616349443e436c69656e74593c2f646f6d61696e3a616349443e3c646f6d61696e3a6163446174653e323032362d31322d32315431303a33313a34352e3537365a3c2f646f6d61696e3a6163446174653e3c646f6d61696e3a6578446174653e323032382d31322d32315431303a33313a34342e3835365a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a74726e446174613e3c2f726573446174613e3c747249443e3c636c545249443e3442525a4f46464635364756584446572d38303c2f636c545249443e3c7376545249443e5342582d68706138676a666767772d39353c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(8, 'example', '11', '\x8e0d709be0ab0169eb668b32c4c8a0a89ffb028ad59309fc9270c6e013d03d97', '\x3849f322e4a534defdf22ed36c656fdd49beb16a94b9cb65ed728fa43105a030', '2026-12-21 10:31:46.096598+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 trnData', true, false, 1, '{"id":"11","queued_at":"2026-12-21T10:31:46.058Z","text":"Transfer requested.","type":"urn:ietf:params:xml:ns:domain-1.0 trnData","events":[{"kind":"transfer","object":{"type":"domain","name":"asked.example"},"op":"","at":"2026-12-21T10:31:46.058Z","snapshot":{"expires_at":"2028-12-21T10:31:46.058Z","expiry_date":"2028-12-21"},"transfer":{"status":"pending","requested_by":"ClientY","requested_at":"2026-12-21T10:31:46.058Z","action_by":"ClientX","action_at":"2026-12-26T10:31:46.058Z"}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2232222069643d223131223e3c71446174653e323032362d31322d32315431303a33313a34362e3035385a3c2f71446174653e3c6d73673e5472616e73666572207265717565737465642e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a74726e4461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e61736b65642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a74725374617475733e70656e64696e673c2f646f6d61696e3a74725374617475733e3c646f6d61696e3a726549443e436c69656e74593c2f646f6d61696e3a726549443e3c646f6d61696e3a7265446174653e323032362d31322d32315431303a33313a34362e3035385a3c2f646f6d61696e3a7265446174653e3c646f6d61696e3a616349443e436c69656e74583c2f646f6d61696e3a616349443e3c646f6d61696e3a6163446174653e323032362d31322d32365431303a33313a34362e3035385a3c2f646f6d61696e3a6163446174653e3c646f6d61696e3a6578446174653e323032382d31322d32315431303a33313a34362e3035385a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a74726e446174613e3c2f726573446174613e3c747249443e3c636c545249443e3442525a4f46464635364756584446572d38373c2f636c545249443e3c7376545249443e5342582d68706138676a666767772d3130333c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(9, 'example', '12', '\x4081837fd5bc2593c2e89accbdf88ee263137ca8dc2ee0f726f9d68be4b761e5', '\x0b23b61f336cb7e3e89bcd51b81b7570391632738a0c45c9bbe34fe1f30050d9', '2026-12-21 10:31:46.100097+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 trnData', true, false, 1, '{"id":"12","queued_at":"2026-12-21T10:31:46.058Z","text":"Transfer requested.","type":"urn:ietf:params:xml:ns:domain-1.0 trnData","events":[{"kind":"transfer","object":{"type":"domain","name":"left.example"},"op":"","at":"2026-12-21T10:31:46.058Z","snapshot":{"expires_at":"2028-12-21T10:31:46.058Z","expiry_date":"2028-12-21"},"transfer":{"status":"pending","requested_by":"ClientY","requested_at":"2026-12-21T10:31:46.058Z","action_by":"ClientX","action_at":"2026-12-26T10:31:46.058Z"}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2231222069643d223132223e3c71446174653e323032362d31322d32315431303a33313a34362e3035385a3c2f71446174653e3c6d73673e5472616e73666572207265717565737465642e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a74726e4461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e6c6566742e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a74725374617475733e70656e64696e673c2f646f6d61696e3a74725374617475733e3c646f6d61696e3a726549443e436c69656e74593c2f646f6d61696e3a726549443e3c646f6d61696e3a7265446174653e323032362d31322d32315431303a33313a34362e3035385a3c2f646f6d61696e3a7265446174653e3c646f6d61696e3a616349443e436c69656e74583c2f646f6d61696e3a616349443e3c646f6d61696e3a6163446174653e323032362d31322d32365431303a33313a34362e3035385a3c2f646f6d61696e3a6163446174653e3c646f6d61696e3a6578446174653e323032382d31322d32315431303a33313a34362e3035385a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a74726e446174613e3c2f726573446174613e3c747249443e3c636c545249443e3442525a4f46464635364756584446572d38393c2f636c545249443e3c7376545249443e5342582d68706138676a666767772d3130363c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(10, 'example', '13', '\x483b3bea71f87fba9eb4dadef66914fdab220c3420d5b45f6d753fb8933d4d6f', '\x9d1ec75813300ae3847986d207f38cf433e2ace9ed78b84311aadea5bb9d93cb', '2026-12-21 10:31:46.834829+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 trnData', true, false, 1, '{"id":"13","queued_at":"2026-12-21T10:31:46.796Z","text":"Transfer approved.","type":"urn:ietf:params:xml:ns:domain-1.0 trnData","events":[{"kind":"transfer","object":{"type":"domain","name":"left.example"},"op":"","at":"2026-12-21T10:31:46.796Z","snapshot":{"expires_at":"2028-12-21T10:31:46.058Z","expiry_date":"2028-12-21"},"transfer":{"status":"clientApproved","requested_by":"ClientY","requested_at":"2026-12-21T10:31:46.058Z","action_by":"ClientX","action_at":"2026-12-21T10:31:46.796Z"}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2231222069643d223133223e3c71446174653e323032362d31322d32315431303a33313a34362e3739365a3c2f71446174653e3c6d73673e5472616e7366657220617070726f7665642e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a74726e4461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e6c6566742e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a74725374617475733e636c69656e74417070726f7665643c2f646f6d61696e3a74725374617475733e3c646f6d61696e3a726549443e436c69656e74593c2f646f6d61696e3a726549443e3c646f6d61696e3a7265446174653e323032362d31322d32315431303a33313a34362e3035385a3c2f646f6d61696e3a7265446174653e3c646f6d61696e3a616349443e436c69656e74583c2f646f6d61696e3a616349443e3c646f6d61696e3a6163446174653e323032362d31322d32315431303a33313a34362e3739365a3c2f646f6d61696e3a6163446174653e3c646f6d61696e3a6578446174653e323032382d31322d32315431303a33313a34362e3035385a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a74726e446174613e3c2f726573446174613e3c747249443e3c636c545249443e3442525a4f46464635364756584446572d3130313c2f636c545249443e3c7376545249443e5342582d68706138676a666767772d3131393c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL);
INSERT INTO public.networks VALUES
	(3, 'example', 'N3-SBX', 'N3-SBX', 'active', NULL, 'ClientX', '2026-12-21 10:31:42.435+00', NULL, NULL, '2026-12-21 10:31:47.767859+00', '2026-12-21 10:31:47.767859+00', '2026-12-21 10:31:47.767859+00', NULL, '2027-12-21 10:31:42.435+00', '2027-12-21', '2026-12-21 10:31:47.767859+00', NULL, '[{"id": "sh8013", "role": "admin"}]', NULL, '192.0.2.0', '192.0.2.255', 'ORG-1', 'assignment', NULL, '[{"range": "192.0.2.0-192.0.2.255", "name_servers": ["ns1.example.net"]}]', NULL);
INSERT INTO public.notifications OVERRIDING SYSTEM VALUE VALUES
	(1, 'msg_fe1534b17d830998540b257359710b37', 'contact.changed', '2026-12-21 10:31:41.862804+00', '{"registry":"example","object":{"type":"contact","name":"sh8013"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"C1-SBX"},{"field":"statuses","added":["ok"]},{"field":"sponsor","to":"ClientX"},{"field":"postal","added":["int: Ada, Leeds, GB"]},{"field":"email","to":"ada@shop.example"}],"details":{"action":"create","reason":"action 1","source":"command","who":"cli:root"}}', '2026-12-21 10:31:41.8703+00', true),
	(2, 'msg_0a51aef4b553b9f5b3b0c382879cfe4c', 'action.done', '2026-12-21 10:31:41.8703+00', '{"registry":"example","object":{"type":"contact","name":"sh8013"},"details":{"actor":"cli:root","cl_trid":"EF-3HWFRHXWDJ27B66CB56LZFNO26","code":"1000","id":"1","kind":"create","roid":"C1-SBX","sv_trid":"SBX-hpa8gjfggw-10"}}', '2026-12-21 10:31:41.8703+00', true),
	(3, 'msg_efdc8f46fb251bf039fad95985518cfc', 'domain.changed', '2026-12-21 10:31:42.107164+00', '{"registry":"example","object":{"type":"domain","name":"shop.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"D2-SBX"},{"field":"statuses","added":["inactive"]},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-12-21T10:31:42Z"},{"field":"registrant","to":"sh8013"},{"field":"grace_periods","added":["addPeriod"]}],"details":{"action":"create","reason":"action 2","source":"command","who":"cli:root"}}', '2026-12-21 10:31:42.107471+00', true),
	(4, 'msg_47c13e6045d1671b54f4e87514dde98a', 'action.done', '2026-12-21 10:31:42.107471+00', '{"registry":"example","object":{"type":"domain","name":"shop.example"},"details":{"actor":"cli:root","cl_trid":"EF-TVL7IT5SAYJTSYD67TVXP4ZKOX","code":"1000","id":"2","kind":"create","roid":"D2-SBX","sv_trid":"SBX-hpa8gjfggw-17"}}', '2026-12-21 10:31:42.107471+00', true),
	(5, 'msg_408948f85312550b1ee0bf41028fe7ea', 'network.changed', '2026-12-21 10:31:42.436409+00', '{"registry":"example","object":{"type":"network","name":"N3-SBX"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"N3-SBX"},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-12-21T10:31:42Z"},{"field":"contacts","added":["admin:sh8013"]},{"field":"range","to":"192.0.2.0-192.0.2.255"},{"field":"organization","to":"ORG-1"},{"field":"allocation_type","to":"assignment"},{"field":"reverse_dns","added":["192.0.2.0-192.0.2.255 ns1.example.net"]}],"details":{"action":"create","reason":"action 3","source":"command","who":"cli:root"}}', '2026-12-21 10:31:42.437189+00', true),
	(6, 'msg_bba57d023467fa72b68ad0ec7562d9e7', 'action.done', '2026-12-21 10:31:42.437189+00', '{"registry":"example","object":{"type":"network","name":"192.0.2.0-192.0.2.255"},"details":{"actor":"cli:root","cl_trid":"EF-K2J52SKKV4DIMQQ2NROGSGON6W","code":"1000","id":"3","kind":"create","roid":"N3-SBX","sv_trid":"SBX-hpa8gjfggw-23"}}', '2026-12-21 10:31:42.437189+00', true),
	(7, 'msg_815b9afcf02ccd9682e1733d0e3a7c30', 'host.changed', '2026-12-21 10:31:42.682504+00', '{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"H4-SBX"},{"field":"statuses","added":["ok"]},{"field":"sponsor","to":"ClientX"},{"field":"addresses","added":["192.0.2.1"]}],"details":{"action":"create","reason":"action 4","source":"command","who":"cli:root"}}', '2026-12-21 10:31:42.682797+00', true),
	(8, 'msg_6bf512e3d7b0b1817abf16cdd3f111ef', 'action.done', '2026-12-21 10:31:42.682797+00', '{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"details":{"actor":"cli:root","cl_trid":"EF-UOZCSI7G6ZPPPQ342RKMUS6RHD","code":"1000","id":"4","kind":"create","roid":"H4-SBX","sv_trid":"SBX-hpa8gjfggw-30"}}', '2026-12-21 10:31:42.682797+00', true),
	(9, 'msg_37a0b2e199efdbfcf7b77b7039621173', 'action.pending', '2026-12-21 10:31:42.972891+00', '{"registry":"example","object":{"type":"domain","name":"reviewed.example"},"details":{"actor":"cli:root","cl_trid":"EF-GXYGQX5FS3RKDUPM6M5C4XKOYW","code":"1001","id":"5","kind":"create","sv_trid":"SBX-hpa8gjfggw-36"}}', '2026-12-21 10:31:42.972891+00', true),
	(48, 'msg_4beebe8dc4fd234cf305c606dca89093', 'domain.changed', '2026-12-21 10:31:47.776236+00', '{"registry":"example","object":{"type":"domain","name":"due.example"},"changes":[{"field":"roid","to":"D16-SBX"},{"field":"statuses","added":["inactive"]},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-01-10T10:31:47Z"}],"details":{"action":"info","reason":"audit 1","source":"audit"}}', '2026-12-21 10:31:47.781276+00', true),
	(49, 'msg_f24ef87df1ed599c645abad141efc497', 'domain.changed', '2026-12-21 10:31:47.776643+00', '{"registry":"example","object":{"type":"domain","name":"barred.example"},"changes":[{"field":"roid","to":"D17-SBX"},{"field":"statuses","added":["inactive","serverRenewProhibited"]},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-01-10T10:31:47Z"}],"details":{"action":"info","reason":"audit 1","source":"audit"}}', '2026-12-21 10:31:47.781276+00', true),
	(52, 'msg_36825a7d21145f4313b2730517837877', 'renewal.blocked', '2026-12-21 10:31:48.107657+00', '{"registry":"example","object":{"type":"domain","name":"barred.example"},"details":{"actor":"eppflow","expiry_date":"2027-01-10","order":"2","reason":"it has the status serverRenewProhibited","years":"1"}}', '2026-12-21 10:31:48.107657+00', true),
	(47, 'msg_7144938a9c9d9ec0c4fdefa0cfb229dd', 'domain.changed', '2026-12-21 10:31:47.774356+00', '{"registry":"example","object":{"type":"domain","name":"asked.example"},"changes":[{"field":"roid","to":"D14-SBX"},{"field":"statuses","added":["pendingTransfer"]},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-12-21T10:31:46Z"},{"field":"name_servers","added":["ns1.example.net","ns2.example.net"]}],"details":{"action":"info","reason":"audit 1","source":"audit"}}', '2026-12-21 10:31:47.781276+00', true),
	(53, 'msg_2fd7de7287febd39693ba0a376f267e4', 'domain.changed', '2026-12-21 10:31:48.488139+00', '{"registry":"example","object":{"type":"domain","name":"shop.example"},"changes":[{"field":"expires_at","from":"2027-12-21T10:31:42Z","to":"2028-12-21T10:31:42Z"}],"details":{"action":"renew","reason":"order 3","source":"command","who":"cli:root"}}', '2026-12-21 10:31:48.488188+00', true),
	(54, 'msg_98d25edad85f1533bb0fafba26e2d1db', 'renewal.renewed', '2026-12-21 10:31:48.488188+00', '{"registry":"example","object":{"type":"domain","name":"shop.example"},"details":{"actor":"cli:root","currency":"USD","expiry_date":"2027-12-21","new_expires_at":"2028-12-21T10:31:42Z","order":"3","price":"10.00","years":"1"}}', '2026-12-21 10:31:48.488188+00', true),
	(55, 'msg_5fc6ccf4e4159cedfe242bb882206a5a', 'domain.changed', '2026-12-21 10:31:48.805198+00', '{"registry":"example","object":{"type":"domain","name":"shop.example"},"changes":[{"field":"grace_periods","added":["renewPeriod"],"removed":["addPeriod"]}],"details":{"action":"sync","source":"info"}}', '2026-12-21 10:31:48.805555+00', true),
	(56, 'msg_768904eec0f87a16145ab2e626b0ac83', 'host.changed', '2026-12-21 10:31:48.852984+00', '{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"changes":[{"field":"addresses","added":["192.0.2.2"],"removed":["192.0.2.1"]}],"details":{"action":"sync","source":"command","who":"cli:root"}}', '2026-12-21 10:31:48.853554+00', true),
	(10, 'msg_5fe0a87fd74c128dd8047ef3a1a83721', 'domain.changed', '2026-12-21 10:31:42.989014+00', '{"registry":"example","object":{"type":"domain","name":"reviewed.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"D5-SBX"},{"field":"statuses","added":["inactive","pendingCreate"]},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-12-21T10:31:42Z"},{"field":"grace_periods","added":["addPeriod"]}],"details":{"action":"create (pending)","reason":"action 5","source":"command","who":"cli:root"}}', '2026-12-21 10:31:42.989622+00', true),
	(11, 'msg_bec2492ed69d87f2bebc2beed564b9ae', 'domain.changed', '2026-12-21 10:31:43.02+00', '{"registry":"example","object":{"type":"domain","name":"locked.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"D6-SBX"}],"details":{"action":"update","reason":"URS Lock","source":"poll","who":"URS Admin"}}', '2026-12-21 10:31:43.122312+00', true),
	(12, 'msg_de1c937ae4e9f2d867b5b199a8d6059d', 'case.held', '2026-12-21 10:31:43.22458+00', '{"registry":"example","object":{"type":"domain","name":"locked.example"},"details":{"id":"1","kind":"urs","reference":"urs1"}}', '2026-12-21 10:31:43.122312+00', true),
	(13, 'msg_cd94727cf3ec7488eb15d66fd2b7112a', 'domain.changed', '2026-12-21 10:31:43.02+00', '{"registry":"example","object":{"type":"domain","name":"locked.example"},"changes":[{"field":"statuses","added":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"removed":["ok"]}],"details":{"action":"update","reason":"URS Lock","source":"poll","who":"URS Admin"}}', '2026-12-21 10:31:43.238654+00', true),
	(14, 'msg_40d490dbc2765d41217bcbfe836c38e1', 'domain.changed', '2026-12-21 10:31:43.02+00', '{"registry":"example","object":{"type":"domain","name":"freed.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"D9-SBX"}],"details":{"action":"update","reason":"URS Lock","source":"poll","who":"URS Admin"}}', '2026-12-21 10:31:43.238654+00', true),
	(15, 'msg_e867a489745154f9655312581cd4bf04', 'domain.changed', '2026-12-21 10:31:43.02+00', '{"registry":"example","object":{"type":"domain","name":"freed.example"},"changes":[{"field":"statuses","added":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"removed":["ok"]}],"details":{"action":"update","reason":"URS Lock","source":"poll","who":"URS Admin"}}', '2026-12-21 10:31:43.238654+00', true),
	(16, 'msg_8f091bc6b1aaa027f7f7f930d8a2fc0c', 'case.held', '2026-12-21 10:31:43.314483+00', '{"registry":"example","object":{"type":"domain","name":"freed.example"},"details":{"id":"2","kind":"urs","reference":"urs2"}}', '2026-12-21 10:31:43.238654+00', true),
	(17, 'msg_5623d55dab1880864dd6b6a3715cf07c', 'case.acknowledged', '2026-12-21 10:31:43.577001+00', '{"registry":"example","details":{"actor":"temporal:ops","id":"2","kind":"urs","reference":"urs2"}}', '2026-12-21 10:31:43.566385+00', true),
	(18, 'msg_ad03438477b3a2441cc1db451524d1c5', 'domain.changed', '2026-12-21 10:31:43.622+00', '{"registry":"example","object":{"type":"domain","name":"freed.example"},"changes":[{"field":"statuses","added":["ok"],"removed":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"]}],"details":{"action":"update","reason":"URS Rollback","source":"poll","who":"URS Admin"}}', '2026-12-21 10:31:43.70828+00', true),
	(19, 'msg_cb99ade5bdbe31f70da9619ae2205dfc', 'case.released', '2026-12-21 10:31:43.748967+00', '{"registry":"example","object":{"type":"domain","name":"freed.example"},"details":{"actor":"eppflow","id":"2","kind":"urs","reference":"urs2"}}', '2026-12-21 10:31:43.70828+00', true),
	(20, 'msg_20686f3f107937c90d716898710a985d', 'case.closed', '2026-12-21 10:31:43.750961+00', '{"registry":"example","details":{"actor":"eppflow","id":"2","kind":"urs","reference":"urs2"}}', '2026-12-21 10:31:43.70828+00', true),
	(21, 'msg_10191bc38b9b02f49bcd6b58702f985a', 'case.held', '2026-12-21 10:31:43.779897+00', '{"registry":"example","object":{"type":"domain","name":"disputed.example"},"details":{"id":"3","kind":"udrp","reference":"D1"}}', '2026-12-21 10:31:43.705611+00', true),
	(22, 'msg_e889d49e78cc9c762752628e8a89b32d', 'case.acknowledged', '2026-12-21 10:31:43.801043+00', '{"registry":"example","details":{"actor":"cli:root","id":"3","kind":"udrp","reference":"D1"}}', '2026-12-21 10:31:43.705611+00', true),
	(31, 'msg_8dfcbd4dfffab6e1677359fabd260236', 'domain.changed', '2026-12-21 10:31:44.667124+00', '{"registry":"example","object":{"type":"domain","name":"settled.example"},"changes":[{"field":"statuses","removed":["clientUpdateProhibited"]}],"details":{"action":"registrar lock","source":"command","who":"eppflow"}}', '2026-12-21 10:31:44.680537+00', true),
	(32, 'msg_37f3898051b4719dca5c56d3f1703906', 'domain.changed', '2026-12-21 10:31:44.698411+00', '{"registry":"example","object":{"type":"domain","name":"settled.example"},"changes":[{"field":"statuses","added":["ok"],"removed":["clientDeleteProhibited","clientTransferProhibited"]}],"details":{"action":"registrar lock","source":"command","who":"eppflow"}}', '2026-12-21 10:31:44.701694+00', true),
	(34, 'msg_27701108bfa4c8d2ae9b5fbce6c821e1', 'transfer.pending', '2026-12-21 10:31:45.442719+00', '{"registry":"example","object":{"type":"domain","name":"arrived.example"},"details":{"deadline":"2026-12-26T10:31:45Z","direction":"incoming","id":"2","other_registrar":"ClientY","status":"pending"}}', '2026-12-21 10:31:45.441532+00', true),
	(42, 'msg_f4d7cdffb723295352f72320d1f9e9af', 'transfer.completed', '2026-12-21 10:31:46.799392+00', '{"registry":"example","object":{"type":"domain","name":"left.example"},"details":{"deadline":"2026-12-26T10:31:46Z","decided_by":"temporal:ops","direction":"outgoing","id":"4","other_registrar":"ClientY","status":"clientApproved"}}', '2026-12-21 10:31:46.797708+00', true),
	(43, 'msg_c646854358dafdab23aa40c92164a4b4', 'domain.changed', '2026-12-21 10:31:46.751408+00', '{"registry":"example","object":{"type":"domain","name":"left.example"},"changes":[{"field":"state","from":"active","to":"transferred_away"},{"field":"sponsor","to":"ClientY"}],"details":{"action":"transfer (clientApproved)","source":"command","who":"temporal:ops"}}', '2026-12-21 10:31:46.797708+00', true),
	(45, 'msg_05a02bc1efd94f96b79a4f0f6646fef0', 'contact.changed', '2026-12-21 10:31:47.765107+00', '{"registry":"example","object":{"type":"contact","name":"sh8013"},"changes":[{"field":"statuses","added":["linked"]}],"details":{"action":"info","reason":"audit 1","source":"audit"}}', '2026-12-21 10:31:47.781276+00', true),
	(46, 'msg_9564ff45742ed06bc876711ab9031e1d', 'domain.changed', '2026-12-21 10:31:47.76601+00', '{"registry":"example","object":{"type":"domain","name":"shop.example"},"changes":[{"field":"subordinate_hosts","added":["ns1.shop.example"]}],"details":{"action":"info","reason":"audit 1","source":"audit"}}', '2026-12-21 10:31:47.781276+00', true),
	(23, 'msg_262a0b5013a9a9c87392dbb650628628', 'domain.changed', '2026-12-21 10:31:43.953168+00', '{"registry":"example","object":{"type":"domain","name":"disputed.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"D10-SBX"},{"field":"statuses","added":["ok"]},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-12-21T10:31:43Z"},{"field":"name_servers","added":["ns1.example.net","ns2.example.net"]}],"details":{"action":"registrar lock","source":"command","who":"eppflow"}}', '2026-12-21 10:31:43.954907+00', true),
	(24, 'msg_2476dd6e9b3b1b93bf8b22fb5b4c85a2', 'domain.changed', '2026-12-21 10:31:44.005815+00', '{"registry":"example","object":{"type":"domain","name":"disputed.example"},"changes":[{"field":"statuses","added":["clientDeleteProhibited","clientTransferProhibited","clientUpdateProhibited"],"removed":["ok"]}],"details":{"action":"registrar lock","source":"command","who":"eppflow"}}', '2026-12-21 10:31:44.007676+00', true),
	(25, 'msg_45157eb6f23a7136d050ef2b033230e0', 'case.held', '2026-12-21 10:31:44.216462+00', '{"registry":"example","object":{"type":"domain","name":"settled.example"},"details":{"id":"4","kind":"udrp","reference":"D2"}}', '2026-12-21 10:31:44.164983+00', true),
	(26, 'msg_1506129d1f6a22da0495dbbec18f8459', 'case.acknowledged', '2026-12-21 10:31:44.232845+00', '{"registry":"example","details":{"actor":"cli:root","id":"4","kind":"udrp","reference":"D2"}}', '2026-12-21 10:31:44.164983+00', true),
	(27, 'msg_f7738463412e23da88e96d9bedb534e6', 'domain.changed', '2026-12-21 10:31:44.344228+00', '{"registry":"example","object":{"type":"domain","name":"settled.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"D11-SBX"},{"field":"statuses","added":["ok"]},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-12-21T10:31:43Z"},{"field":"name_servers","added":["ns1.example.net","ns2.example.net"]}],"details":{"action":"registrar lock","source":"command","who":"eppflow"}}', '2026-12-21 10:31:44.347885+00', true),
	(28, 'msg_ddd6ed94e8e755747b5e316987c32a64', 'domain.changed', '2026-12-21 10:31:44.355388+00', '{"registry":"example","object":{"type":"domain","name":"settled.example"},"changes":[{"field":"statuses","added":["clientDeleteProhibited","clientTransferProhibited","clientUpdateProhibited"],"removed":["ok"]}],"details":{"action":"registrar lock","source":"command","who":"eppflow"}}', '2026-12-21 10:31:44.357054+00', true),
	(29, 'msg_3ec74cad2e9e6a686ee9d3613d57a575', 'case.released', '2026-12-21 10:31:44.518882+00', '{"registry":"example","object":{"type":"domain","name":"settled.example"},"details":{"actor":"cli:root","id":"4","kind":"udrp","reference":"D2"}}', '2026-12-21 10:31:44.511903+00', true),
	(30, 'msg_ac5d2f1b0451beaca24035ad15b5fd02', 'case.closed', '2026-12-21 10:31:44.531192+00', '{"registry":"example","details":{"actor":"cli:root","id":"4","kind":"udrp","reference":"D2"}}', '2026-12-21 10:31:44.511903+00', true),
	(33, 'msg_b5d5a6af09a3d8c4698c9f595b29a978', 'transfer.pending', '2026-12-21 10:31:45.082242+00', '{"registry":"example","object":{"type":"domain","name":"coming.example"},"details":{"deadline":"2026-12-26T10:31:45Z","direction":"incoming","id":"1","other_registrar":"ClientY","status":"pending"}}', '2026-12-21 10:31:45.080568+00', true),
	(35, 'msg_b19e1ed2ba72962eb5b12c1a95e767e8', 'domain.changed', '2026-12-21 10:31:45.576+00', '{"registry":"example","object":{"type":"domain","name":"arrived.example"},"changes":[{"field":"state","to":"active"},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2028-12-21T10:31:44Z"}],"details":{"action":"transfer (clientApproved)","reason":"Transfer approved.","source":"poll"}}', '2026-12-21 10:31:45.700362+00', true),
	(36, 'msg_37df992c82bd3d59d35e33ff8540a23f', 'transfer.completed', '2026-12-21 10:31:45.736572+00', '{"registry":"example","object":{"type":"domain","name":"arrived.example"},"details":{"deadline":"2026-12-26T10:31:45Z","direction":"incoming","id":"2","other_registrar":"ClientY","status":"clientApproved"}}', '2026-12-21 10:31:45.700362+00', true),
	(44, 'msg_c89567ab51aa3af49e8197a0583caaf5', 'domain.changed', '2026-12-21 10:31:46.796+00', '{"registry":"example","object":{"type":"domain","name":"left.example"},"changes":[{"field":"expires_at","to":"2028-12-21T10:31:46Z"}],"details":{"action":"transfer (clientApproved)","reason":"Transfer approved.","source":"poll"}}', '2026-12-21 10:31:46.844943+00', true),
	(50, 'msg_c832f314893e63feeeb7eee320be1bad', 'domain.changed', '2026-12-21 10:31:48.101897+00', '{"registry":"example","object":{"type":"domain","name":"due.example"},"changes":[{"field":"expires_at","from":"2027-01-10T10:31:47Z","to":"2028-01-10T10:31:47Z"}],"details":{"action":"renew","reason":"order 1","source":"command","who":"eppflow"}}', '2026-12-21 10:31:48.101974+00', true),
	(51, 'msg_1cc5faef0c572c9eaaa363f2136763d9', 'renewal.renewed', '2026-12-21 10:31:48.101974+00', '{"registry":"example","object":{"type":"domain","name":"due.example"},"details":{"actor":"eppflow","currency":"USD","expiry_date":"2027-01-10","new_expires_at":"2028-01-10T10:31:47Z","order":"1","price":"10.00","years":"1"}}', '2026-12-21 10:31:48.101974+00', true),
	(57, 'msg_8222bc0d7297c47f295fb5244535a3f4', 'sync.in_sync', '2026-12-21 10:31:48.864979+00', '{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"details":{"detail":"update host ns1.shop.example: add 192.0.2.2; remove 192.0.2.1","roid":"H4-SBX","stated_by":"cli:root"}}', '2026-12-21 10:31:48.864979+00', true),
	(58, 'msg_e01327a9e4528c0cb5b20a133bdc1b7f', 'host.changed', '2026-12-21 10:31:49.200929+00', '{"registry":"example","object":{"type":"host","name":"ns.example.net"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"H18-SBX"},{"field":"statuses","added":["ok"]},{"field":"sponsor","to":"ClientX"}],"details":{"action":"sync","source":"command","who":"cli:root"}}', '2026-12-21 10:31:49.202904+00', true),
	(59, 'msg_e9dcdf112121567f991cd636b035b494', 'sync.in_sync', '2026-12-21 10:31:49.207672+00', '{"registry":"example","object":{"type":"host","name":"ns.example.net"},"details":{"detail":"create host ns.example.net","roid":"H18-SBX","stated_by":"cli:root"}}', '2026-12-21 10:31:49.207672+00', true),
	(61, 'msg_b8e3b3b5cadc21e4b28fa342fbe2b4d1', 'sync.in_sync', '2026-12-21 10:31:49.22095+00', '{"registry":"example","object":{"type":"host","name":"ns2.shop.example"},"details":{"detail":"create host ns2.shop.example: add 192.0.2.3","roid":"H19-SBX","stated_by":"cli:root"}}', '2026-12-21 10:31:49.22095+00', true),
	(37, 'msg_46d48ec8cebb1e9a2d35fb495d83dca3', 'domain.changed', '2026-12-21 10:31:45.826669+00', '{"registry":"example","object":{"type":"domain","name":"arrived.example"},"changes":[{"field":"roid","to":"D13-SBX"},{"field":"statuses","added":["ok"]},{"field":"name_servers","added":["ns1.example.net","ns2.example.net"]},{"field":"grace_periods","added":["transferPeriod"]}],"details":{"action":"transfer in","reason":"transfer 2","source":"info","who":"cli:root"}}', '2026-12-21 10:31:45.828943+00', true),
	(38, 'msg_07e53413461d3ca8801e75c79bbc6f99', 'domain.changed', '2026-12-21 10:31:46.058+00', '{"registry":"example","object":{"type":"domain","name":"asked.example"},"changes":[{"field":"state","to":"active"}],"details":{"action":"transfer (pending)","reason":"Transfer requested.","source":"poll"}}', '2026-12-21 10:31:46.101584+00', true),
	(39, 'msg_26cb0349463960a9ea16764f1fa95149', 'domain.changed', '2026-12-21 10:31:46.058+00', '{"registry":"example","object":{"type":"domain","name":"left.example"},"changes":[{"field":"state","to":"active"}],"details":{"action":"transfer (pending)","reason":"Transfer requested.","source":"poll"}}', '2026-12-21 10:31:46.101584+00', true),
	(40, 'msg_550f2acd3c5043edba76e5fc5f9b8dcb', 'transfer.pending', '2026-12-21 10:31:46.112305+00', '{"registry":"example","object":{"type":"domain","name":"asked.example"},"details":{"deadline":"2026-12-26T10:31:46Z","direction":"outgoing","id":"3","other_registrar":"ClientY","status":"pending"}}', '2026-12-21 10:31:46.101584+00', true),
	(41, 'msg_f49adb7a5f1a6b6d446933d7a5bb7e27', 'transfer.pending', '2026-12-21 10:31:46.11862+00', '{"registry":"example","object":{"type":"domain","name":"left.example"},"details":{"deadline":"2026-12-26T10:31:46Z","direction":"outgoing","id":"4","other_registrar":"ClientY","status":"pending"}}', '2026-12-21 10:31:46.101584+00', true),
	(60, 'msg_c3b4d9b98c81f1c26795155f813f4217', 'host.changed', '2026-12-21 10:31:49.207066+00', '{"registry":"example","object":{"type":"host","name":"ns2.shop.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"H19-SBX"},{"field":"statuses","added":["ok"]},{"field":"sponsor","to":"ClientX"},{"field":"addresses","added":["192.0.2.3"]}],"details":{"action":"sync","source":"command","who":"cli:root"}}', '2026-12-21 10:31:49.207578+00', true),
	(62, 'msg_2eef6b54c81c046cdbb9022aa5f1e23c', 'host.changed', '2026-12-21 10:31:49.428+00', '{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"changes":[{"field":"addresses","added":["192.0.2.9"],"removed":["192.0.2.2"]}],"details":{"action":"update","reason":"Registry initiated update of host.","source":"poll","who":"Registry staff"}}', '2026-12-21 10:31:49.487469+00', true),
	(63, 'msg_af92bf44ea6521a81710d294d647d89f', 'domain.changed', '2026-12-21 10:31:49.612674+00', '{"registry":"example","object":{"type":"domain","name":"shop.example"},"changes":[{"field":"subordinate_hosts","added":["ns2.shop.example"]}],"details":{"action":"sync","source":"info"}}', '2026-12-21 10:31:49.615118+00', true),
	(64, 'msg_bdc61d294807c3f9b8fc0334769aa3f0', 'sync.drifted', '2026-12-21 10:31:49.636583+00', '{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"changes":[{"field":"addresses","added":["192.0.2.2"],"removed":["192.0.2.9"]}],"details":{"detail":"it would take addresses: added 192.0.2.2; removed 192.0.2.9","roid":"H4-SBX","stated_by":"cli:root"}}', '2026-12-21 10:31:49.636583+00', true);
INSERT INTO public.outbox_lanes VALUES
	('slack C0LEGAL', 8, '2026-12-21 10:31:49.453495+00', '2026-12-21 10:31:51.453495+00'),
	('temporal', 25, '2026-12-21 10:31:49.554833+00', '2026-12-21 10:31:49.554833+00'),
	('slack C0OPS', 6, '2026-12-21 10:31:50.943469+00', '2026-12-21 10:31:52.943469+00');
INSERT INTO public.rate_limits VALUES
	('example', '2026-12-21 10:31:50.09741+00');
INSERT INTO public.registry_status VALUES
	('example', true, '2026-12-21 10:31:41.322825+00', false, '', NULL, '2026-12-21 10:31:49.999812+00', '2026-12-21 10:31:49.518285+00', 0);
INSERT INTO public.renewal_run_items VALUES
	(1, 1, 13, 'domain', 'due.example', '2027-01-10', 'renewed', '10.00 USD', 1, true),
	(1, 2, 14, 'domain', 'barred.example', '2027-01-10', 'blocked', 'it has the status serverRenewProhibited', 2, NULL);
INSERT INTO public.renewal_runs OVERRIDING SYSTEM VALUE VALUES
	(1, '01a29828-4e03-7183-9e31-faab406c9c7e', 'example', false, 'cli:root', '', '2026-12-21 10:31:48.036632+00', '2026-12-21 10:31:48.138369+00');
INSERT INTO public.renewals OVERRIDING SYSTEM VALUE VALUES
	(1, 'example', 13, 'domain', 'due.example', '2027-01-10', '2027-01-10 10:31:47.246+00', 1, NULL, 'eppflow', 'renewed', NULL, 0, NULL, NULL, 1000, 'EF-WVQVJ7TAOZGGFTXMCTWHXNS3KM', 'SBX-hpa8gjfggw-148', '10.00', 'USD', '2028-01-10 10:31:47.246+00', '2026-12-21 10:31:48.098406+00', '2026-12-21 10:31:48.105913+00'),
	(2, 'example', 14, 'domain', 'barred.example', '2027-01-10', '2027-01-10 10:31:47.389+00', 1, NULL, 'eppflow', 'blocked', 'it has the status serverRenewProhibited', 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-12-21 10:31:48.104541+00', NULL),
	(3, 'example', 2, 'domain', 'shop.example', '2027-12-21', '2027-12-21 10:31:42.106+00', 1, NULL, 'cli:root', 'renewed', NULL, 0, NULL, NULL, 1000, 'EF-KJHG3USAPH2PIVZYMBFRM673RP', 'SBX-hpa8gjfggw-155', '10.00', 'USD', '2028-12-21 10:31:42.106+00', '2026-12-21 10:31:48.282918+00', '2026-12-21 10:31:48.491978+00');
INSERT INTO public.sync_run_items VALUES
	(1, 1, 'example', 2, NULL, 'in_sync', true, '{"registry":"example","object":{"type":"host","name":"ns.example.net"},"roid":"H18-SBX","state":"in_sync","commands":[{"verb":"create","object":{"type":"host","name":"ns.example.net"}}]}'),
	(1, 2, 'example', 3, NULL, 'in_sync', true, '{"registry":"example","object":{"type":"host","name":"ns2.shop.example"},"roid":"H19-SBX","state":"in_sync","commands":[{"verb":"create","object":{"type":"host","name":"ns2.shop.example"},"add":{"addresses":["192.0.2.3"]}}]}'),
	(2, 2, 'example', 1, NULL, 'drifted', false, '{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"roid":"H4-SBX","state":"drifted","detail":"it would take addresses: added 192.0.2.2; removed 192.0.2.9","departures":[{"field":"addresses","added":["192.0.2.2"],"removed":["192.0.2.9"]}]}');
INSERT INTO public.sync_runs OVERRIDING SYSTEM VALUE VALUES
	(1, NULL, false, 'cli:root', '2026-12-21 10:31:49.022212+00', '2026-12-21 10:31:49.279564+00', '{"failed": 0, "blocked": 0, "changed": 2, "drifted": 0, "planned": 0, "waiting": 0, "forgotten": 0, "unchanged": 0}'),
	(2, '01a29828-5532-72a2-949a-418e1c6e9820', false, 'eppflow', '2026-12-21 10:31:49.858245+00', '2026-12-21 10:31:49.990842+00', '{"failed": 0, "blocked": 0, "changed": 0, "drifted": 1, "planned": 0, "waiting": 0, "forgotten": 0, "unchanged": 2}');
INSERT INTO public.transfers OVERRIDING SYSTEM VALUE VALUES
	(1, 'example', 'domain', 'coming.example', '', 'incoming', 'pending', 'pending', 'ClientY', '2026-12-21 10:31:45.076+00', '2026-12-26 10:31:45.076+00', '', 'cli:root', 1, '', '', '\xcd62b045062b586e3ec296034ac6053becd3f20f2bd6b37c95a7ed026a0ff1da513a14ad3c2f247390795b4f8aef05807d844d7b24fb', NULL, '', '', '', NULL, '2026-12-21 10:31:44.914734+00', NULL, false),
	(2, 'example', 'domain', 'arrived.example', '', 'incoming', 'completed', 'clientApproved', 'ClientY', '2026-12-21 10:31:45.44+00', '2026-12-26 10:31:45.44+00', '', 'cli:root', 1, '', '', NULL, NULL, '', '', '', NULL, '2026-12-21 10:31:45.334101+00', '2026-12-21 10:31:45.726497+00', false),
	(3, 'example', 'domain', 'asked.example', '', 'outgoing', 'pending', 'pending', 'ClientY', '2026-12-21 10:31:46.058+00', '2026-12-26 10:31:46.058+00', '', '', 0, '', '', NULL, NULL, '', '', '', NULL, '2026-12-21 10:31:46.101584+00', NULL, false),
	(4, 'example', 'domain', 'left.example', '', 'outgoing', 'completed', 'clientApproved', 'ClientY', '2026-12-21 10:31:46.058+00', '2026-12-26 10:31:46.058+00', '', '', 0, '', '', NULL, NULL, 'approve', '', 'temporal:ops', '2026-12-21 10:31:46.520045+00', '2026-12-21 10:31:46.101584+00', '2026-12-21 10:31:46.798315+00', false);
INSERT INTO public.verdict_waits VALUES
	('EF-GXYGQX5FS3RKDUPM6M5C4XKOYW', 'example', 'SBX-hpa8gjfggw-36', '{"type":"Change","workflow_id":"domain-create/example/reviewed.example/5","subject":{"registry":"example","id":5},"summary":"The create of domain reviewed.example, asked by cli:root"}');
INSERT INTO public.wishes OVERRIDING SYSTEM VALUE VALUES
	(2, 'example', 'host', 'ns.example.net', '{"host": "ns.example.net", "type": "host"}', '\x006e732e6578616d706c652e6e6574', NULL, NULL, 1, 'cli:root', '2026-12-21 10:31:49.022212+00', 'H18-SBX', 'in_sync', '', '2026-12-21 10:31:49.927368+00', 0, '{"steps":1,"revision":1,"was_met":true,"pushes":["2026-12-21T10:31:49.189160451Z"],"outcome":{"registry":"example","object":{"type":"host","name":"ns.example.net"},"roid":"H18-SBX","state":"in_sync"}}', false),
	(3, 'example', 'host', 'ns2.shop.example', '{"host": "ns2.shop.example", "type": "host", "addresses": ["192.0.2.3"]}', '\x006e73322e73686f702e6578616d706c65', NULL, NULL, 1, 'cli:root', '2026-12-21 10:31:49.022212+00', 'H19-SBX', 'in_sync', '', '2026-12-21 10:31:49.929137+00', 0, '{"steps":1,"revision":1,"was_met":true,"pushes":["2026-12-21T10:31:49.19193961Z"],"outcome":{"registry":"example","object":{"type":"host","name":"ns2.shop.example"},"roid":"H19-SBX","state":"in_sync"}}', false),
	(1, 'example', 'host', 'ns1.shop.example', '{"host": "ns1.shop.example", "type": "host", "addresses": ["192.0.2.2"]}', '\x006e73312e73686f702e6578616d706c65', NULL, NULL, 1, 'cli:root', '2026-12-21 10:31:48.708878+00', 'H4-SBX', 'drifted', 'it would take addresses: added 192.0.2.2; removed 192.0.2.9', '2026-12-21 10:31:49.960438+00', 0, '{"steps":1,"revision":1,"was_met":true,"pushes":["2026-12-21T10:31:48.827920453Z"],"outcome":{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"roid":"H4-SBX","state":"drifted","detail":"it would take addresses: added 192.0.2.2; removed 192.0.2.9","departures":[{"field":"addresses","added":["192.0.2.2"],"removed":["192.0.2.9"]}]}}', false);
SELECT pg_catalog.setval('public.actions_id_seq', 5, true);
SELECT pg_catalog.setval('public.alert_items_position_seq', 14, true);
SELECT pg_catalog.setval('public.alerts_id_seq', 13, true);
SELECT pg_catalog.setval('public.audit_findings_number_seq', 1, false);
SELECT pg_catalog.setval('public.audits_id_seq', 1, true);
SELECT pg_catalog.setval('public.case_entries_id_seq', 15, true);
SELECT pg_catalog.setval('public.cases_id_seq', 4, true);
SELECT pg_catalog.setval('public.goose_db_version_id_seq', 12, true);
SELECT pg_catalog.setval('public.history_id_seq', 39, true);
SELECT pg_catalog.setval('public.message_numbers', 13, true);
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
ALTER TABLE ONLY public.arrivals
    ADD CONSTRAINT arrivals_pkey PRIMARY KEY (number);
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
    ADD CONSTRAINT messages_identity_registry_key UNIQUE (identity, registry);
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
CREATE INDEX domains_by_expiry ON public.domains USING btree (registry, expires_at);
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
CREATE INDEX messages_routine_frames ON public.messages USING btree (received_at) WHERE ((frame IS NOT NULL) AND (status = 'applied'::text) AND understood AND (NOT legal));
CREATE INDEX messages_sealed ON public.messages USING btree (number) WHERE (sealed_frame IS NOT NULL);
CREATE INDEX messages_unread ON public.messages USING btree (registry, number) WHERE (NOT understood);
CREATE INDEX networks_by_expiry ON public.networks USING btree (registry, expires_at);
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
