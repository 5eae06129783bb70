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
	(1, 'example', 'create', 'contact', 'sh8013', '', '{"auth_info":"generated","postal":{"name":"Ada","city":"Leeds","country":"GB"},"email":"ada@shop.example"}', NULL, 'cli:root', NULL, '\x80936bf20ffe6b0af62eef00a1b0ba8da95958b6744a7dfee59ca98381541dd0', 'done', '{}', false, 'EF-ZOMKWNBGPXKJ76DZXYWFYA2F2E', 'SBX-hpa8topnes-7', 1000, 'C1-SBX', '', '2026-12-21 10:44:36.455227+00', '2026-12-26 10:44:36.455227+00', NULL, '2026-12-21 10:44:36.550488+00', NULL, '2026-12-21 10:44:36.559534+00'),
	(2, 'example', 'create', 'domain', 'shop.example', '', '{"auth_info":"generated","years":1,"registrant":"sh8013"}', NULL, 'cli:root', NULL, '\x60fb190c60e4db1cd4f2716374c0ace8200431307ad63a30a5d6ccef93e770cc', 'done', '{}', false, 'EF-D263AJLK4DPHA54BARGTTV7XCR', 'SBX-hpa8topnes-13', 1000, 'D2-SBX', '', '2026-12-21 10:44:36.633279+00', '2026-12-26 10:44:36.633279+00', NULL, '2026-12-21 10:44:36.733123+00', NULL, '2026-12-21 10:44:36.740204+00'),
	(3, 'example', 'create', 'network', '192.0.2.0-192.0.2.255', '192.0.2.0-192.0.2.255', '{"add":{"contacts":[{"role":"admin","id":"sh8013"}],"reverse_dns":[{"range":"192.0.2.0-192.0.2.255","name_servers":["ns1.example.net"]}]},"organization":"ORG-1"}', NULL, 'cli:root', NULL, '\x86fc9c8a300ad2a1c067afe1c0eb7815f16a6371e380f158a14b9c42104a985e', 'done', '{}', false, 'EF-PU5AAPKFGV3RDH55DF56RD6MV2', 'SBX-hpa8topnes-18', 1000, 'N3-SBX', '', '2026-12-21 10:44:36.836048+00', '2026-12-26 10:44:36.836048+00', NULL, '2026-12-21 10:44:36.911318+00', NULL, '2026-12-21 10:44:36.917844+00'),
	(4, 'example', 'create', 'host', 'ns1.shop.example', '', '{"add":{"addresses":["192.0.2.1"]}}', NULL, 'cli:root', NULL, '\x631447d637192af68d6a2e2d3c3a5ccf11a08a58280f9daa47606ab16d198d27', 'done', '{}', false, 'EF-P7R2HYQYULBVPH2ZVKIKS7HJJE', 'SBX-hpa8topnes-25', 1000, 'H4-SBX', '', '2026-12-21 10:44:36.989587+00', '2026-12-26 10:44:36.989587+00', NULL, '2026-12-21 10:44:37.089521+00', NULL, '2026-12-21 10:44:37.093111+00'),
	(5, 'example', 'create', 'domain', 'reviewed.example', '', '{"auth_info":"generated","years":1}', NULL, 'cli:root', NULL, '\x13dfa96008ce75b5008e5d46fe959415f65ba6be03596f4eac50ae97adf5e14e', 'pending', '{}', true, 'EF-FSBNMCUIXURSHMDFILK4EKQDHN', 'SBX-hpa8topnes-30', 1001, 'D5-SBX', '', '2026-12-21 10:44:37.152237+00', '2026-12-26 10:44:37.152237+00', '2026-12-21 10:44:37.228909+00', '2026-12-21 10:44:37.234722+00', NULL, NULL);
INSERT INTO public.alert_deliveries VALUES
	(1, 'slack', '2026-12-21 10:44:37.560329+00', 2, '2026-12-21 10:44:37.560329+00', 'C0LEGAL', '1797849877.000001', NULL, 0, NULL, NULL),
	(2, 'slack', '2026-12-21 10:44:37.604445+00', 2, '2026-12-21 10:44:37.604445+00', 'C0LEGAL', '1797849877.000002', NULL, 0, NULL, NULL),
	(3, 'slack', '2026-12-21 10:44:37.879293+00', 1, '2026-12-21 10:44:37.879293+00', 'C0LEGAL', '1797849877.000003', NULL, 0, NULL, NULL),
	(4, 'slack', '2026-12-21 10:44:38.601968+00', 3, '2026-12-21 10:44:38.601968+00', 'C0LEGAL', '1797849878.000004', '1797849877.000002', 0, NULL, NULL),
	(5, 'slack', '2026-12-21 10:44:39.583585+00', 1, '2026-12-21 10:44:39.583585+00', 'C0LEGAL', '1797849879.000005', '1797849877.000002', 0, NULL, NULL),
	(8, 'slack', '2026-12-21 10:44:39.764855+00', 1, '2026-12-21 10:44:39.764855+00', 'C0OPS', '1797849879.000006', NULL, 0, NULL, NULL),
	(9, 'slack', '2026-12-21 10:44:39.849253+00', 2, '2026-12-21 10:44:39.849253+00', 'C0OPS', '1797849879.000007', NULL, 0, NULL, NULL),
	(10, 'slack', '2026-12-21 10:44:40.485487+00', 1, '2026-12-21 10:44:40.485487+00', 'C0OPS', '1797849880.000008', NULL, 0, NULL, NULL),
	(6, 'slack', '2026-12-21 10:44:40.576891+00', 1, '2026-12-21 10:44:40.576891+00', 'C0LEGAL', '1797849880.000009', NULL, 0, NULL, NULL),
	(11, 'slack', '2026-12-21 10:44:40.808144+00', 1, '2026-12-21 10:44:40.808144+00', 'C0OPS', '1797849880.000010', NULL, 0, NULL, NULL),
	(7, 'slack', '2026-12-21 10:44:41.576873+00', 1, '2026-12-21 10:44:41.576873+00', 'C0LEGAL', '1797849881.000011', '1797849880.000009', 0, NULL, NULL),
	(12, 'slack', '2026-12-21 10:44:41.789489+00', 1, '2026-12-21 10:44:41.789489+00', 'C0OPS', '1797849881.000012', NULL, 0, NULL, NULL);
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
	(1, 'case/1/legal_action/1/12315967', '\x1dadb5fc3e52ae0e2521c5dfd8203fc34046eb709419cd6a3e5e6e99f11ee5cf', false, 'legal_action', 'legal', 'example', 'legal-case/example/urs1', true, '{"kind":"legal_action","channel":"legal","registry":"example","key":"case/1/legal_action/1/12315967","thread":"legal-case/example/urs1","title":"URS case urs1: URS Lock","text":"Registry initiated update of domain.","facts":[{"name":"Action","value":"update"},{"name":"Case","value":"urs1 (urs)"},{"name":"Who","value":"URS Admin"},{"name":"Why","value":"URS Lock"},{"name":"When","value":"2026-12-21T10:44:37Z"},{"name":"Rule","value":"case type is urs"}],"advice":"Acknowledge this to stop the reminders. Tell the registrant, and change nothing. The case closes by itself when the registry rolls the URS back. While it is held, an object is renewed but not transferred away, deleted or synced. To end that: eppflow case close --registry example urs1","workflow_id":"legal-case/example/urs1","buttons":[{"label":"Acknowledge","action":"case.acknowledge","value":"1"}]}', NULL, '2026-12-21 10:44:37.408254+00', '2026-12-21 10:44:37.408254+00', 2, NULL),
	(2, 'case/2/legal_action/1/12315967', '\xc487df2517c46da9b32053e7ce3e9ce3db8132b20a2e958d039066cc4c98123a', false, 'legal_action', 'legal', 'example', 'legal-case/example/urs2', true, '{"kind":"legal_action","channel":"legal","registry":"example","key":"case/2/legal_action/1/12315967","thread":"legal-case/example/urs2","title":"URS case urs2: URS Lock","text":"Registry initiated update of domain.","facts":[{"name":"Action","value":"update"},{"name":"Case","value":"urs2 (urs)"},{"name":"Who","value":"URS Admin"},{"name":"Why","value":"URS Lock"},{"name":"When","value":"2026-12-21T10:44:37Z"},{"name":"Rule","value":"case type is urs"}],"advice":"Acknowledge this to stop the reminders. Tell the registrant, and change nothing. The case closes by itself when the registry rolls the URS back. While it is held, an object is renewed but not transferred away, deleted or synced. To end that: eppflow case close --registry example urs2","workflow_id":"legal-case/example/urs2","buttons":[{"label":"Acknowledge","action":"case.acknowledge","value":"2"}]}', 'Acknowledged by temporal:ops', '2026-12-21 10:44:37.408254+00', '2026-12-21 10:44:37.467629+00', 3, '2026-12-21 10:44:37.696789+00'),
	(3, 'case/3/case_entered/1797849877821781', '\x845e8fd626ddcdf9a2d759c4dd2aca3755fd8c64291d8491004d200b9195dd2e', false, 'case_entered', 'legal', 'example', 'legal-case/example/D1', false, '{"kind":"case_entered","channel":"legal","registry":"example","key":"case/3/case_entered/1797849877821781","thread":"legal-case/example/D1","title":"UDRP case D1: entered by cli:root","facts":[{"name":"Registrar lock due","value":"2026-12-23T10:44:37Z"}],"advice":"Nothing now. These are held until: eppflow case close --registry example D1","workflow_id":"legal-case/example/D1"}', NULL, '2026-12-21 10:44:37.797053+00', '2026-12-21 10:44:37.797053+00', 1, NULL),
	(7, 'case/4/case_closed/1797849878363289', '\x5bf825e463891a7eb6d0b339df652a87e122f958cbd91384f870aa8355fa63ef', false, 'case_closed', 'legal', 'example', 'legal-case/example/D2', false, '{"kind":"case_closed","channel":"legal","registry":"example","key":"case/4/case_closed/1797849878363289","thread":"legal-case/example/D2","title":"UDRP case D2: closed","facts":[{"name":"Closed by","value":"cli:root"}],"workflow_id":"legal-case/example/D2"}', NULL, '2026-12-21 10:44:38.356289+00', '2026-12-21 10:44:38.356289+00', 1, NULL),
	(4, 'case/2/legal_action/2/3d6f4a6a', '\x148c141d3c7359a7a33df3ab76372839a854a89902a379a5833cd404a42712be', false, 'legal_action', 'legal', 'example', 'legal-case/example/urs2', true, '{"kind":"legal_action","channel":"legal","registry":"example","key":"case/2/legal_action/2/3d6f4a6a","thread":"legal-case/example/urs2","title":"URS case urs2: URS Rollback","text":"Registry initiated update of domain.","facts":[{"name":"Action","value":"update"},{"name":"Case","value":"urs2 (urs)"},{"name":"Who","value":"URS Admin"},{"name":"Why","value":"URS Rollback"},{"name":"When","value":"2026-12-21T10:44:37Z"},{"name":"Rule","value":"case type is urs"}],"advice":"Acknowledge this to stop the reminders. Tell the registrant, and change nothing. The case closes by itself when the registry rolls the URS back. While it is held, an object is renewed but not transferred away, deleted or synced. To end that: eppflow case close --registry example urs2","workflow_id":"legal-case/example/urs2","buttons":[{"label":"Acknowledge","action":"case.acknowledge","value":"2"}]}', 'Closed by eppflow', '2026-12-21 10:44:37.833471+00', '2026-12-21 10:44:37.833471+00', 3, NULL),
	(5, 'case/2/case_closed/1797849877906965', '\x1235a148f41cd320e3c0e1ddec06a538f1e0ed06648a0f12654e9d873b4587b5', false, 'case_closed', 'legal', 'example', 'legal-case/example/urs2', false, '{"kind":"case_closed","channel":"legal","registry":"example","key":"case/2/case_closed/1797849877906965","thread":"legal-case/example/urs2","title":"URS case urs2: closed","text":"the registry rolled the URS back","facts":[{"name":"Closed by","value":"eppflow"}],"workflow_id":"legal-case/example/urs2"}', NULL, '2026-12-21 10:44:37.833471+00', '2026-12-21 10:44:37.833471+00', 1, NULL),
	(6, 'case/4/case_entered/1797849878107901', '\x1b2c995fac87e7d77f95d69edbe8d024c3310bbbf422be2f6f6b3cc49b87423a', false, 'case_entered', 'legal', 'example', 'legal-case/example/D2', false, '{"kind":"case_entered","channel":"legal","registry":"example","key":"case/4/case_entered/1797849878107901","thread":"legal-case/example/D2","title":"UDRP case D2: entered by cli:root","facts":[{"name":"Registrar lock due","value":"2026-12-23T10:44:38Z"}],"advice":"Nothing now. These are held until: eppflow case close --registry example D2","workflow_id":"legal-case/example/D2"}', NULL, '2026-12-21 10:44:38.088696+00', '2026-12-21 10:44:38.088696+00', 1, NULL),
	(8, 'transfer/3/transfer_decision', '\xe80e031b553aa1d32d010e672f391f3fd3dbba3d8261f4954eedeafa41dcae5e', false, 'transfer_decision', 'operations', 'example', 'transfer-out/example/asked.example/3', true, '{"kind":"transfer_decision","channel":"operations","registry":"example","key":"transfer/3/transfer_decision","thread":"transfer-out/example/asked.example/3","title":"Another registrar asks for domain asked.example","text":"If nobody decides by 2026-12-26T10:44:39Z, the registry will approve it and asked.example will leave.","facts":[{"name":"Other registrar","value":"ClientY"},{"name":"Requested","value":"2026-12-21T10:44:39Z"}],"advice":"Check that the holder wants it. Then press a button, or run: eppflow transfer approve --registry example asked.example, or: eppflow transfer reject --reason REASON --registry example asked.example","workflow_id":"transfer-out/example/asked.example/3","buttons":[{"label":"Approve","action":"transfer.approve","value":"3","confirm":"Let asked.example go? This cannot be undone."},{"label":"Reject because…","action":"transfer.reject","value":"3","choices":[{"name":"holder_objection","value":"The holder objects"},{"name":"fraud","value":"Evidence of fraud"},{"name":"identity_dispute","value":"The holder''s identity is disputed"},{"name":"unpaid","value":"A registration period is unpaid"},{"name":"recently_created","value":"Within 60 days of creation"},{"name":"recently_transferred","value":"Within 60 days of a transfer"},{"name":"registrant_lock","value":"The lock after a change of registrant"},{"name":"transfer_dispute","value":"A transfer dispute is pending"},{"name":"udrp","value":"A UDRP is pending"},{"name":"urs","value":"A URS is pending or in force"},{"name":"court_order","value":"A court order"}]}]}', NULL, '2026-12-21 10:44:39.752874+00', '2026-12-21 10:44:39.752874+00', 1, NULL),
	(11, 'renewal-digest/1', '\xd1390236c9d65a8aedd4888bc002c70b8ef9ab337cbb3e3fc007067c4828f86b', false, 'renewal_digest', 'operations', 'example', NULL, false, '{"kind":"renewal_digest","channel":"operations","registry":"example","key":"renewal-digest/1","title":"Renewals at example: 1 blocked, 1 renewed","advice":"List all with: eppflow renew report 1","workflow_id":"renewal-sweep/example"}', NULL, '2026-12-21 10:44:40.691142+00', '2026-12-21 10:44:40.691142+00', 1, NULL),
	(12, 'sync_digest/1', '\xe62b0c8f11660583bdb6c4ed1e1a8dc3d538b462274cc54c1bff8936e830c54c', false, 'sync_digest', 'operations', '', NULL, false, '{"kind":"sync_digest","channel":"operations","key":"sync_digest/1","title":"Host and network sync: 2 changed","facts":[{"name":"Started by","value":"cli:root"}],"workflow_id":"sync-run/1"}', NULL, '2026-12-21 10:44:41.591968+00', '2026-12-21 10:44:41.591968+00', 1, NULL),
	(9, 'transfer/4/transfer_decision', '\x20effd12d1ddc57f20ef0a305a1616b56ba0216335ad12d42cdd0247941f453a', false, 'transfer_decision', 'operations', 'example', 'transfer-out/example/left.example/4', true, '{"kind":"transfer_decision","channel":"operations","registry":"example","key":"transfer/4/transfer_decision","thread":"transfer-out/example/left.example/4","title":"Another registrar asks for domain left.example","text":"If nobody decides by 2026-12-26T10:44:39Z, the registry will approve it and left.example will leave.","facts":[{"name":"Other registrar","value":"ClientY"},{"name":"Requested","value":"2026-12-21T10:44:39Z"}],"advice":"Check that the holder wants it. Then press a button, or run: eppflow transfer approve --registry example left.example, or: eppflow transfer reject --reason REASON --registry example left.example","workflow_id":"transfer-out/example/left.example/4","buttons":[{"label":"Approve","action":"transfer.approve","value":"4","confirm":"Let left.example go? This cannot be undone."},{"label":"Reject because…","action":"transfer.reject","value":"4","choices":[{"name":"holder_objection","value":"The holder objects"},{"name":"fraud","value":"Evidence of fraud"},{"name":"identity_dispute","value":"The holder''s identity is disputed"},{"name":"unpaid","value":"A registration period is unpaid"},{"name":"recently_created","value":"Within 60 days of creation"},{"name":"recently_transferred","value":"Within 60 days of a transfer"},{"name":"registrant_lock","value":"The lock after a change of registrant"},{"name":"transfer_dispute","value":"A transfer dispute is pending"},{"name":"udrp","value":"A UDRP is pending"},{"name":"urs","value":"A URS is pending or in force"},{"name":"court_order","value":"A court order"}]}]}', 'Approved by temporal:ops', '2026-12-21 10:44:39.800384+00', '2026-12-21 10:44:39.800384+00', 2, NULL),
	(10, 'audit/1', '\xbd0bbc2921ce963d4738cfd4c5deb73ee1316e02e1fb2470d6c2ee59faa1dd35', false, 'audit_digest', 'operations', 'example', NULL, false, '{"kind":"audit_digest","channel":"operations","registry":"example","key":"audit/1","title":"Audit of example: 13 of 13 checked, 0 drifted","workflow_id":"audit/example"}', NULL, '2026-12-21 10:44:40.460261+00', '2026-12-21 10:44:40.460261+00', 1, NULL),
	(13, 'sync_drift/example/1797849600', '\x4d9092b950d0abcf2623c6db97e61c110558edb43c99f4091902d752399efef3', false, 'sync_drift', 'operations', 'example', NULL, false, '{"kind":"sync_drift","channel":"operations","registry":"example","key":"sync_drift/example/1797849600","title":"Hosts or networks are no longer as stated","advice":"\"eppflow host sync list\" and \"eppflow network sync list\" show how each stands. State a wish again to push it, or forget it to accept what the registry has."}', NULL, '2026-12-21 10:44:41.806348+00', '2026-12-21 10:44:41.806348+00', 1, '2026-12-21 10:44:41.806348+00'),
	(14, 'sync_digest/2', '\xe7b38b802321168be8973ee1a42ea0c329810e29bb92eaf8158ece77fc8fb427', false, 'sync_digest', 'operations', 'example', NULL, false, '{"kind":"sync_digest","channel":"operations","registry":"example","key":"sync_digest/2","title":"Host and network sync: 1 drifted, 2 already in sync","facts":[{"name":"Started by","value":"eppflow"}],"advice":"\"eppflow host sync list\" and \"eppflow network sync list\" show how each stands. State a wish again to push it, or forget it to accept what the registry has.","workflow_id":"sync/example-2026-12-21T10:44:41Z"}', NULL, '2026-12-21 10:44:42.140891+00', '2026-12-21 10:44:42.140891+00', 1, '2026-12-21 10:44:42.140891+00');
INSERT INTO public.arrivals VALUES
	(13, 'example', '2026-12-21 10:44:42.826459+00', '\xcd62b045062b586e2e51d97cc083301f49e94df843aec10b7633ccf25da830ea1c058326aced8bd964be86a8f0a7588c08e892dfc2d03fcc4521b33e07285f6c40afd3890c39411d11e79b03564799fb65e24ad0810b19446cb4daa533f79139e6f42b8ec6822ec7377362c39891e1fd2e5abd80ee3aae5612955fdb91fd8b45257f09c2db5757664095c44f418d584b2d9e25c515b708db1dd983edaef395c4e4f21569038703c8eac241a1227aa4380678040cc6019ecc9bfccba0761dd71840e6d6d2b991d2490aed3c722e83aea4f39c1a03198ba722f804d963d1df84105b793ce1f18b1099eebcbc');
INSERT INTO public.audits OVERRIDING SYSTEM VALUE VALUES
	(1, 'example', 'cli:root', 'audit/example', '01a29834-1737-702f-b50a-dc2d5dc56673', '2026-12-21 10:44:40.395804+00', '2026-12-21 11:44:40.395804+00', '2026-12-21 10:44:40.460321+00', 0.1, 'complete', '', '{"drifted": 0, "objects": {"host": {"total": 1, "failed": 0, "checked": 1, "missing": 0}, "domain": {"total": 10, "failed": 0, "checked": 10, "missing": 0}, "contact": {"total": 1, "failed": 0, "checked": 1, "missing": 0}, "network": {"total": 1, "failed": 0, "checked": 1, "missing": 0}}, "findings": {}}', '2026-12-21 10:44:40.028857+00', '{"object_id": 11, "checked_at": "2026-12-21T10:44:40.028857Z"}', 2);
INSERT INTO public.case_entries OVERRIDING SYSTEM VALUE VALUES
	(1, 1, 'f770c168daafd454c5791090dec868a0', '1/12315967', '2026-12-21 10:44:37.292+00', '{1,2}', '{"at":"2026-12-21T10:44:37.292Z","object":{"type":"domain","name":"locked.example"},"source":"poll","action":"update","who":"URS Admin","reason":"URS Lock","rule":"case type is urs","changes":[{"field":"statuses","added":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"removed":["ok"]}],"before":{"roid":"D6-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T10:44:37.292Z","expires_at":"2027-12-21T10:44:37.292Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]},"after":{"roid":"D6-SBX","statuses":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T10:44:37.292Z","updated_at":"2026-12-21T10:44:37.292Z","expires_at":"2027-12-21T10:44:37.292Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]},"messages":[1,2]}', '2026-12-21 10:44:37.408254+00'),
	(2, 2, '8ce02565fd09418bfbc3e0c46d2bc280', '1/12315967', '2026-12-21 10:44:37.292+00', '{3,4}', '{"at":"2026-12-21T10:44:37.292Z","object":{"type":"domain","name":"freed.example"},"source":"poll","action":"update","who":"URS Admin","reason":"URS Lock","rule":"case type is urs","changes":[{"field":"statuses","added":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"removed":["ok"]}],"before":{"roid":"D9-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T10:44:37.292Z","expires_at":"2027-12-21T10:44:37.292Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]},"after":{"roid":"D9-SBX","statuses":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T10:44:37.292Z","updated_at":"2026-12-21T10:44:37.292Z","expires_at":"2027-12-21T10:44:37.292Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]},"messages":[3,4]}', '2026-12-21 10:44:37.408254+00'),
	(3, 2, '', '', '2026-12-21 10:44:37.697576+00', '{}', '{"at":"2026-12-21T10:44:37.697576Z","source":"operator","action":"acknowledged","who":"temporal:ops"}', '2026-12-21 10:44:37.696789+00'),
	(4, 3, '', '', '2026-12-21 10:44:37.80435+00', '{}', '{"at":"2026-12-21T10:44:37.80435Z","object":{"type":"domain","name":"disputed.example"},"source":"operator","action":"entered","who":"cli:root"}', '2026-12-21 10:44:37.797053+00'),
	(5, 3, '', '', '2026-12-21 10:44:37.826908+00', '{}', '{"at":"2026-12-21T10:44:37.826908Z","source":"operator","action":"acknowledged","who":"cli:root"}', '2026-12-21 10:44:37.797053+00'),
	(6, 2, '6cdbba8880c716f1490cf333b81d1702', '2/3d6f4a6a', '2026-12-21 10:44:37.735+00', '{5,6}', '{"at":"2026-12-21T10:44:37.735Z","object":{"type":"domain","name":"freed.example"},"source":"poll","action":"update","who":"URS Admin","reason":"URS Rollback","rule":"case type is urs","changes":[{"field":"statuses","added":["ok"],"removed":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"]}],"before":{"roid":"D9-SBX","statuses":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T10:44:37.292Z","updated_at":"2026-12-21T10:44:37.292Z","expires_at":"2027-12-21T10:44:37.292Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]},"after":{"roid":"D9-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T10:44:37.292Z","updated_at":"2026-12-21T10:44:37.735Z","expires_at":"2027-12-21T10:44:37.292Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]},"messages":[5,6]}', '2026-12-21 10:44:37.833471+00'),
	(7, 2, '', '', '2026-12-21 10:44:37.899836+00', '{}', '{"at":"2026-12-21T10:44:37.899836Z","object":{"type":"domain","name":"freed.example"},"source":"operator","action":"released","who":"eppflow","reason":"the registry rolled the URS back"}', '2026-12-21 10:44:37.833471+00'),
	(8, 2, '', '', '2026-12-21 10:44:37.906965+00', '{}', '{"at":"2026-12-21T10:44:37.906965Z","source":"operator","action":"closed","who":"eppflow","reason":"the registry rolled the URS back"}', '2026-12-21 10:44:37.833471+00'),
	(9, 3, '', '', '2026-12-21 10:44:37.965114+00', '{}', '{"at":"2026-12-21T10:44:37.965114Z","object":{"type":"domain","name":"disputed.example"},"source":"command","action":"registrar lock set","after":{"roid":"D10-SBX","statuses":["clientDeleteProhibited","clientTransferProhibited","clientUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T10:44:37.292Z","updated_at":"2026-12-21T10:44:37.955Z","expires_at":"2027-12-21T10:44:37.292Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}', '2026-12-21 10:44:37.964085+00'),
	(10, 4, '', '', '2026-12-21 10:44:38.094442+00', '{}', '{"at":"2026-12-21T10:44:38.094442Z","object":{"type":"domain","name":"settled.example"},"source":"operator","action":"entered","who":"cli:root"}', '2026-12-21 10:44:38.088696+00'),
	(11, 4, '', '', '2026-12-21 10:44:38.112195+00', '{}', '{"at":"2026-12-21T10:44:38.112195Z","source":"operator","action":"acknowledged","who":"cli:root"}', '2026-12-21 10:44:38.088696+00'),
	(12, 4, '', '', '2026-12-21 10:44:38.198487+00', '{}', '{"at":"2026-12-21T10:44:38.198487Z","object":{"type":"domain","name":"settled.example"},"source":"command","action":"registrar lock set","after":{"roid":"D11-SBX","statuses":["clientDeleteProhibited","clientTransferProhibited","clientUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T10:44:37.292Z","updated_at":"2026-12-21T10:44:38.19Z","expires_at":"2027-12-21T10:44:37.292Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}', '2026-12-21 10:44:38.197311+00'),
	(13, 4, '', '', '2026-12-21 10:44:38.359489+00', '{}', '{"at":"2026-12-21T10:44:38.359489Z","object":{"type":"domain","name":"settled.example"},"source":"operator","action":"released","who":"cli:root"}', '2026-12-21 10:44:38.356289+00'),
	(14, 4, '', '', '2026-12-21 10:44:38.363289+00', '{}', '{"at":"2026-12-21T10:44:38.363289Z","source":"operator","action":"closed","who":"cli:root"}', '2026-12-21 10:44:38.356289+00'),
	(15, 4, '', '', '2026-12-21 10:44:38.451716+00', '{}', '{"at":"2026-12-21T10:44:38.451716Z","object":{"type":"domain","name":"settled.example"},"source":"command","action":"registrar lock lifted","after":{"roid":"D11-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T10:44:37.292Z","updated_at":"2026-12-21T10:44:38.443Z","expires_at":"2027-12-21T10:44:37.292Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}', '2026-12-21 10:44:38.449774+00');
INSERT INTO public.case_objects VALUES
	(1, 'domain', 'locked.example', 6, 'locked', '2026-12-21 10:44:37.292+00', 1, NULL, NULL, 'none', NULL, '', '[]', false, 0),
	(2, 'domain', 'freed.example', 7, 'rolled_back', '2026-12-21 10:44:37.735+00', 2, '2026-12-21 10:44:37.898869+00', NULL, 'none', NULL, '', '[]', false, 0),
	(3, 'domain', 'disputed.example', NULL, 'notified', NULL, 0, NULL, NULL, 'set', '2026-12-23 10:44:37.796943+00', '', '["clientDeleteProhibited", "clientTransferProhibited", "clientUpdateProhibited"]', false, 1),
	(4, 'domain', 'settled.example', NULL, 'notified', NULL, 0, '2026-12-21 10:44:38.358356+00', NULL, 'lifted', '2026-12-23 10:44:38.088434+00', '', '[]', false, 3);
INSERT INTO public.cases OVERRIDING SYSTEM VALUE VALUES
	(1, 'example', 'urs1', 'urs', '2026-12-21 10:44:37.408254+00', 'eppflow', '2026-12-21 10:44:37.429724+00', '1/12315967', NULL, NULL, '', NULL, '', ''),
	(3, 'example', 'D1', 'udrp', '2026-12-21 10:44:37.797053+00', 'cli:root', '2026-12-21 10:44:37.797053+00', '', NULL, '2026-12-21 10:44:37.826909+00', 'cli:root', NULL, '', ''),
	(2, 'example', 'urs2', 'urs', '2026-12-21 10:44:37.408254+00', 'eppflow', '2026-12-21 10:44:37.882159+00', '2/3d6f4a6a', NULL, NULL, '', '2026-12-21 10:44:37.906965+00', 'eppflow', 'the registry rolled the URS back'),
	(4, 'example', 'D2', 'udrp', '2026-12-21 10:44:38.088696+00', 'cli:root', '2026-12-21 10:44:38.088696+00', '', NULL, '2026-12-21 10:44:38.112195+00', 'cli:root', '2026-12-21 10:44:38.363289+00', 'cli:root', '');
INSERT INTO public.commands VALUES
	('EF-ZOMKWNBGPXKJ76DZXYWFYA2F2E', 'example', 'action/1', 1, 'create', 'contact', 'sh8013', 'cli:root', 'succeeded', 1000, 'SBX-hpa8topnes-7', '', '2026-12-21 10:44:36.545372+00', '2026-12-21 10:44:37.548437+00', '2026-12-21 10:44:36.548437+00'),
	('EF-D263AJLK4DPHA54BARGTTV7XCR', 'example', 'action/2', 1, 'create', 'domain', 'shop.example', 'cli:root', 'succeeded', 1000, 'SBX-hpa8topnes-13', '', '2026-12-21 10:44:36.728387+00', '2026-12-21 10:44:37.731521+00', '2026-12-21 10:44:36.731521+00'),
	('EF-PU5AAPKFGV3RDH55DF56RD6MV2', 'example', 'action/3', 1, 'create', 'network', '192.0.2.0-192.0.2.255', 'cli:root', 'succeeded', 1000, 'SBX-hpa8topnes-18', '', '2026-12-21 10:44:36.908432+00', '2026-12-21 10:44:37.910017+00', '2026-12-21 10:44:36.910017+00'),
	('EF-P7R2HYQYULBVPH2ZVKIKS7HJJE', 'example', 'action/4', 1, 'create', 'host', 'ns1.shop.example', 'cli:root', 'succeeded', 1000, 'SBX-hpa8topnes-25', '', '2026-12-21 10:44:37.086185+00', '2026-12-21 10:44:38.087769+00', '2026-12-21 10:44:37.087769+00'),
	('EF-FSBNMCUIXURSHMDFILK4EKQDHN', 'example', 'action/5', 1, 'create', 'domain', 'reviewed.example', 'cli:root', 'succeeded', 1001, 'SBX-hpa8topnes-30', '', '2026-12-21 10:44:37.226923+00', '2026-12-21 10:44:38.227909+00', '2026-12-21 10:44:37.227909+00'),
	('EF-FR42VJ4BXPO6E4V2TF77RQXMPS', 'example', 'case/3/disputed.example/0', 1, 'registrar lock', 'domain', 'disputed.example', 'eppflow', 'succeeded', 1000, 'SBX-hpa8topnes-55', '', '2026-12-21 10:44:37.955062+00', '2026-12-21 10:44:38.955908+00', '2026-12-21 10:44:37.955908+00'),
	('EF-C43MKGP2R2DJX5HPBWGHBPW5M7', 'example', 'case/4/settled.example/0', 1, 'registrar lock', 'domain', 'settled.example', 'eppflow', 'succeeded', 1000, 'SBX-hpa8topnes-60', '', '2026-12-21 10:44:38.188457+00', '2026-12-21 10:44:39.190572+00', '2026-12-21 10:44:38.190572+00'),
	('EF-DHV4IFEG4TI6T2YS2FR4QNBAVU', 'example', 'case/4/settled.example/1', 1, 'registrar lock', 'domain', 'settled.example', 'eppflow', 'succeeded', 1000, 'SBX-hpa8topnes-65', '', '2026-12-21 10:44:38.430096+00', '2026-12-21 10:44:39.430932+00', '2026-12-21 10:44:38.430932+00'),
	('EF-HEFSHMOLVIV3JXZSWNIWSOUOJI', 'example', 'case/4/settled.example/2', 1, 'registrar lock', 'domain', 'settled.example', 'eppflow', 'succeeded', 1000, 'SBX-hpa8topnes-67', '', '2026-12-21 10:44:38.443099+00', '2026-12-21 10:44:39.444022+00', '2026-12-21 10:44:38.444022+00'),
	('EF-GREA3SFYUSQ5T37AMUYNT3ZXWZ', 'example', 'transfer/1/request', 1, 'transfer request', 'domain', 'coming.example', 'cli:root', 'succeeded', 1001, 'SBX-hpa8topnes-72', '', '2026-12-21 10:44:38.702913+00', '2026-12-21 10:44:39.70506+00', '2026-12-21 10:44:38.70506+00'),
	('EF-PA4LNHOHPCJKH5FX67MYGDGGO7', 'example', 'transfer/2/request', 1, 'transfer request', 'domain', 'arrived.example', 'cli:root', 'succeeded', 1001, 'SBX-hpa8topnes-77', '', '2026-12-21 10:44:38.954548+00', '2026-12-21 10:44:39.957117+00', '2026-12-21 10:44:38.957117+00'),
	('EF-FPJX7DKE6QNWCYEJIBBVBGUWTX', 'example', 'transfer/2/auth-info', 1, 'void authInfo', 'domain', 'arrived.example', 'eppflow', 'succeeded', 1000, 'SBX-hpa8topnes-86', '', '2026-12-21 10:44:39.254117+00', '2026-12-21 10:44:40.254759+00', '2026-12-21 10:44:39.254759+00'),
	('EF-PUTFTLCKKZI2EQ4QZHATRO3OLY', 'example', 'transfer/4/approve', 1, 'transfer approve', 'domain', 'left.example', 'temporal:ops', 'succeeded', 1000, 'SBX-hpa8topnes-101', '', '2026-12-21 10:44:39.938045+00', '2026-12-21 10:44:40.943291+00', '2026-12-21 10:44:39.943291+00'),
	('EF-YNU6ZIE2X4EHJ4MMI7ZGA33GL5', 'example', 'renewal/2/0', 1, 'renew', 'domain', 'due.example', 'eppflow', 'succeeded', 1000, 'SBX-hpa8topnes-128', '', '2026-12-21 10:44:40.633579+00', '2026-12-21 10:44:41.634806+00', '2026-12-21 10:44:40.634806+00'),
	('EF-AZAKBELVHEVNDGESX4ZMAR3PJO', 'example', 'renewal/3/0', 1, 'renew', 'domain', 'shop.example', 'cli:root', 'succeeded', 1000, 'SBX-hpa8topnes-135', '', '2026-12-21 10:44:40.990637+00', '2026-12-21 10:44:41.991938+00', '2026-12-21 10:44:40.991938+00'),
	('EF-CHK2BMIZRBSQ6D4FKI4LBRHL6J', 'example', 'sync/1/1', 1, 'update', 'host', 'ns1.shop.example', 'cli:root', 'succeeded', 1000, 'SBX-hpa8topnes-142', '', '2026-12-21 10:44:41.320841+00', '2026-12-21 10:44:42.331464+00', '2026-12-21 10:44:41.331464+00'),
	('EF-VNSBODDLKIT7UC7YK4IVW4W4XJ', 'example', 'sync/2/1', 1, 'create', 'host', 'ns.example.net', 'cli:root', 'succeeded', 1000, 'SBX-hpa8topnes-149', '', '2026-12-21 10:44:41.545304+00', '2026-12-21 10:44:42.548039+00', '2026-12-21 10:44:41.548039+00'),
	('EF-HD2XNQP5PR3C2SWXJZ6FT7FFFW', 'example', 'sync/3/1', 1, 'create', 'host', 'ns2.shop.example', 'cli:root', 'succeeded', 1000, 'SBX-hpa8topnes-151', '', '2026-12-21 10:44:41.554494+00', '2026-12-21 10:44:42.563159+00', '2026-12-21 10:44:41.563159+00');
INSERT INTO public.contacts VALUES
	(1, 'example', 'sh8013', 'C1-SBX', 'active', '{linked,ok}', 'ClientX', '2026-12-21 10:44:36.547+00', NULL, NULL, '2026-12-21 10:44:40.433325+00', '2026-12-21 10:44:40.433325+00', '2026-12-21 10:44:40.433325+00', NULL, '[{"city": "Leeds", "form": "int", "name": "Ada", "country": "GB"}]', NULL, NULL, 'ada@shop.example');
INSERT INTO public.domains VALUES
	(13, 'example', 'due.example', 'D16-SBX', 'active', '{inactive}', 'ClientX', '2026-12-21 10:44:40.207+00', NULL, NULL, '2026-12-21 10:44:40.627191+00', '2026-12-21 10:44:40.627191+00', '2026-12-21 10:44:40.627191+00', NULL, '2028-01-10 10:44:40.207+00', '2028-01-10', '2026-12-21 10:44:40.63525+00', true, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(14, 'example', 'barred.example', 'D17-SBX', 'active', '{inactive,serverRenewProhibited}', 'ClientX', '2026-12-21 10:44:40.277+00', NULL, NULL, '2026-12-21 10:44:40.741126+00', '2026-12-21 10:44:40.741126+00', '2026-12-21 10:44:40.741126+00', NULL, '2027-01-10 10:44:40.277+00', '2027-01-10', '2026-12-21 10:44:40.741126+00', true, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5, 'example', 'reviewed.example', 'D5-SBX', 'active', '{inactive,pendingCreate}', 'ClientX', '2026-12-21 10:44:37.227+00', NULL, NULL, '2026-12-21 10:44:40.436409+00', '2026-12-21 10:44:40.436409+00', '2026-12-21 10:44:40.436409+00', NULL, '2027-12-21 10:44:37.227+00', '2027-12-21', '2026-12-21 10:44:40.436409+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{addPeriod}'),
	(6, 'example', 'locked.example', 'D6-SBX', 'active', '{serverDeleteProhibited,serverTransferProhibited,serverUpdateProhibited}', 'ClientX', '2026-12-21 10:44:37.292+00', '2026-12-21 10:44:37.292+00', NULL, '2026-12-21 10:44:40.437957+00', '2026-12-21 10:44:40.437957+00', '2026-12-21 10:44:40.437957+00', '2026-12-21 10:44:37.422118+00', '2027-12-21 10:44:37.292+00', '2027-12-21', '2026-12-21 10:44:40.437957+00', NULL, NULL, NULL, NULL, NULL, '{ns1.example.net,ns2.example.net}', NULL, NULL),
	(7, 'example', 'freed.example', 'D9-SBX', 'active', '{ok}', 'ClientX', '2026-12-21 10:44:37.292+00', '2026-12-21 10:44:37.735+00', NULL, '2026-12-21 10:44:40.438141+00', '2026-12-21 10:44:40.438141+00', '2026-12-21 10:44:40.438141+00', '2026-12-21 10:44:37.86474+00', '2027-12-21 10:44:37.292+00', '2027-12-21', '2026-12-21 10:44:40.438141+00', NULL, NULL, NULL, NULL, NULL, '{ns1.example.net,ns2.example.net}', NULL, NULL),
	(8, 'example', 'disputed.example', 'D10-SBX', 'active', '{clientDeleteProhibited,clientTransferProhibited,clientUpdateProhibited}', 'ClientX', '2026-12-21 10:44:37.292+00', '2026-12-21 10:44:37.955+00', NULL, '2026-12-21 10:44:40.440197+00', '2026-12-21 10:44:40.440197+00', '2026-12-21 10:44:40.440197+00', NULL, '2027-12-21 10:44:37.292+00', '2027-12-21', '2026-12-21 10:44:40.440197+00', NULL, NULL, NULL, NULL, NULL, '{ns1.example.net,ns2.example.net}', NULL, NULL),
	(9, 'example', 'settled.example', 'D11-SBX', 'active', '{ok}', 'ClientX', '2026-12-21 10:44:37.292+00', '2026-12-21 10:44:38.443+00', NULL, '2026-12-21 10:44:40.440318+00', '2026-12-21 10:44:40.440318+00', '2026-12-21 10:44:40.440318+00', NULL, '2027-12-21 10:44:37.292+00', '2027-12-21', '2026-12-21 10:44:40.440318+00', NULL, NULL, NULL, NULL, NULL, '{ns1.example.net,ns2.example.net}', NULL, NULL),
	(10, 'example', 'arrived.example', 'D13-SBX', 'active', '{ok}', 'ClientX', '2026-12-21 10:44:38.588+00', '2026-12-21 10:44:39.254+00', '2026-12-21 10:44:39.109+00', '2026-12-21 10:44:40.444009+00', '2026-12-21 10:44:40.444009+00', '2026-12-21 10:44:40.444009+00', '2026-12-21 10:44:39.196718+00', '2028-12-21 10:44:38.588+00', '2028-12-21', '2026-12-21 10:44:40.444009+00', NULL, NULL, NULL, NULL, NULL, '{ns1.example.net,ns2.example.net}', NULL, '{transferPeriod}'),
	(11, 'example', 'asked.example', 'D14-SBX', 'active', '{pendingTransfer}', 'ClientX', '2026-12-21 10:44:39.382+00', NULL, NULL, '2026-12-21 10:44:40.444307+00', '2026-12-21 10:44:40.444307+00', '2026-12-21 10:44:40.444307+00', '2026-12-21 10:44:39.489905+00', '2027-12-21 10:44:39.382+00', '2027-12-21', '2026-12-21 10:44:40.444307+00', NULL, NULL, NULL, NULL, NULL, '{ns1.example.net,ns2.example.net}', NULL, NULL),
	(12, 'example', 'left.example', 'D15-SBX', 'transferred_away', '{ok}', 'ClientY', '2026-12-21 10:44:39.382+00', NULL, '2026-12-21 10:44:39.942+00', '2026-12-21 10:44:41.050746+00', '2026-12-21 10:44:41.050746+00', '2026-12-21 10:44:41.050746+00', '2026-12-21 10:44:39.489919+00', '2028-12-21 10:44:39.382+00', '2028-12-21', '2026-12-21 10:44:41.050746+00', NULL, NULL, NULL, NULL, NULL, '{ns1.example.net,ns2.example.net}', NULL, '{transferPeriod}'),
	(2, 'example', 'shop.example', 'D2-SBX', 'active', '{inactive}', 'ClientX', '2026-12-21 10:44:36.731+00', '2026-12-21 10:44:40.991+00', NULL, '2026-12-21 10:44:42.096547+00', '2026-12-21 10:44:42.096547+00', '2026-12-21 10:44:42.096547+00', NULL, '2028-12-21 10:44:36.731+00', '2028-12-21', '2026-12-21 10:44:42.096547+00', NULL, NULL, NULL, NULL, 'sh8013', NULL, '{ns1.shop.example,ns2.shop.example}', '{renewPeriod}');
INSERT INTO public.events VALUES
	(1, 0, 'example', 'change', 'domain', 'locked.example', 6, 'update', 'before', '2026-12-21 10:44:37.292+00', 'urs', 'f770c168-daaf-d454-c579-1090dec868a0', false),
	(2, 0, 'example', 'change', 'domain', 'locked.example', 6, 'update', 'after', '2026-12-21 10:44:37.292+00', 'urs', 'f770c168-daaf-d454-c579-1090dec868a0', true),
	(3, 0, 'example', 'change', 'domain', 'freed.example', 7, 'update', 'before', '2026-12-21 10:44:37.292+00', 'urs', '8ce02565-fd09-418b-fbc3-e0c46d2bc280', false),
	(4, 0, 'example', 'change', 'domain', 'freed.example', 7, 'update', 'after', '2026-12-21 10:44:37.292+00', 'urs', '8ce02565-fd09-418b-fbc3-e0c46d2bc280', true),
	(5, 0, 'example', 'change', 'domain', 'freed.example', 7, 'update', 'before', '2026-12-21 10:44:37.735+00', 'urs', '6cdbba88-80c7-16f1-490c-f333b81d1702', false),
	(6, 0, 'example', 'change', 'domain', 'freed.example', 7, 'update', 'after', '2026-12-21 10:44:37.735+00', 'urs', '6cdbba88-80c7-16f1-490c-f333b81d1702', true),
	(7, 0, 'example', 'transfer', 'domain', 'arrived.example', 10, 'transfer (clientApproved)', NULL, '2026-12-21 10:44:39.109+00', NULL, NULL, false),
	(8, 0, 'example', 'transfer', 'domain', 'asked.example', 11, 'transfer (pending)', NULL, '2026-12-21 10:44:39.382+00', NULL, NULL, false),
	(9, 0, 'example', 'transfer', 'domain', 'left.example', 12, 'transfer (pending)', NULL, '2026-12-21 10:44:39.382+00', NULL, NULL, false),
	(10, 0, 'example', 'transfer', 'domain', 'left.example', 12, 'transfer (clientApproved)', NULL, '2026-12-21 10:44:39.942+00', NULL, NULL, false),
	(11, 0, 'example', 'change', 'host', 'ns1.shop.example', 4, 'update', 'before', '2026-12-21 10:44:41.649+00', NULL, '20a666d2-08e4-69c3-24f3-11a6818ce8d8', false),
	(12, 0, 'example', 'change', 'host', 'ns1.shop.example', 4, 'update', 'after', '2026-12-21 10:44:41.649+00', NULL, '20a666d2-08e4-69c3-24f3-11a6818ce8d8', true);
INSERT INTO public.goose_db_version VALUES
	(1, 0, true, '2026-12-21 10:44:35.697759'),
	(2, 1, true, '2026-12-21 10:44:35.713636'),
	(3, 2, true, '2026-12-21 10:44:35.741592'),
	(4, 3, true, '2026-12-21 10:44:35.752807'),
	(5, 4, true, '2026-12-21 10:44:35.770985'),
	(6, 5, true, '2026-12-21 10:44:35.781553'),
	(7, 6, true, '2026-12-21 10:44:35.794525'),
	(8, 7, true, '2026-12-21 10:44:35.800026'),
	(9, 8, true, '2026-12-21 10:44:35.808693'),
	(10, 9, true, '2026-12-21 10:44:35.820212'),
	(11, 10, true, '2026-12-21 10:44:35.828672'),
	(12, 11, true, '2026-12-21 10:44:35.836518');
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES
	(1, 1, 'example', 'contact', 'sh8013', '2026-12-21 10:44:36.549185+00', 'command', 'create', 'cli:root', 'action 1', NULL, '[{"to": "active", "field": "state"}, {"to": "C1-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"added": ["int: Ada, Leeds, GB"], "field": "postal"}, {"to": "ada@shop.example", "field": "email"}]', NULL, false, '2026-12-21 10:44:36.549733+00'),
	(2, 2, 'example', 'domain', 'shop.example', '2026-12-21 10:44:36.731976+00', 'command', 'create', 'cli:root', 'action 2', NULL, '[{"to": "active", "field": "state"}, {"to": "D2-SBX", "field": "roid"}, {"added": ["inactive"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-12-21T10:44:36Z", "field": "expires_at"}, {"to": "sh8013", "field": "registrant"}, {"added": ["addPeriod"], "field": "grace_periods"}]', NULL, false, '2026-12-21 10:44:36.732444+00'),
	(3, 3, 'example', 'network', 'N3-SBX', '2026-12-21 10:44:36.910423+00', 'command', 'create', 'cli:root', 'action 3', NULL, '[{"to": "active", "field": "state"}, {"to": "N3-SBX", "field": "roid"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-12-21T10:44:36Z", "field": "expires_at"}, {"added": ["admin:sh8013"], "field": "contacts"}, {"to": "192.0.2.0-192.0.2.255", "field": "range"}, {"to": "ORG-1", "field": "organization"}, {"to": "assignment", "field": "allocation_type"}, {"added": ["192.0.2.0-192.0.2.255 ns1.example.net"], "field": "reverse_dns"}]', NULL, false, '2026-12-21 10:44:36.910779+00'),
	(4, 4, 'example', 'host', 'ns1.shop.example', '2026-12-21 10:44:37.088146+00', 'command', 'create', 'cli:root', 'action 4', NULL, '[{"to": "active", "field": "state"}, {"to": "H4-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"added": ["192.0.2.1"], "field": "addresses"}]', NULL, false, '2026-12-21 10:44:37.089001+00'),
	(5, 5, 'example', 'domain', 'reviewed.example', '2026-12-21 10:44:37.234062+00', 'command', 'create (pending)', 'cli:root', 'action 5', NULL, '[{"to": "active", "field": "state"}, {"to": "D5-SBX", "field": "roid"}, {"added": ["inactive", "pendingCreate"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-12-21T10:44:37Z", "field": "expires_at"}, {"added": ["addPeriod"], "field": "grace_periods"}]', NULL, false, '2026-12-21 10:44:37.234376+00'),
	(6, 6, 'example', 'domain', 'locked.example', '2026-12-21 10:44:37.292+00', 'poll', 'update', 'URS Admin', 'URS Lock', 1, '[{"to": "active", "field": "state"}, {"to": "D6-SBX", "field": "roid"}]', '{"roid": "D6-SBX", "sponsor": "ClientX", "statuses": ["ok"], "created_at": "2026-12-21T10:44:37.292Z", "expires_at": "2027-12-21T10:44:37.292Z", "expiry_date": "2027-12-21", "name_servers": ["ns1.example.net", "ns2.example.net"]}', false, '2026-12-21 10:44:37.408254+00'),
	(7, 6, 'example', 'domain', 'locked.example', '2026-12-21 10:44:37.292+00', 'poll', 'update', 'URS Admin', 'URS Lock', 2, '[{"added": ["serverDeleteProhibited", "serverTransferProhibited", "serverUpdateProhibited"], "field": "statuses", "removed": ["ok"]}]', NULL, false, '2026-12-21 10:44:37.408254+00'),
	(8, 7, 'example', 'domain', 'freed.example', '2026-12-21 10:44:37.292+00', 'poll', 'update', 'URS Admin', 'URS Lock', 3, '[{"to": "active", "field": "state"}, {"to": "D9-SBX", "field": "roid"}]', '{"roid": "D9-SBX", "sponsor": "ClientX", "statuses": ["ok"], "created_at": "2026-12-21T10:44:37.292Z", "expires_at": "2027-12-21T10:44:37.292Z", "expiry_date": "2027-12-21", "name_servers": ["ns1.example.net", "ns2.example.net"]}', false, '2026-12-21 10:44:37.408254+00'),
	(9, 7, 'example', 'domain', 'freed.example', '2026-12-21 10:44:37.292+00', 'poll', 'update', 'URS Admin', 'URS Lock', 4, '[{"added": ["serverDeleteProhibited", "serverTransferProhibited", "serverUpdateProhibited"], "field": "statuses", "removed": ["ok"]}]', NULL, false, '2026-12-21 10:44:37.467629+00'),
	(10, 7, 'example', 'domain', 'freed.example', '2026-12-21 10:44:37.735+00', 'poll', 'update', 'URS Admin', 'URS Rollback', 5, '[]', '{"roid": "D9-SBX", "sponsor": "ClientX", "statuses": ["serverDeleteProhibited", "serverTransferProhibited", "serverUpdateProhibited"], "created_at": "2026-12-21T10:44:37.292Z", "expires_at": "2027-12-21T10:44:37.292Z", "updated_at": "2026-12-21T10:44:37.292Z", "expiry_date": "2027-12-21", "name_servers": ["ns1.example.net", "ns2.example.net"]}', false, '2026-12-21 10:44:37.833471+00'),
	(11, 7, 'example', 'domain', 'freed.example', '2026-12-21 10:44:37.735+00', 'poll', 'update', 'URS Admin', 'URS Rollback', 6, '[{"added": ["ok"], "field": "statuses", "removed": ["serverDeleteProhibited", "serverTransferProhibited", "serverUpdateProhibited"]}]', NULL, false, '2026-12-21 10:44:37.833471+00'),
	(12, 8, 'example', 'domain', 'disputed.example', '2026-12-21 10:44:37.937414+00', 'command', 'registrar lock', 'eppflow', '', NULL, '[{"to": "active", "field": "state"}, {"to": "D10-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-12-21T10:44:37Z", "field": "expires_at"}, {"added": ["ns1.example.net", "ns2.example.net"], "field": "name_servers"}]', NULL, false, '2026-12-21 10:44:37.946268+00'),
	(13, 8, 'example', 'domain', 'disputed.example', '2026-12-21 10:44:37.957643+00', 'command', 'registrar lock', 'eppflow', '', NULL, '[{"added": ["clientDeleteProhibited", "clientTransferProhibited", "clientUpdateProhibited"], "field": "statuses", "removed": ["ok"]}]', NULL, false, '2026-12-21 10:44:37.959112+00'),
	(14, 9, 'example', 'domain', 'settled.example', '2026-12-21 10:44:38.179509+00', 'command', 'registrar lock', 'eppflow', '', NULL, '[{"to": "active", "field": "state"}, {"to": "D11-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-12-21T10:44:37Z", "field": "expires_at"}, {"added": ["ns1.example.net", "ns2.example.net"], "field": "name_servers"}]', NULL, false, '2026-12-21 10:44:38.181745+00'),
	(15, 9, 'example', 'domain', 'settled.example', '2026-12-21 10:44:38.192715+00', 'command', 'registrar lock', 'eppflow', '', NULL, '[{"added": ["clientDeleteProhibited", "clientTransferProhibited", "clientUpdateProhibited"], "field": "statuses", "removed": ["ok"]}]', NULL, false, '2026-12-21 10:44:38.194382+00'),
	(16, 9, 'example', 'domain', 'settled.example', '2026-12-21 10:44:38.432878+00', 'command', 'registrar lock', 'eppflow', '', NULL, '[{"field": "statuses", "removed": ["clientUpdateProhibited"]}]', NULL, false, '2026-12-21 10:44:38.43637+00'),
	(17, 9, 'example', 'domain', 'settled.example', '2026-12-21 10:44:38.445986+00', 'command', 'registrar lock', 'eppflow', '', NULL, '[{"added": ["ok"], "field": "statuses", "removed": ["clientDeleteProhibited", "clientTransferProhibited"]}]', NULL, false, '2026-12-21 10:44:38.447135+00'),
	(18, 10, 'example', 'domain', 'arrived.example', '2026-12-21 10:44:39.109+00', 'poll', 'transfer (clientApproved)', '', 'Transfer approved.', 7, '[{"to": "active", "field": "state"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2028-12-21T10:44:38Z", "field": "expires_at"}]', NULL, false, '2026-12-21 10:44:39.188142+00'),
	(19, 10, 'example', 'domain', 'arrived.example', '2026-12-21 10:44:39.250607+00', 'info', 'transfer in', 'cli:root', 'transfer 2', NULL, '[{"to": "D13-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"added": ["ns1.example.net", "ns2.example.net"], "field": "name_servers"}, {"added": ["transferPeriod"], "field": "grace_periods"}]', NULL, false, '2026-12-21 10:44:39.251383+00'),
	(20, 11, 'example', 'domain', 'asked.example', '2026-12-21 10:44:39.382+00', 'poll', 'transfer (pending)', '', 'Transfer requested.', 8, '[{"to": "active", "field": "state"}]', NULL, false, '2026-12-21 10:44:39.485844+00'),
	(21, 12, 'example', 'domain', 'left.example', '2026-12-21 10:44:39.382+00', 'poll', 'transfer (pending)', '', 'Transfer requested.', 9, '[{"to": "active", "field": "state"}]', NULL, false, '2026-12-21 10:44:39.485844+00'),
	(33, 2, 'example', 'domain', 'shop.example', '2026-12-21 10:44:40.992703+00', 'command', 'renew', 'cli:root', 'order 3', NULL, '[{"to": "2028-12-21T10:44:36Z", "from": "2027-12-21T10:44:36Z", "field": "expires_at"}]', NULL, false, '2026-12-21 10:44:40.992774+00'),
	(34, 2, 'example', 'domain', 'shop.example', '2026-12-21 10:44:41.307123+00', 'info', 'sync', '', '', NULL, '[{"added": ["renewPeriod"], "field": "grace_periods", "removed": ["addPeriod"]}]', NULL, false, '2026-12-21 10:44:41.30768+00'),
	(35, 4, 'example', 'host', 'ns1.shop.example', '2026-12-21 10:44:41.332771+00', 'command', 'sync', 'cli:root', '', NULL, '[{"added": ["192.0.2.2"], "field": "addresses", "removed": ["192.0.2.1"]}]', NULL, false, '2026-12-21 10:44:41.333159+00'),
	(37, 16, 'example', 'host', 'ns2.shop.example', '2026-12-21 10:44:41.5651+00', 'command', 'sync', 'cli:root', '', NULL, '[{"to": "active", "field": "state"}, {"to": "H19-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"added": ["192.0.2.3"], "field": "addresses"}]', NULL, false, '2026-12-21 10:44:41.565485+00'),
	(40, 2, 'example', 'domain', 'shop.example', '2026-12-21 10:44:41.795326+00', 'info', 'sync', '', '', NULL, '[{"added": ["ns2.shop.example"], "field": "subordinate_hosts"}]', NULL, false, '2026-12-21 10:44:41.795872+00'),
	(22, 12, 'example', 'domain', 'left.example', '2026-12-21 10:44:39.937995+00', 'command', 'transfer (clientApproved)', 'temporal:ops', '', NULL, '[{"to": "transferred_away", "from": "active", "field": "state"}, {"to": "ClientY", "field": "sponsor"}]', NULL, false, '2026-12-21 10:44:39.943699+00'),
	(25, 12, 'example', 'domain', 'left.example', '2026-12-21 10:44:39.942+00', 'poll', 'transfer (clientApproved)', '', 'Transfer approved.', 10, '[]', NULL, true, '2026-12-21 10:44:40.044587+00'),
	(28, 1, 'example', 'contact', 'sh8013', '2026-12-21 10:44:40.433325+00', 'audit', 'info', '', 'audit 1', NULL, '[{"added": ["linked"], "field": "statuses"}]', NULL, false, '2026-12-21 10:44:40.447367+00'),
	(29, 2, 'example', 'domain', 'shop.example', '2026-12-21 10:44:40.434269+00', 'audit', 'info', '', 'audit 1', NULL, '[{"added": ["ns1.shop.example"], "field": "subordinate_hosts"}]', NULL, false, '2026-12-21 10:44:40.447367+00'),
	(30, 13, 'example', 'domain', 'due.example', '2026-12-21 10:44:40.44159+00', 'audit', 'info', '', 'audit 1', NULL, '[{"to": "D16-SBX", "field": "roid"}, {"added": ["inactive"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-01-10T10:44:40Z", "field": "expires_at"}]', NULL, false, '2026-12-21 10:44:40.447367+00'),
	(31, 14, 'example', 'domain', 'barred.example', '2026-12-21 10:44:40.442489+00', 'audit', 'info', '', 'audit 1', NULL, '[{"to": "D17-SBX", "field": "roid"}, {"added": ["inactive", "serverRenewProhibited"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-01-10T10:44:40Z", "field": "expires_at"}]', NULL, false, '2026-12-21 10:44:40.447367+00'),
	(23, 11, 'example', 'domain', 'asked.example', '2026-12-21 10:44:40.028857+00', 'info', 'info', '', '', NULL, '[{"to": "D14-SBX", "field": "roid"}, {"added": ["pendingTransfer"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}, {"to": "2027-12-21T10:44:39Z", "field": "expires_at"}, {"added": ["ns1.example.net", "ns2.example.net"], "field": "name_servers"}]', NULL, false, '2026-12-21 10:44:40.029295+00'),
	(24, 12, 'example', 'domain', 'left.example', '2026-12-21 10:44:40.037456+00', 'info', 'info', '', '', NULL, '[{"to": "D15-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"to": "2028-12-21T10:44:39Z", "field": "expires_at"}, {"added": ["ns1.example.net", "ns2.example.net"], "field": "name_servers"}, {"added": ["transferPeriod"], "field": "grace_periods"}]', NULL, false, '2026-12-21 10:44:40.041484+00'),
	(26, 13, 'example', 'domain', 'due.example', '2026-12-21 10:44:40.243925+00', 'import', 'create', 'cli:root', 'imported from standard input', NULL, '[{"to": "true", "field": "auto_renew"}]', NULL, false, '2026-12-21 10:44:40.243925+00'),
	(27, 14, 'example', 'domain', 'barred.example', '2026-12-21 10:44:40.309028+00', 'import', 'create', 'cli:root', 'imported from standard input', NULL, '[{"to": "true", "field": "auto_renew"}]', NULL, false, '2026-12-21 10:44:40.309028+00'),
	(32, 13, 'example', 'domain', 'due.example', '2026-12-21 10:44:40.63525+00', 'command', 'renew', 'eppflow', 'order 2', NULL, '[{"to": "2028-01-10T10:44:40Z", "from": "2027-01-10T10:44:40Z", "field": "expires_at"}]', NULL, false, '2026-12-21 10:44:40.635779+00'),
	(36, 15, 'example', 'host', 'ns.example.net', '2026-12-21 10:44:41.55191+00', 'command', 'sync', 'cli:root', '', NULL, '[{"to": "active", "field": "state"}, {"to": "H18-SBX", "field": "roid"}, {"added": ["ok"], "field": "statuses"}, {"to": "ClientX", "field": "sponsor"}]', NULL, false, '2026-12-21 10:44:41.552279+00'),
	(38, 4, 'example', 'host', 'ns1.shop.example', '2026-12-21 10:44:41.649+00', 'poll', 'update', 'Registry staff', 'Registry initiated update of host.', 11, '[]', '{"roid": "H4-SBX", "sponsor": "ClientX", "statuses": ["ok"], "addresses": ["192.0.2.2"], "created_at": "2026-12-21T10:44:37.087Z", "updated_at": "2026-12-21T10:44:41.33Z"}', false, '2026-12-21 10:44:41.680949+00'),
	(39, 4, 'example', 'host', 'ns1.shop.example', '2026-12-21 10:44:41.649+00', 'poll', 'update', 'Registry staff', 'Registry initiated update of host.', 12, '[{"added": ["192.0.2.9"], "field": "addresses", "removed": ["192.0.2.2"]}]', NULL, false, '2026-12-21 10:44:41.680949+00');
INSERT INTO public.hosts VALUES
	(16, 'example', 'ns2.shop.example', 'H19-SBX', 'active', '{ok}', 'ClientX', '2026-12-21 10:44:41.561+00', NULL, NULL, '2026-12-21 10:44:42.088573+00', '2026-12-21 10:44:42.088573+00', '2026-12-21 10:44:42.088573+00', NULL, '{192.0.2.3}'),
	(15, 'example', 'ns.example.net', 'H18-SBX', 'active', '{ok}', 'ClientX', '2026-12-21 10:44:41.547+00', NULL, NULL, '2026-12-21 10:44:42.090077+00', '2026-12-21 10:44:42.090077+00', '2026-12-21 10:44:42.090077+00', NULL, NULL),
	(4, 'example', 'ns1.shop.example', 'H4-SBX', 'active', '{ok}', 'ClientX', '2026-12-21 10:44:37.087+00', '2026-12-21 10:44:41.649+00', NULL, '2026-12-21 10:44:42.091517+00', '2026-12-21 10:44:42.091517+00', '2026-12-21 10:44:42.091517+00', '2026-12-21 10:44:41.684648+00', '{192.0.2.9}');
INSERT INTO public.messages VALUES
	(1, 'example', '1', '\xe40e9fe2dcbd3232ca7b10c3f3d4c302846ef0832850898e08d451c5b425959e', '\x5009498b1f1492ce084c09e1839281aec25cc536312abbaf36ecb564f5f683b8', '2026-12-21 10:44:37.404328+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 infData + changeData', true, true, 1, '{"id":"1","queued_at":"2026-12-21T10:44:37.292Z","text":"Registry initiated update of domain.","type":"urn:ietf:params:xml:ns:domain-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"domain","name":"locked.example"},"operation":"update","op":"","state":"before","at":"2026-12-21T10:44:37.292Z","server_trid":"SBX-hpa8topnes-33","who":"URS Admin","reason":"URS Lock","reason_lang":"en","case":{"type":"urs","id":"urs1"},"legal":"urs","legal_rule":"case type is urs","snapshot":{"roid":"D6-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T10:44:37.292Z","expires_at":"2027-12-21T10:44:37.292Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2234222069643d2231223e3c71446174653e323032362d31322d32315431303a34343a33372e3239325a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620646f6d61696e2e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a696e664461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e6c6f636b65642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a726f69643e44362d5342583c2f646f6d61696e3a726f69643e3c646f6d61696e3a73746174757320733d226f6b222f3e3c646f6d61696e3a6e733e3c646f6d61696e3a686f73744f626a3e6e73312e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c646f6d61696e3a686f73744f626a3e6e73322e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c2f646f6d61696e3a6e733e3c646f6d61696e3a636c49443e436c69656e74583c2f646f6d61696e3a636c49443e3c646f6d61696e3a637249443e436c69656e74583c2f646f6d61696e3a637249443e3c646f6d61696e3a6372446174653e323032362d31322d32315431303a34343a33372e3239325a3c2f646f6d61696e3a6372446174653e3c646f6d61696e3a6578446174653e323032372d31322d32315431303a34343a33372e3239325a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226265666f7265223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315431303a34343a33372e3239325a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d68706138746f706e65732d33333c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e5552532041646d696e3c2f6368616e6765506f6c6c3a77686f3e3c6368616e6765506f6c6c3a63617365496420747970653d22757273223e757273313c2f6368616e6765506f6c6c3a6361736549643e3c6368616e6765506f6c6c3a726561736f6e3e555253204c6f636b3c2f6368616e6765506f6c6c3a726561736f6e3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e52584334474b46364f5a4944353432572d32373c2f636c545249443e3c7376545249443e5342582d68706138746f706e65732d33353c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(2, 'example', '2', '\x89342609313f81dc3d65fb12fa69acee90df0b3ebbe18b19be01dbe3fbbc0031', '\x6d2c589bcceedc4a8c78b56df92991b8804d1e7769222827324322b786069d50', '2026-12-21 10:44:37.408141+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 infData + changeData', true, true, 1, '{"id":"2","queued_at":"2026-12-21T10:44:37.292Z","text":"Registry initiated update of domain.","type":"urn:ietf:params:xml:ns:domain-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"domain","name":"locked.example"},"operation":"update","op":"","state":"after","at":"2026-12-21T10:44:37.292Z","server_trid":"SBX-hpa8topnes-33","who":"URS Admin","reason":"URS Lock","reason_lang":"en","case":{"type":"urs","id":"urs1"},"legal":"urs","legal_rule":"case type is urs","snapshot":{"roid":"D6-SBX","statuses":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T10:44:37.292Z","updated_at":"2026-12-21T10:44:37.292Z","expires_at":"2027-12-21T10:44:37.292Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2233222069643d2232223e3c71446174653e323032362d31322d32315431303a34343a33372e3239325a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620646f6d61696e2e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a696e664461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e6c6f636b65642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a726f69643e44362d5342583c2f646f6d61696e3a726f69643e3c646f6d61696e3a73746174757320733d2273657276657244656c65746550726f68696269746564222f3e3c646f6d61696e3a73746174757320733d227365727665725472616e7366657250726f68696269746564222f3e3c646f6d61696e3a73746174757320733d2273657276657255706461746550726f68696269746564222f3e3c646f6d61696e3a6e733e3c646f6d61696e3a686f73744f626a3e6e73312e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c646f6d61696e3a686f73744f626a3e6e73322e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c2f646f6d61696e3a6e733e3c646f6d61696e3a636c49443e436c69656e74583c2f646f6d61696e3a636c49443e3c646f6d61696e3a637249443e436c69656e74583c2f646f6d61696e3a637249443e3c646f6d61696e3a6372446174653e323032362d31322d32315431303a34343a33372e3239325a3c2f646f6d61696e3a6372446174653e3c646f6d61696e3a757049443e52656769737472793c2f646f6d61696e3a757049443e3c646f6d61696e3a7570446174653e323032362d31322d32315431303a34343a33372e3239325a3c2f646f6d61696e3a7570446174653e3c646f6d61696e3a6578446174653e323032372d31322d32315431303a34343a33372e3239325a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226166746572223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315431303a34343a33372e3239325a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d68706138746f706e65732d33333c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e5552532041646d696e3c2f6368616e6765506f6c6c3a77686f3e3c6368616e6765506f6c6c3a63617365496420747970653d22757273223e757273313c2f6368616e6765506f6c6c3a6361736549643e3c6368616e6765506f6c6c3a726561736f6e3e555253204c6f636b3c2f6368616e6765506f6c6c3a726561736f6e3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e52584334474b46364f5a4944353432572d32393c2f636c545249443e3c7376545249443e5342582d68706138746f706e65732d33373c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(3, 'example', '3', '\xdd6bee04465fd692b75ecaa166037ed11fefc3974a08d69b74ba08303c395f6f', '\xc09b5507acd8f82fa4af667795e9682bd741b1d7f323a5f0629f49fcd5de2d03', '2026-12-21 10:44:37.4103+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 infData + changeData', true, true, 1, '{"id":"3","queued_at":"2026-12-21T10:44:37.292Z","text":"Registry initiated update of domain.","type":"urn:ietf:params:xml:ns:domain-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"domain","name":"freed.example"},"operation":"update","op":"","state":"before","at":"2026-12-21T10:44:37.292Z","server_trid":"SBX-hpa8topnes-34","who":"URS Admin","reason":"URS Lock","reason_lang":"en","case":{"type":"urs","id":"urs2"},"legal":"urs","legal_rule":"case type is urs","snapshot":{"roid":"D9-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T10:44:37.292Z","expires_at":"2027-12-21T10:44:37.292Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2232222069643d2233223e3c71446174653e323032362d31322d32315431303a34343a33372e3239325a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620646f6d61696e2e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a696e664461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e66726565642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a726f69643e44392d5342583c2f646f6d61696e3a726f69643e3c646f6d61696e3a73746174757320733d226f6b222f3e3c646f6d61696e3a6e733e3c646f6d61696e3a686f73744f626a3e6e73312e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c646f6d61696e3a686f73744f626a3e6e73322e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c2f646f6d61696e3a6e733e3c646f6d61696e3a636c49443e436c69656e74583c2f646f6d61696e3a636c49443e3c646f6d61696e3a637249443e436c69656e74583c2f646f6d61696e3a637249443e3c646f6d61696e3a6372446174653e323032362d31322d32315431303a34343a33372e3239325a3c2f646f6d61696e3a6372446174653e3c646f6d61696e3a6578446174653e323032372d31322d32315431303a34343a33372e3239325a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226265666f7265223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315431303a34343a33372e3239325a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d68706138746f706e65732d33343c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e5552532041646d696e3c2f6368616e6765506f6c6c3a77686f3e3c6368616e6765506f6c6c3a63617365496420747970653d22757273223e757273323c2f6368616e6765506f6c6c3a6361736549643e3c6368616e6765506f6c6c3a726561736f6e3e555253204c6f636b3c2f6368616e6765506f6c6c3a726561736f6e3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e52584334474b46364f5a4944353432572d33313c2f636c545249443e3c7376545249443e5342582d68706138746f706e65732d33393c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(4, 'example', '4', '\x71572dfd48e63bd91e8b64e36c4bec666a22dd6389bed61cf2ad096a2041407e', '\x62586613f81d5d272227afbd4e0086153fa729ac4dbb2b50e0696108179d872a', '2026-12-21 10:44:37.413192+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 infData + changeData', true, true, 1, '{"id":"4","queued_at":"2026-12-21T10:44:37.292Z","text":"Registry initiated update of domain.","type":"urn:ietf:params:xml:ns:domain-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"domain","name":"freed.example"},"operation":"update","op":"","state":"after","at":"2026-12-21T10:44:37.292Z","server_trid":"SBX-hpa8topnes-34","who":"URS Admin","reason":"URS Lock","reason_lang":"en","case":{"type":"urs","id":"urs2"},"legal":"urs","legal_rule":"case type is urs","snapshot":{"roid":"D9-SBX","statuses":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T10:44:37.292Z","updated_at":"2026-12-21T10:44:37.292Z","expires_at":"2027-12-21T10:44:37.292Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2231222069643d2234223e3c71446174653e323032362d31322d32315431303a34343a33372e3239325a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620646f6d61696e2e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a696e664461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e66726565642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a726f69643e44392d5342583c2f646f6d61696e3a726f69643e3c646f6d61696e3a73746174757320733d2273657276657244656c65746550726f68696269746564222f3e3c646f6d61696e3a73746174757320733d227365727665725472616e7366657250726f68696269746564222f3e3c646f6d61696e3a73746174757320733d2273657276657255706461746550726f68696269746564222f3e3c646f6d61696e3a6e733e3c646f6d61696e3a686f73744f626a3e6e73312e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c646f6d61696e3a686f73744f626a3e6e73322e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c2f646f6d61696e3a6e733e3c646f6d61696e3a636c49443e436c69656e74583c2f646f6d61696e3a636c49443e3c646f6d61696e3a637249443e436c69656e74583c2f646f6d61696e3a637249443e3c646f6d61696e3a6372446174653e323032362d31322d32315431303a34343a33372e3239325a3c2f646f6d61696e3a6372446174653e3c646f6d61696e3a757049443e52656769737472793c2f646f6d61696e3a757049443e3c646f6d61696e3a7570446174653e323032362d31322d32315431303a34343a33372e3239325a3c2f646f6d61696e3a7570446174653e3c646f6d61696e3a6578446174653e323032372d31322d32315431303a34343a33372e3239325a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226166746572223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315431303a34343a33372e3239325a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d68706138746f706e65732d33343c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e5552532041646d696e3c2f6368616e6765506f6c6c3a77686f3e3c6368616e6765506f6c6c3a63617365496420747970653d22757273223e757273323c2f6368616e6765506f6c6c3a6361736549643e3c6368616e6765506f6c6c3a726561736f6e3e555253204c6f636b3c2f6368616e6765506f6c6c3a726561736f6e3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e52584334474b46364f5a4944353432572d33333c2f636c545249443e3c7376545249443e5342582d68706138746f706e65732d34313c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(5, 'example', '5', '\x55063f39a2728afbae601f860ffff52a46272f68826fd862afe98c8d2ff14ff9', '\x77e50ca080e0183d84d463b2331e0933959cc6b6428bd11aff54e4cf53e9cd86', '2026-12-21 10:44:37.829895+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 infData + changeData', true, true, 1, '{"id":"5","queued_at":"2026-12-21T10:44:37.735Z","text":"Registry initiated update of domain.","type":"urn:ietf:params:xml:ns:domain-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"domain","name":"freed.example"},"operation":"update","op":"","state":"before","at":"2026-12-21T10:44:37.735Z","server_trid":"SBX-hpa8topnes-47","who":"URS Admin","reason":"URS Rollback","reason_lang":"en","case":{"type":"urs","id":"urs2"},"legal":"urs","legal_rule":"case type is urs","snapshot":{"roid":"D9-SBX","statuses":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"sponsor":"ClientX","created_at":"2026-12-21T10:44:37.292Z","updated_at":"2026-12-21T10:44:37.292Z","expires_at":"2027-12-21T10:44:37.292Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2232222069643d2235223e3c71446174653e323032362d31322d32315431303a34343a33372e3733355a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620646f6d61696e2e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a696e664461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e66726565642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a726f69643e44392d5342583c2f646f6d61696e3a726f69643e3c646f6d61696e3a73746174757320733d2273657276657244656c65746550726f68696269746564222f3e3c646f6d61696e3a73746174757320733d227365727665725472616e7366657250726f68696269746564222f3e3c646f6d61696e3a73746174757320733d2273657276657255706461746550726f68696269746564222f3e3c646f6d61696e3a6e733e3c646f6d61696e3a686f73744f626a3e6e73312e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c646f6d61696e3a686f73744f626a3e6e73322e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c2f646f6d61696e3a6e733e3c646f6d61696e3a636c49443e436c69656e74583c2f646f6d61696e3a636c49443e3c646f6d61696e3a637249443e436c69656e74583c2f646f6d61696e3a637249443e3c646f6d61696e3a6372446174653e323032362d31322d32315431303a34343a33372e3239325a3c2f646f6d61696e3a6372446174653e3c646f6d61696e3a757049443e52656769737472793c2f646f6d61696e3a757049443e3c646f6d61696e3a7570446174653e323032362d31322d32315431303a34343a33372e3239325a3c2f646f6d61696e3a7570446174653e3c646f6d61696e3a6578446174653e323032372d31322d32315431303a34343a33372e3239325a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226265666f7265223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315431303a34343a33372e3733355a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d68706138746f706e65732d34373c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e5552532041646d696e3c2f6368616e6765506f6c6c3a77686f3e3c6368616e6765506f6c6c3a63617365496420747970653d22757273223e757273323c2f6368616e6765506f6c6c3a6361736549643e3c6368616e6765506f6c6c3a726561736f6e3e55525320526f6c6c6261636b3c2f6368616e6765506f6c6c3a726561736f6e3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e52584334474b46364f5a4944353432572d33393c2f636c545249443e3c7376545249443e5342582d68706138746f706e65732d34383c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(6, 'example', '6', '\x8b501a52341dfc79042df2eb26e173c8f95af8a04769ad6ad76f05b68d3d9c0d', '\x9013059d17749407a6d95af9442d8dcb25b742eb1c756181d545261206352bbb', '2026-12-21 10:44:37.833753+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 infData + changeData', true, true, 1, '{"id":"6","queued_at":"2026-12-21T10:44:37.735Z","text":"Registry initiated update of domain.","type":"urn:ietf:params:xml:ns:domain-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"domain","name":"freed.example"},"operation":"update","op":"","state":"after","at":"2026-12-21T10:44:37.735Z","server_trid":"SBX-hpa8topnes-47","who":"URS Admin","reason":"URS Rollback","reason_lang":"en","case":{"type":"urs","id":"urs2"},"legal":"urs","legal_rule":"case type is urs","snapshot":{"roid":"D9-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T10:44:37.292Z","updated_at":"2026-12-21T10:44:37.735Z","expires_at":"2027-12-21T10:44:37.292Z","expiry_date":"2027-12-21","name_servers":["ns1.example.net","ns2.example.net"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2231222069643d2236223e3c71446174653e323032362d31322d32315431303a34343a33372e3733355a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620646f6d61696e2e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a696e664461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e66726565642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a726f69643e44392d5342583c2f646f6d61696e3a726f69643e3c646f6d61696e3a73746174757320733d226f6b222f3e3c646f6d61696e3a6e733e3c646f6d61696e3a686f73744f626a3e6e73312e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c646f6d61696e3a686f73744f626a3e6e73322e6578616d706c652e6e65743c2f646f6d61696e3a686f73744f626a3e3c2f646f6d61696e3a6e733e3c646f6d61696e3a636c49443e436c69656e74583c2f646f6d61696e3a636c49443e3c646f6d61696e3a637249443e436c69656e74583c2f646f6d61696e3a637249443e3c646f6d61696e3a6372446174653e323032362d31322d32315431303a34343a33372e3239325a3c2f646f6d61696e3a6372446174653e3c646f6d61696e3a757049443e52656769737472793c2f646f6d61696e3a757049443e3c646f6d61696e3a7570446174653e323032362d31322d32315431303a34343a33372e3733355a3c2f646f6d61696e3a7570446174653e3c646f6d61696e3a6578446174653e323032372d31322d32315431303a34343a33372e3239325a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226166746572223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315431303a34343a33372e3733355a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d68706138746f706e65732d34373c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e5552532041646d696e3c2f6368616e6765506f6c6c3a77686f3e3c6368616e6765506f6c6c3a63617365496420747970653d22757273223e757273323c2f6368616e6765506f6c6c3a6361736549643e3c6368616e6765506f6c6c3a726561736f6e3e55525320526f6c6c6261636b3c2f6368616e6765506f6c6c3a726561736f6e3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e52584334474b46364f5a4944353432572d34313c2f636c545249443e3c7376545249443e5342582d68706138746f706e65732d35303c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(8, 'example', '11', '\x82cff265495ffc5aca48ecf690b9d33008ed0729d29a1bf4d27c3961b95a7ac4', '\x1f00b7a5726d2f1cd3f62720eb3a0623ac2ec28a6def76ea3bee63754cd3056e', '2026-12-21 10:44:39.480673+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 trnData', true, false, 1, '{"id":"11","queued_at":"2026-12-21T10:44:39.382Z","text":"Transfer requested.","type":"urn:ietf:params:xml:ns:domain-1.0 trnData","events":[{"kind":"transfer","object":{"type":"domain","name":"asked.example"},"op":"","at":"2026-12-21T10:44:39.382Z","snapshot":{"expires_at":"2028-12-21T10:44:39.382Z","expiry_date":"2028-12-21"},"transfer":{"status":"pending","requested_by":"ClientY","requested_at":"2026-12-21T10:44:39.382Z","action_by":"ClientX","action_at":"2026-12-26T10:44:39.382Z"}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2232222069643d223131223e3c71446174653e323032362d31322d32315431303a34343a33392e3338325a3c2f71446174653e3c6d73673e5472616e73666572207265717565737465642e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a74726e4461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e61736b65642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a74725374617475733e70656e64696e673c2f646f6d61696e3a74725374617475733e3c646f6d61696e3a726549443e436c69656e74593c2f646f6d61696e3a726549443e3c646f6d61696e3a7265446174653e323032362d31322d32315431303a34343a33392e3338325a3c2f646f6d61696e3a7265446174653e3c646f6d61696e3a616349443e436c69656e74583c2f646f6d61696e3a616349443e3c646f6d61696e3a6163446174653e323032362d31322d32365431303a34343a33392e3338325a3c2f646f6d61696e3a6163446174653e3c646f6d61696e3a6578446174653e323032382d31322d32315431303a34343a33392e3338325a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a74726e446174613e3c2f726573446174613e3c747249443e3c636c545249443e52584334474b46364f5a4944353432572d37323c2f636c545249443e3c7376545249443e5342582d68706138746f706e65732d38393c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(9, 'example', '12', '\xf36366d198e83620db1a27482709decab0e72e57b0d297c7d012212d7c058a32', '\x402a4bb9e70213e60f77587db8c116b9e8c1385c92220f26ae3a72f0375ab867', '2026-12-21 10:44:39.482887+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 trnData', true, false, 1, '{"id":"12","queued_at":"2026-12-21T10:44:39.382Z","text":"Transfer requested.","type":"urn:ietf:params:xml:ns:domain-1.0 trnData","events":[{"kind":"transfer","object":{"type":"domain","name":"left.example"},"op":"","at":"2026-12-21T10:44:39.382Z","snapshot":{"expires_at":"2028-12-21T10:44:39.382Z","expiry_date":"2028-12-21"},"transfer":{"status":"pending","requested_by":"ClientY","requested_at":"2026-12-21T10:44:39.382Z","action_by":"ClientX","action_at":"2026-12-26T10:44:39.382Z"}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2231222069643d223132223e3c71446174653e323032362d31322d32315431303a34343a33392e3338325a3c2f71446174653e3c6d73673e5472616e73666572207265717565737465642e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a74726e4461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e6c6566742e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a74725374617475733e70656e64696e673c2f646f6d61696e3a74725374617475733e3c646f6d61696e3a726549443e436c69656e74593c2f646f6d61696e3a726549443e3c646f6d61696e3a7265446174653e323032362d31322d32315431303a34343a33392e3338325a3c2f646f6d61696e3a7265446174653e3c646f6d61696e3a616349443e436c69656e74583c2f646f6d61696e3a616349443e3c646f6d61696e3a6163446174653e323032362d31322d32365431303a34343a33392e3338325a3c2f646f6d61696e3a6163446174653e3c646f6d61696e3a6578446174653e323032382d31322d32315431303a34343a33392e3338325a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a74726e446174613e3c2f726573446174613e3c747249443e3c636c545249443e52584334474b46364f5a4944353432572d37343c2f636c545249443e3c7376545249443e5342582d68706138746f706e65732d39313c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(7, 'example', '10', '\x7e7a47c719a3bd6a0c93f2d275af2377c9238a09fa30d31b46d0f4897ea35066', '\xa09c46eb49747560d509254430ebf437e27b36c94bffb99e015aa69d8e9cf80c', '2026-12-21 10:44:39.17028+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 trnData', true, false, 1, '{"id":"10","queued_at":"2026-12-21T10:44:39.109Z","text":"Transfer approved.","type":"urn:ietf:params:xml:ns:domain-1.0 trnData","events":[{"kind":"transfer","object":{"type":"domain","name":"arrived.example"},"op":"","at":"2026-12-21T10:44:39.109Z","snapshot":{"expires_at":"2028-12-21T10:44:38.588Z","expiry_date":"2028-12-21"},"transfer":{"status":"clientApproved","requested_by":"ClientX","requested_at":"2026-12-21T10:44:38.956Z","action_by":"ClientY","action_at":"2026-12-21T10:44:39.109Z"}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2231222069643d223130223e3c71446174653e323032362d31322d32315431303a34343a33392e3130395a3c2f71446174653e3c6d73673e5472616e7366657220617070726f7665642e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a74726e4461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e617272697665642e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a74725374617475733e636c69656e74417070726f7665643c2f646f6d61696e3a74725374617475733e3c646f6d61696e3a726549443e436c69656e74583c2f646f6d61696e3a726549443e3c646f6d61696e3a7265446174653e323032362d31322d32315431303a34343a33382e3935365a3c2f646f6d61696e3a7265446174653e3c646f6d61696e3a616349443e436c69656e74593c2f646f6d61696e3a616349443e3c646f6d61696e3a6163446174653e323032362d31322d32315431303a34343a33392e3130395a3c2f646f6d61696e3a6163446174653e3c646f6d61696e3a6578446174653e323032382d31322d32315431303a34343a33382e3538385a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a74726e446174613e3c2f726573446174613e3c747249443e3c636c545249443e52584334474b46364f5a4944353432572d36363c2f636c545249443e3c7376545249443e5342582d68706138746f706e65732d38323c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(10, 'example', '13', '\x7f200c3f112125ed1d8bfc6de2798876b4c510012b025d955e924cc93f4971b1', '\x95636c4244faa499ebc3e8b11c3247959bca7d8ac868c150434f731749ee1fc4', '2026-12-21 10:44:40.037095+00', 'applied', '', 'urn:ietf:params:xml:ns:domain-1.0 trnData', true, false, 1, '{"id":"13","queued_at":"2026-12-21T10:44:39.942Z","text":"Transfer approved.","type":"urn:ietf:params:xml:ns:domain-1.0 trnData","events":[{"kind":"transfer","object":{"type":"domain","name":"left.example"},"op":"","at":"2026-12-21T10:44:39.942Z","snapshot":{"expires_at":"2028-12-21T10:44:39.382Z","expiry_date":"2028-12-21"},"transfer":{"status":"clientApproved","requested_by":"ClientY","requested_at":"2026-12-21T10:44:39.382Z","action_by":"ClientX","action_at":"2026-12-21T10:44:39.942Z"}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2231222069643d223133223e3c71446174653e323032362d31322d32315431303a34343a33392e3934325a3c2f71446174653e3c6d73673e5472616e7366657220617070726f7665642e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c646f6d61696e3a74726e4461746120786d6c6e733a646f6d61696e3d2275726e3a696574663a706172616d733a786d6c3a6e733a646f6d61696e2d312e30223e3c646f6d61696e3a6e616d653e6c6566742e6578616d706c653c2f646f6d61696e3a6e616d653e3c646f6d61696e3a74725374617475733e636c69656e74417070726f7665643c2f646f6d61696e3a74725374617475733e3c646f6d61696e3a726549443e436c69656e74593c2f646f6d61696e3a726549443e3c646f6d61696e3a7265446174653e323032362d31322d32315431303a34343a33392e3338325a3c2f646f6d61696e3a7265446174653e3c646f6d61696e3a616349443e436c69656e74583c2f646f6d61696e3a616349443e3c646f6d61696e3a6163446174653e323032362d31322d32315431303a34343a33392e3934325a3c2f646f6d61696e3a6163446174653e3c646f6d61696e3a6578446174653e323032382d31322d32315431303a34343a33392e3338325a3c2f646f6d61696e3a6578446174653e3c2f646f6d61696e3a74726e446174613e3c2f726573446174613e3c747249443e3c636c545249443e52584334474b46364f5a4944353432572d38353c2f636c545249443e3c7376545249443e5342582d68706138746f706e65732d3130343c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(11, 'example', '15', '\xdd11b98df85c18c845bdfbd26bbf59e6aeca50e55ec86d800c3e812b941c6d37', '\xd9022cf1f6f8014089054f1872215bf2b9d967ee59548d2e044d3e9c0ed872db', '2026-12-21 10:44:41.67605+00', 'applied', '', 'urn:ietf:params:xml:ns:host-1.0 infData + changeData', true, false, 1, '{"id":"15","queued_at":"2026-12-21T10:44:41.649Z","text":"Registry initiated update of host.","type":"urn:ietf:params:xml:ns:host-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"host","name":"ns1.shop.example"},"operation":"update","op":"","state":"before","at":"2026-12-21T10:44:41.649Z","server_trid":"SBX-hpa8topnes-154","who":"Registry staff","snapshot":{"roid":"H4-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T10:44:37.087Z","updated_at":"2026-12-21T10:44:41.33Z","addresses":["192.0.2.2"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2232222069643d223135223e3c71446174653e323032362d31322d32315431303a34343a34312e3634395a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620686f73742e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c686f73743a696e664461746120786d6c6e733a686f73743d2275726e3a696574663a706172616d733a786d6c3a6e733a686f73742d312e30223e3c686f73743a6e616d653e6e73312e73686f702e6578616d706c653c2f686f73743a6e616d653e3c686f73743a726f69643e48342d5342583c2f686f73743a726f69643e3c686f73743a73746174757320733d226f6b222f3e3c686f73743a616464722069703d227634223e3139322e302e322e323c2f686f73743a616464723e3c686f73743a636c49443e436c69656e74583c2f686f73743a636c49443e3c686f73743a637249443e436c69656e74583c2f686f73743a637249443e3c686f73743a6372446174653e323032362d31322d32315431303a34343a33372e3038375a3c2f686f73743a6372446174653e3c686f73743a757049443e436c69656e74583c2f686f73743a757049443e3c686f73743a7570446174653e323032362d31322d32315431303a34343a34312e3333305a3c2f686f73743a7570446174653e3c2f686f73743a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226265666f7265223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315431303a34343a34312e3634395a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d68706138746f706e65732d3135343c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e52656769737472792073746166663c2f6368616e6765506f6c6c3a77686f3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e52584334474b46364f5a4944353432572d3132323c2f636c545249443e3c7376545249443e5342582d68706138746f706e65732d3135353c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL),
	(12, 'example', '16', '\xdc83e9415b3043e5e27d37ee84f035521c1c251a0d02b609699a35b8296855e1', '\xb557f8bc84da161fb28880a55254e70fdbc0da041e1b122096312ef7244806a3', '2026-12-21 10:44:41.678623+00', 'applied', '', 'urn:ietf:params:xml:ns:host-1.0 infData + changeData', true, false, 1, '{"id":"16","queued_at":"2026-12-21T10:44:41.649Z","text":"Registry initiated update of host.","type":"urn:ietf:params:xml:ns:host-1.0 infData + changeData","events":[{"kind":"change","object":{"type":"host","name":"ns1.shop.example"},"operation":"update","op":"","state":"after","at":"2026-12-21T10:44:41.649Z","server_trid":"SBX-hpa8topnes-154","who":"Registry staff","snapshot":{"roid":"H4-SBX","statuses":["ok"],"sponsor":"ClientX","created_at":"2026-12-21T10:44:37.087Z","updated_at":"2026-12-21T10:44:41.649Z","addresses":["192.0.2.9"]}}]}', '\x3c3f786d6c2076657273696f6e3d22312e302220656e636f64696e673d225554462d38223f3e3c65707020786d6c6e733d2275726e3a696574663a706172616d733a786d6c3a6e733a6570702d312e30223e3c726573706f6e73653e3c726573756c7420636f64653d2231333031223e3c6d73673e436f6d6d616e6420636f6d706c65746564207375636365737366756c6c793b2061636b20746f20646571756575653c2f6d73673e3c2f726573756c743e3c6d73675120636f756e743d2231222069643d223136223e3c71446174653e323032362d31322d32315431303a34343a34312e3634395a3c2f71446174653e3c6d73673e526567697374727920696e6974696174656420757064617465206f6620686f73742e3c2f6d73673e3c2f6d7367513e3c726573446174613e3c686f73743a696e664461746120786d6c6e733a686f73743d2275726e3a696574663a706172616d733a786d6c3a6e733a686f73742d312e30223e3c686f73743a6e616d653e6e73312e73686f702e6578616d706c653c2f686f73743a6e616d653e3c686f73743a726f69643e48342d5342583c2f686f73743a726f69643e3c686f73743a73746174757320733d226f6b222f3e3c686f73743a616464722069703d227634223e3139322e302e322e393c2f686f73743a616464723e3c686f73743a636c49443e436c69656e74583c2f686f73743a636c49443e3c686f73743a637249443e436c69656e74583c2f686f73743a637249443e3c686f73743a6372446174653e323032362d31322d32315431303a34343a33372e3038375a3c2f686f73743a6372446174653e3c686f73743a757049443e52656769737472793c2f686f73743a757049443e3c686f73743a7570446174653e323032362d31322d32315431303a34343a34312e3634395a3c2f686f73743a7570446174653e3c2f686f73743a696e66446174613e3c2f726573446174613e3c657874656e73696f6e3e3c6368616e6765506f6c6c3a6368616e67654461746120786d6c6e733a6368616e6765506f6c6c3d2275726e3a696574663a706172616d733a786d6c3a6e733a6368616e6765506f6c6c2d312e30222073746174653d226166746572223e3c6368616e6765506f6c6c3a6f7065726174696f6e3e7570646174653c2f6368616e6765506f6c6c3a6f7065726174696f6e3e3c6368616e6765506f6c6c3a646174653e323032362d31322d32315431303a34343a34312e3634395a3c2f6368616e6765506f6c6c3a646174653e3c6368616e6765506f6c6c3a7376545249443e5342582d68706138746f706e65732d3135343c2f6368616e6765506f6c6c3a7376545249443e3c6368616e6765506f6c6c3a77686f3e52656769737472792073746166663c2f6368616e6765506f6c6c3a77686f3e3c2f6368616e6765506f6c6c3a6368616e6765446174613e3c2f657874656e73696f6e3e3c747249443e3c636c545249443e52584334474b46364f5a4944353432572d3132343c2f636c545249443e3c7376545249443e5342582d68706138746f706e65732d3135373c2f7376545249443e3c2f747249443e3c2f726573706f6e73653e3c2f6570703e', NULL);
INSERT INTO public.networks VALUES
	(3, 'example', 'N3-SBX', 'N3-SBX', 'active', NULL, 'ClientX', '2026-12-21 10:44:36.909+00', NULL, NULL, '2026-12-21 10:44:40.436353+00', '2026-12-21 10:44:40.436353+00', '2026-12-21 10:44:40.436353+00', NULL, '2027-12-21 10:44:36.909+00', '2027-12-21', '2026-12-21 10:44:40.436353+00', NULL, '[{"id": "sh8013", "role": "admin"}]', NULL, '192.0.2.0', '192.0.2.255', 'ORG-1', 'assignment', NULL, '[{"range": "192.0.2.0-192.0.2.255", "name_servers": ["ns1.example.net"]}]', NULL);
INSERT INTO public.notifications OVERRIDING SYSTEM VALUE VALUES
	(1, 'msg_eb2cc98fd4be55cb953054d4c01fe1ac', 'contact.changed', '2026-12-21 10:44:36.549185+00', '{"registry":"example","object":{"type":"contact","name":"sh8013"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"C1-SBX"},{"field":"statuses","added":["ok"]},{"field":"sponsor","to":"ClientX"},{"field":"postal","added":["int: Ada, Leeds, GB"]},{"field":"email","to":"ada@shop.example"}],"details":{"action":"create","reason":"action 1","source":"command","who":"cli:root"}}', '2026-12-21 10:44:36.549733+00', true),
	(2, 'msg_0a51aef4b553b9f5b3b0c382879cfe4c', 'action.done', '2026-12-21 10:44:36.549733+00', '{"registry":"example","object":{"type":"contact","name":"sh8013"},"details":{"actor":"cli:root","cl_trid":"EF-ZOMKWNBGPXKJ76DZXYWFYA2F2E","code":"1000","id":"1","kind":"create","roid":"C1-SBX","sv_trid":"SBX-hpa8topnes-7"}}', '2026-12-21 10:44:36.549733+00', true),
	(3, 'msg_f9852afbb2a9508ad4b461dc731bee78', 'domain.changed', '2026-12-21 10:44:36.731976+00', '{"registry":"example","object":{"type":"domain","name":"shop.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"D2-SBX"},{"field":"statuses","added":["inactive"]},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-12-21T10:44:36Z"},{"field":"registrant","to":"sh8013"},{"field":"grace_periods","added":["addPeriod"]}],"details":{"action":"create","reason":"action 2","source":"command","who":"cli:root"}}', '2026-12-21 10:44:36.732444+00', true),
	(4, 'msg_47c13e6045d1671b54f4e87514dde98a', 'action.done', '2026-12-21 10:44:36.732444+00', '{"registry":"example","object":{"type":"domain","name":"shop.example"},"details":{"actor":"cli:root","cl_trid":"EF-D263AJLK4DPHA54BARGTTV7XCR","code":"1000","id":"2","kind":"create","roid":"D2-SBX","sv_trid":"SBX-hpa8topnes-13"}}', '2026-12-21 10:44:36.732444+00', true),
	(5, 'msg_d38eab06e7006b557118163cf467583b', 'network.changed', '2026-12-21 10:44:36.910423+00', '{"registry":"example","object":{"type":"network","name":"N3-SBX"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"N3-SBX"},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-12-21T10:44:36Z"},{"field":"contacts","added":["admin:sh8013"]},{"field":"range","to":"192.0.2.0-192.0.2.255"},{"field":"organization","to":"ORG-1"},{"field":"allocation_type","to":"assignment"},{"field":"reverse_dns","added":["192.0.2.0-192.0.2.255 ns1.example.net"]}],"details":{"action":"create","reason":"action 3","source":"command","who":"cli:root"}}', '2026-12-21 10:44:36.910779+00', true),
	(6, 'msg_bba57d023467fa72b68ad0ec7562d9e7', 'action.done', '2026-12-21 10:44:36.910779+00', '{"registry":"example","object":{"type":"network","name":"192.0.2.0-192.0.2.255"},"details":{"actor":"cli:root","cl_trid":"EF-PU5AAPKFGV3RDH55DF56RD6MV2","code":"1000","id":"3","kind":"create","roid":"N3-SBX","sv_trid":"SBX-hpa8topnes-18"}}', '2026-12-21 10:44:36.910779+00', true),
	(7, 'msg_4423f7e5039dee6606d89529a2749d0b', 'host.changed', '2026-12-21 10:44:37.088146+00', '{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"H4-SBX"},{"field":"statuses","added":["ok"]},{"field":"sponsor","to":"ClientX"},{"field":"addresses","added":["192.0.2.1"]}],"details":{"action":"create","reason":"action 4","source":"command","who":"cli:root"}}', '2026-12-21 10:44:37.089001+00', true),
	(8, 'msg_6bf512e3d7b0b1817abf16cdd3f111ef', 'action.done', '2026-12-21 10:44:37.089001+00', '{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"details":{"actor":"cli:root","cl_trid":"EF-P7R2HYQYULBVPH2ZVKIKS7HJJE","code":"1000","id":"4","kind":"create","roid":"H4-SBX","sv_trid":"SBX-hpa8topnes-25"}}', '2026-12-21 10:44:37.089001+00', true),
	(9, 'msg_37a0b2e199efdbfcf7b77b7039621173', 'action.pending', '2026-12-21 10:44:37.228359+00', '{"registry":"example","object":{"type":"domain","name":"reviewed.example"},"details":{"actor":"cli:root","cl_trid":"EF-FSBNMCUIXURSHMDFILK4EKQDHN","code":"1001","id":"5","kind":"create","sv_trid":"SBX-hpa8topnes-30"}}', '2026-12-21 10:44:37.228359+00', true),
	(23, 'msg_09a3c217bd69bd3b1091f0f2ecbfe23a', 'domain.changed', '2026-12-21 10:44:37.937414+00', '{"registry":"example","object":{"type":"domain","name":"disputed.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"D10-SBX"},{"field":"statuses","added":["ok"]},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-12-21T10:44:37Z"},{"field":"name_servers","added":["ns1.example.net","ns2.example.net"]}],"details":{"action":"registrar lock","source":"command","who":"eppflow"}}', '2026-12-21 10:44:37.946268+00', true),
	(24, 'msg_3a4bc276546071ab1618e9fb2eb361de', 'domain.changed', '2026-12-21 10:44:37.957643+00', '{"registry":"example","object":{"type":"domain","name":"disputed.example"},"changes":[{"field":"statuses","added":["clientDeleteProhibited","clientTransferProhibited","clientUpdateProhibited"],"removed":["ok"]}],"details":{"action":"registrar lock","source":"command","who":"eppflow"}}', '2026-12-21 10:44:37.959112+00', true),
	(20, 'msg_64579a26d42747a1d55b839c81f7c3e8', 'domain.changed', '2026-12-21 10:44:37.735+00', '{"registry":"example","object":{"type":"domain","name":"freed.example"},"changes":[{"field":"statuses","added":["ok"],"removed":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"]}],"details":{"action":"update","reason":"URS Rollback","source":"poll","who":"URS Admin"}}', '2026-12-21 10:44:37.833471+00', true),
	(22, 'msg_04e865b83ffd5afd70430f0f302acc04', 'case.closed', '2026-12-21 10:44:37.910136+00', '{"registry":"example","details":{"actor":"eppflow","id":"2","kind":"urs","reference":"urs2"}}', '2026-12-21 10:44:37.833471+00', true),
	(25, 'msg_15a5bb5965a3ae7a1edabc2f99994cea', 'case.held', '2026-12-21 10:44:38.106297+00', '{"registry":"example","object":{"type":"domain","name":"settled.example"},"details":{"id":"4","kind":"udrp","reference":"D2"}}', '2026-12-21 10:44:38.088696+00', true),
	(26, 'msg_25b34ff45da683730dd392907501230c', 'case.acknowledged', '2026-12-21 10:44:38.11309+00', '{"registry":"example","details":{"actor":"cli:root","id":"4","kind":"udrp","reference":"D2"}}', '2026-12-21 10:44:38.088696+00', true),
	(40, 'msg_550f2acd3c5043edba76e5fc5f9b8dcb', 'transfer.pending', '2026-12-21 10:44:39.508811+00', '{"registry":"example","object":{"type":"domain","name":"asked.example"},"details":{"deadline":"2026-12-26T10:44:39Z","direction":"outgoing","id":"3","other_registrar":"ClientY","status":"pending"}}', '2026-12-21 10:44:39.485844+00', true),
	(41, 'msg_f49adb7a5f1a6b6d446933d7a5bb7e27', 'transfer.pending', '2026-12-21 10:44:39.515348+00', '{"registry":"example","object":{"type":"domain","name":"left.example"},"details":{"deadline":"2026-12-26T10:44:39Z","direction":"outgoing","id":"4","other_registrar":"ClientY","status":"pending"}}', '2026-12-21 10:44:39.485844+00', true),
	(42, 'msg_f4d7cdffb723295352f72320d1f9e9af', 'transfer.completed', '2026-12-21 10:44:39.946626+00', '{"registry":"example","object":{"type":"domain","name":"left.example"},"details":{"deadline":"2026-12-26T10:44:39Z","decided_by":"temporal:ops","direction":"outgoing","id":"4","other_registrar":"ClientY","status":"clientApproved"}}', '2026-12-21 10:44:39.943699+00', true),
	(54, 'msg_df8a52071fd0602ba2406b3b2c075b41', 'renewal.renewed', '2026-12-21 10:44:40.992774+00', '{"registry":"example","object":{"type":"domain","name":"shop.example"},"details":{"actor":"cli:root","currency":"USD","expiry_date":"2027-12-21","new_expires_at":"2028-12-21T10:44:36Z","order":"3","price":"10.00","years":"1"}}', '2026-12-21 10:44:40.992774+00', true),
	(10, 'msg_4d66851a81c2a4de5dc450fe97ae46f2', 'domain.changed', '2026-12-21 10:44:37.234062+00', '{"registry":"example","object":{"type":"domain","name":"reviewed.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"D5-SBX"},{"field":"statuses","added":["inactive","pendingCreate"]},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-12-21T10:44:37Z"},{"field":"grace_periods","added":["addPeriod"]}],"details":{"action":"create (pending)","reason":"action 5","source":"command","who":"cli:root"}}', '2026-12-21 10:44:37.234376+00', true),
	(11, 'msg_2fd0657c87793cc0b9be1b0231379848', 'domain.changed', '2026-12-21 10:44:37.292+00', '{"registry":"example","object":{"type":"domain","name":"locked.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"D6-SBX"}],"details":{"action":"update","reason":"URS Lock","source":"poll","who":"URS Admin"}}', '2026-12-21 10:44:37.408254+00', true),
	(12, 'msg_62cd794c60efeff1ece46abbe15267ed', 'domain.changed', '2026-12-21 10:44:37.292+00', '{"registry":"example","object":{"type":"domain","name":"locked.example"},"changes":[{"field":"statuses","added":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"removed":["ok"]}],"details":{"action":"update","reason":"URS Lock","source":"poll","who":"URS Admin"}}', '2026-12-21 10:44:37.408254+00', true),
	(13, 'msg_2cbaeff47fc79818f383df590bc5f4ea', 'domain.changed', '2026-12-21 10:44:37.292+00', '{"registry":"example","object":{"type":"domain","name":"freed.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"D9-SBX"}],"details":{"action":"update","reason":"URS Lock","source":"poll","who":"URS Admin"}}', '2026-12-21 10:44:37.408254+00', true),
	(14, 'msg_2ebe96dc2ceca0d54926fef858ef550e', 'case.held', '2026-12-21 10:44:37.441345+00', '{"registry":"example","object":{"type":"domain","name":"locked.example"},"details":{"id":"1","kind":"urs","reference":"urs1"}}', '2026-12-21 10:44:37.408254+00', true),
	(15, 'msg_2c304d24826fbaa0b22b11b81136b287', 'case.held', '2026-12-21 10:44:37.459592+00', '{"registry":"example","object":{"type":"domain","name":"freed.example"},"details":{"id":"2","kind":"urs","reference":"urs2"}}', '2026-12-21 10:44:37.408254+00', true),
	(16, 'msg_09b1172809f305ff6a4fc1341705a8b1', 'domain.changed', '2026-12-21 10:44:37.292+00', '{"registry":"example","object":{"type":"domain","name":"freed.example"},"changes":[{"field":"statuses","added":["serverDeleteProhibited","serverTransferProhibited","serverUpdateProhibited"],"removed":["ok"]}],"details":{"action":"update","reason":"URS Lock","source":"poll","who":"URS Admin"}}', '2026-12-21 10:44:37.467629+00', true),
	(17, 'msg_70ec242496b4b54fd28fea660357483c', 'case.acknowledged', '2026-12-21 10:44:37.700703+00', '{"registry":"example","details":{"actor":"temporal:ops","id":"2","kind":"urs","reference":"urs2"}}', '2026-12-21 10:44:37.696789+00', true),
	(18, 'msg_c556e7164a7154904260a569f398263c', 'case.held', '2026-12-21 10:44:37.819564+00', '{"registry":"example","object":{"type":"domain","name":"disputed.example"},"details":{"id":"3","kind":"udrp","reference":"D1"}}', '2026-12-21 10:44:37.797053+00', true),
	(19, 'msg_cf09c783b761130ed9981c4d123ecef3', 'case.acknowledged', '2026-12-21 10:44:37.827864+00', '{"registry":"example","details":{"actor":"cli:root","id":"3","kind":"udrp","reference":"D1"}}', '2026-12-21 10:44:37.797053+00', true),
	(21, 'msg_d8ed9e57990c9343e61e76de23f2ec2c', 'case.released', '2026-12-21 10:44:37.905445+00', '{"registry":"example","object":{"type":"domain","name":"freed.example"},"details":{"actor":"eppflow","id":"2","kind":"urs","reference":"urs2"}}', '2026-12-21 10:44:37.833471+00', true),
	(34, 'msg_27701108bfa4c8d2ae9b5fbce6c821e1', 'transfer.pending', '2026-12-21 10:44:38.958899+00', '{"registry":"example","object":{"type":"domain","name":"arrived.example"},"details":{"deadline":"2026-12-26T10:44:38Z","direction":"incoming","id":"2","other_registrar":"ClientY","status":"pending"}}', '2026-12-21 10:44:38.957659+00', true),
	(35, 'msg_83b0204725a2b6c11ccb5e5c248bc127', 'domain.changed', '2026-12-21 10:44:39.109+00', '{"registry":"example","object":{"type":"domain","name":"arrived.example"},"changes":[{"field":"state","to":"active"},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2028-12-21T10:44:38Z"}],"details":{"action":"transfer (clientApproved)","reason":"Transfer approved.","source":"poll"}}', '2026-12-21 10:44:39.188142+00', true),
	(36, 'msg_37df992c82bd3d59d35e33ff8540a23f', 'transfer.completed', '2026-12-21 10:44:39.201454+00', '{"registry":"example","object":{"type":"domain","name":"arrived.example"},"details":{"deadline":"2026-12-26T10:44:38Z","direction":"incoming","id":"2","other_registrar":"ClientY","status":"clientApproved"}}', '2026-12-21 10:44:39.188142+00', true),
	(44, 'msg_5789939ac87a9fcc65f947b3ca741edc', 'domain.changed', '2026-12-21 10:44:40.028857+00', '{"registry":"example","object":{"type":"domain","name":"asked.example"},"changes":[{"field":"roid","to":"D14-SBX"},{"field":"statuses","added":["pendingTransfer"]},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-12-21T10:44:39Z"},{"field":"name_servers","added":["ns1.example.net","ns2.example.net"]}],"details":{"action":"info","source":"info"}}', '2026-12-21 10:44:40.029295+00', true),
	(45, 'msg_d2558cd553be4ceeef2c7311c966ae56', 'domain.changed', '2026-12-21 10:44:40.037456+00', '{"registry":"example","object":{"type":"domain","name":"left.example"},"changes":[{"field":"roid","to":"D15-SBX"},{"field":"statuses","added":["ok"]},{"field":"expires_at","to":"2028-12-21T10:44:39Z"},{"field":"name_servers","added":["ns1.example.net","ns2.example.net"]},{"field":"grace_periods","added":["transferPeriod"]}],"details":{"action":"info","source":"info"}}', '2026-12-21 10:44:40.041484+00', true),
	(51, 'msg_70dcba265d43f509696a822267f3a163', 'domain.changed', '2026-12-21 10:44:40.63525+00', '{"registry":"example","object":{"type":"domain","name":"due.example"},"changes":[{"field":"expires_at","from":"2027-01-10T10:44:40Z","to":"2028-01-10T10:44:40Z"}],"details":{"action":"renew","reason":"order 2","source":"command","who":"eppflow"}}', '2026-12-21 10:44:40.635779+00', true),
	(27, 'msg_c09f331d88d8e4d6f7796e4fc18c4ebd', 'domain.changed', '2026-12-21 10:44:38.179509+00', '{"registry":"example","object":{"type":"domain","name":"settled.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"D11-SBX"},{"field":"statuses","added":["ok"]},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-12-21T10:44:37Z"},{"field":"name_servers","added":["ns1.example.net","ns2.example.net"]}],"details":{"action":"registrar lock","source":"command","who":"eppflow"}}', '2026-12-21 10:44:38.181745+00', true),
	(28, 'msg_9af0aa2952dc2c76dace78373bea0305', 'domain.changed', '2026-12-21 10:44:38.192715+00', '{"registry":"example","object":{"type":"domain","name":"settled.example"},"changes":[{"field":"statuses","added":["clientDeleteProhibited","clientTransferProhibited","clientUpdateProhibited"],"removed":["ok"]}],"details":{"action":"registrar lock","source":"command","who":"eppflow"}}', '2026-12-21 10:44:38.194382+00', true),
	(29, 'msg_eaaa4a0ca6c4ef58eeb7edf25af965bd', 'case.released', '2026-12-21 10:44:38.361074+00', '{"registry":"example","object":{"type":"domain","name":"settled.example"},"details":{"actor":"cli:root","id":"4","kind":"udrp","reference":"D2"}}', '2026-12-21 10:44:38.356289+00', true),
	(30, 'msg_ea22bca8e19f775f12255ba528f51722', 'case.closed', '2026-12-21 10:44:38.368976+00', '{"registry":"example","details":{"actor":"cli:root","id":"4","kind":"udrp","reference":"D2"}}', '2026-12-21 10:44:38.356289+00', true),
	(31, 'msg_6eaedf2daf9d7b41e449905595f462db', 'domain.changed', '2026-12-21 10:44:38.432878+00', '{"registry":"example","object":{"type":"domain","name":"settled.example"},"changes":[{"field":"statuses","removed":["clientUpdateProhibited"]}],"details":{"action":"registrar lock","source":"command","who":"eppflow"}}', '2026-12-21 10:44:38.43637+00', true),
	(32, 'msg_01ab49ec1bfb70dbf9b4da1a9440093b', 'domain.changed', '2026-12-21 10:44:38.445986+00', '{"registry":"example","object":{"type":"domain","name":"settled.example"},"changes":[{"field":"statuses","added":["ok"],"removed":["clientDeleteProhibited","clientTransferProhibited"]}],"details":{"action":"registrar lock","source":"command","who":"eppflow"}}', '2026-12-21 10:44:38.447135+00', true),
	(33, 'msg_b5d5a6af09a3d8c4698c9f595b29a978', 'transfer.pending', '2026-12-21 10:44:38.706652+00', '{"registry":"example","object":{"type":"domain","name":"coming.example"},"details":{"deadline":"2026-12-26T10:44:38Z","direction":"incoming","id":"1","other_registrar":"ClientY","status":"pending"}}', '2026-12-21 10:44:38.705596+00', true),
	(37, 'msg_6f1e3b9c5ca575b45a5ac2a2507f4a57', 'domain.changed', '2026-12-21 10:44:39.250607+00', '{"registry":"example","object":{"type":"domain","name":"arrived.example"},"changes":[{"field":"roid","to":"D13-SBX"},{"field":"statuses","added":["ok"]},{"field":"name_servers","added":["ns1.example.net","ns2.example.net"]},{"field":"grace_periods","added":["transferPeriod"]}],"details":{"action":"transfer in","reason":"transfer 2","source":"info","who":"cli:root"}}', '2026-12-21 10:44:39.251383+00', true),
	(38, 'msg_9b49c0ab6544d50bbcfa5170de35174b', 'domain.changed', '2026-12-21 10:44:39.382+00', '{"registry":"example","object":{"type":"domain","name":"asked.example"},"changes":[{"field":"state","to":"active"}],"details":{"action":"transfer (pending)","reason":"Transfer requested.","source":"poll"}}', '2026-12-21 10:44:39.485844+00', true),
	(39, 'msg_47ff7d1ac6ed7995685783d63e68fb0d', 'domain.changed', '2026-12-21 10:44:39.382+00', '{"registry":"example","object":{"type":"domain","name":"left.example"},"changes":[{"field":"state","to":"active"}],"details":{"action":"transfer (pending)","reason":"Transfer requested.","source":"poll"}}', '2026-12-21 10:44:39.485844+00', true),
	(43, 'msg_416b7b87d083ae4d63ab83c5d2007d66', 'domain.changed', '2026-12-21 10:44:39.937995+00', '{"registry":"example","object":{"type":"domain","name":"left.example"},"changes":[{"field":"state","from":"active","to":"transferred_away"},{"field":"sponsor","to":"ClientY"}],"details":{"action":"transfer (clientApproved)","source":"command","who":"temporal:ops"}}', '2026-12-21 10:44:39.943699+00', true),
	(46, 'msg_25802e9f7bcf091cd7706d4474381901', 'contact.changed', '2026-12-21 10:44:40.433325+00', '{"registry":"example","object":{"type":"contact","name":"sh8013"},"changes":[{"field":"statuses","added":["linked"]}],"details":{"action":"info","reason":"audit 1","source":"audit"}}', '2026-12-21 10:44:40.447367+00', true),
	(47, 'msg_add8031a2f1a11cf78007976dd2a04c6', 'domain.changed', '2026-12-21 10:44:40.434269+00', '{"registry":"example","object":{"type":"domain","name":"shop.example"},"changes":[{"field":"subordinate_hosts","added":["ns1.shop.example"]}],"details":{"action":"info","reason":"audit 1","source":"audit"}}', '2026-12-21 10:44:40.447367+00', true),
	(48, 'msg_4bdee91f29b48e2629e3518ac3911197', 'domain.changed', '2026-12-21 10:44:40.44159+00', '{"registry":"example","object":{"type":"domain","name":"due.example"},"changes":[{"field":"roid","to":"D16-SBX"},{"field":"statuses","added":["inactive"]},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-01-10T10:44:40Z"}],"details":{"action":"info","reason":"audit 1","source":"audit"}}', '2026-12-21 10:44:40.447367+00', true),
	(49, 'msg_b8f2df3e4c6e98b63a06f0343d4b5bdd', 'domain.changed', '2026-12-21 10:44:40.442489+00', '{"registry":"example","object":{"type":"domain","name":"barred.example"},"changes":[{"field":"roid","to":"D17-SBX"},{"field":"statuses","added":["inactive","serverRenewProhibited"]},{"field":"sponsor","to":"ClientX"},{"field":"expires_at","to":"2027-01-10T10:44:40Z"}],"details":{"action":"info","reason":"audit 1","source":"audit"}}', '2026-12-21 10:44:40.447367+00', true),
	(50, 'msg_39a027dd7f6712bb08eb4f6ceaf9cf00', 'renewal.blocked', '2026-12-21 10:44:40.633504+00', '{"registry":"example","object":{"type":"domain","name":"barred.example"},"details":{"actor":"eppflow","expiry_date":"2027-01-10","order":"1","reason":"it has the status serverRenewProhibited","years":"1"}}', '2026-12-21 10:44:40.633504+00', true),
	(52, 'msg_be9c128b6e892229f852aa7cc6b58cc6', 'renewal.renewed', '2026-12-21 10:44:40.635779+00', '{"registry":"example","object":{"type":"domain","name":"due.example"},"details":{"actor":"eppflow","currency":"USD","expiry_date":"2027-01-10","new_expires_at":"2028-01-10T10:44:40Z","order":"2","price":"10.00","years":"1"}}', '2026-12-21 10:44:40.635779+00', true),
	(58, 'msg_d877ba9d4c1b898dd0b35ece856f34f6', 'host.changed', '2026-12-21 10:44:41.55191+00', '{"registry":"example","object":{"type":"host","name":"ns.example.net"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"H18-SBX"},{"field":"statuses","added":["ok"]},{"field":"sponsor","to":"ClientX"}],"details":{"action":"sync","source":"command","who":"cli:root"}}', '2026-12-21 10:44:41.552279+00', true),
	(59, 'msg_32875c53ec44d2550a8306ff94c365bd', 'sync.in_sync', '2026-12-21 10:44:41.554967+00', '{"registry":"example","object":{"type":"host","name":"ns.example.net"},"details":{"detail":"create host ns.example.net","roid":"H18-SBX","stated_by":"cli:root"}}', '2026-12-21 10:44:41.554967+00', true),
	(62, 'msg_c96490fdd6de6158b8cb46d0e29b8c08', 'host.changed', '2026-12-21 10:44:41.649+00', '{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"changes":[{"field":"addresses","added":["192.0.2.9"],"removed":["192.0.2.2"]}],"details":{"action":"update","reason":"Registry initiated update of host.","source":"poll","who":"Registry staff"}}', '2026-12-21 10:44:41.680949+00', true),
	(53, 'msg_7d6a21e13336f7b990395eabe5856b07', 'domain.changed', '2026-12-21 10:44:40.992703+00', '{"registry":"example","object":{"type":"domain","name":"shop.example"},"changes":[{"field":"expires_at","from":"2027-12-21T10:44:36Z","to":"2028-12-21T10:44:36Z"}],"details":{"action":"renew","reason":"order 3","source":"command","who":"cli:root"}}', '2026-12-21 10:44:40.992774+00', true),
	(55, 'msg_9826eb2f01183685fb746c32b76c7d9f', 'domain.changed', '2026-12-21 10:44:41.307123+00', '{"registry":"example","object":{"type":"domain","name":"shop.example"},"changes":[{"field":"grace_periods","added":["renewPeriod"],"removed":["addPeriod"]}],"details":{"action":"sync","source":"info"}}', '2026-12-21 10:44:41.30768+00', true),
	(56, 'msg_a958f1b03004d851bb8d34750c1cca6c', 'host.changed', '2026-12-21 10:44:41.332771+00', '{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"changes":[{"field":"addresses","added":["192.0.2.2"],"removed":["192.0.2.1"]}],"details":{"action":"sync","source":"command","who":"cli:root"}}', '2026-12-21 10:44:41.333159+00', true),
	(57, 'msg_397c13d67adb44e6be46db63170722ef', 'sync.in_sync', '2026-12-21 10:44:41.335564+00', '{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"details":{"detail":"update host ns1.shop.example: add 192.0.2.2; remove 192.0.2.1","roid":"H4-SBX","stated_by":"cli:root"}}', '2026-12-21 10:44:41.335564+00', true),
	(60, 'msg_7b1eb4898c8e467bc9fbcb00f568998a', 'host.changed', '2026-12-21 10:44:41.5651+00', '{"registry":"example","object":{"type":"host","name":"ns2.shop.example"},"changes":[{"field":"state","to":"active"},{"field":"roid","to":"H19-SBX"},{"field":"statuses","added":["ok"]},{"field":"sponsor","to":"ClientX"},{"field":"addresses","added":["192.0.2.3"]}],"details":{"action":"sync","source":"command","who":"cli:root"}}', '2026-12-21 10:44:41.565485+00', true),
	(61, 'msg_1da43e4d687d9ae3386997b5dcffb3a7', 'sync.in_sync', '2026-12-21 10:44:41.567522+00', '{"registry":"example","object":{"type":"host","name":"ns2.shop.example"},"details":{"detail":"create host ns2.shop.example: add 192.0.2.3","roid":"H19-SBX","stated_by":"cli:root"}}', '2026-12-21 10:44:41.567522+00', true),
	(63, 'msg_86a467d62a29a759e4d128f18f1a1251', 'domain.changed', '2026-12-21 10:44:41.795326+00', '{"registry":"example","object":{"type":"domain","name":"shop.example"},"changes":[{"field":"subordinate_hosts","added":["ns2.shop.example"]}],"details":{"action":"sync","source":"info"}}', '2026-12-21 10:44:41.795872+00', true),
	(64, 'msg_fcb04e52011ebd7b341ece72e87306d9', 'sync.drifted', '2026-12-21 10:44:41.806348+00', '{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"changes":[{"field":"addresses","added":["192.0.2.2"],"removed":["192.0.2.9"]}],"details":{"detail":"it would take addresses: added 192.0.2.2; removed 192.0.2.9","roid":"H4-SBX","stated_by":"cli:root"}}', '2026-12-21 10:44:41.806348+00', true);
INSERT INTO public.outbox_lanes VALUES
	('slack C0LEGAL', 7, '2026-12-21 10:44:42.568636+00', '2026-12-21 10:44:44.568636+00'),
	('temporal', 25, '2026-12-21 10:44:41.704642+00', '2026-12-21 10:44:41.704642+00'),
	('slack C0OPS', 5, '2026-12-21 10:44:42.76628+00', '2026-12-21 10:44:44.76628+00');
INSERT INTO public.rate_limits VALUES
	('example', '2026-12-21 10:44:42.199177+00');
INSERT INTO public.registry_status VALUES
	('example', true, '2026-12-21 10:44:36.253263+00', false, '', NULL, '2026-12-21 10:44:42.195486+00', '2026-12-21 10:44:41.688778+00', 0);
INSERT INTO public.renewal_run_items VALUES
	(1, 2, 14, 'domain', 'barred.example', '2027-01-10', 'blocked', 'it has the status serverRenewProhibited', 1, NULL),
	(1, 1, 13, 'domain', 'due.example', '2027-01-10', 'renewed', '10.00 USD', 2, true);
INSERT INTO public.renewal_runs OVERRIDING SYSTEM VALUE VALUES
	(1, '01a29834-17e3-7434-bae6-849f45390425', 'example', false, 'cli:root', '', '2026-12-21 10:44:40.592929+00', '2026-12-21 10:44:40.691142+00');
INSERT INTO public.renewals OVERRIDING SYSTEM VALUE VALUES
	(1, 'example', 14, 'domain', 'barred.example', '2027-01-10', '2027-01-10 10:44:40.277+00', 1, NULL, 'eppflow', 'blocked', 'it has the status serverRenewProhibited', 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-12-21 10:44:40.629923+00', NULL),
	(2, 'example', 13, 'domain', 'due.example', '2027-01-10', '2027-01-10 10:44:40.207+00', 1, NULL, 'eppflow', 'renewed', NULL, 0, NULL, NULL, 1000, 'EF-YNU6ZIE2X4EHJ4MMI7ZGA33GL5', 'SBX-hpa8topnes-128', '10.00', 'USD', '2028-01-10 10:44:40.207+00', '2026-12-21 10:44:40.632168+00', '2026-12-21 10:44:40.644165+00'),
	(3, 'example', 2, 'domain', 'shop.example', '2027-12-21', '2027-12-21 10:44:36.731+00', 1, NULL, 'cli:root', 'renewed', NULL, 0, NULL, NULL, 1000, 'EF-AZAKBELVHEVNDGESX4ZMAR3PJO', 'SBX-hpa8topnes-135', '10.00', 'USD', '2028-12-21 10:44:36.731+00', '2026-12-21 10:44:40.829751+00', '2026-12-21 10:44:41.000318+00');
INSERT INTO public.sync_run_items VALUES
	(1, 1, 'example', 2, NULL, 'in_sync', true, '{"registry":"example","object":{"type":"host","name":"ns.example.net"},"roid":"H18-SBX","state":"in_sync","commands":[{"verb":"create","object":{"type":"host","name":"ns.example.net"}}]}'),
	(1, 2, 'example', 3, NULL, 'in_sync', true, '{"registry":"example","object":{"type":"host","name":"ns2.shop.example"},"roid":"H19-SBX","state":"in_sync","commands":[{"verb":"create","object":{"type":"host","name":"ns2.shop.example"},"add":{"addresses":["192.0.2.3"]}}]}'),
	(2, 2, 'example', 1, NULL, 'drifted', false, '{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"roid":"H4-SBX","state":"drifted","detail":"it would take addresses: added 192.0.2.2; removed 192.0.2.9","departures":[{"field":"addresses","added":["192.0.2.2"],"removed":["192.0.2.9"]}]}');
INSERT INTO public.sync_runs OVERRIDING SYSTEM VALUE VALUES
	(1, NULL, false, 'cli:root', '2026-12-21 10:44:41.392887+00', '2026-12-21 10:44:41.591968+00', '{"failed": 0, "blocked": 0, "changed": 2, "drifted": 0, "planned": 0, "waiting": 0, "forgotten": 0, "unchanged": 0}'),
	(2, '01a29834-1d56-7d83-973b-191a82eda4f4', false, 'eppflow', '2026-12-21 10:44:41.994585+00', '2026-12-21 10:44:42.140891+00', '{"failed": 0, "blocked": 0, "changed": 0, "drifted": 1, "planned": 0, "waiting": 0, "forgotten": 0, "unchanged": 2}');
INSERT INTO public.transfers OVERRIDING SYSTEM VALUE VALUES
	(1, 'example', 'domain', 'coming.example', '', 'incoming', 'pending', 'pending', 'ClientY', '2026-12-21 10:44:38.704+00', '2026-12-26 10:44:38.704+00', '', 'cli:root', 1, '', '', '\xcd62b045062b586ed96eabbd4c078b5342faae928e74d35776d376f73d5531138e50a27e2156bf29480a9a3a6510a837d1a8fed3399c', NULL, '', '', '', NULL, '2026-12-21 10:44:38.631207+00', NULL, false),
	(2, 'example', 'domain', 'arrived.example', '', 'incoming', 'completed', 'clientApproved', 'ClientY', '2026-12-21 10:44:38.956+00', '2026-12-26 10:44:38.956+00', '', 'cli:root', 1, '', '', NULL, NULL, '', '', '', NULL, '2026-12-21 10:44:38.891652+00', '2026-12-21 10:44:39.200293+00', false),
	(3, 'example', 'domain', 'asked.example', '', 'outgoing', 'pending', 'pending', 'ClientY', '2026-12-21 10:44:39.382+00', '2026-12-26 10:44:39.382+00', '', '', 0, '', '', NULL, NULL, '', '', '', NULL, '2026-12-21 10:44:39.485844+00', NULL, false),
	(4, 'example', 'domain', 'left.example', '', 'outgoing', 'completed', 'clientApproved', 'ClientY', '2026-12-21 10:44:39.382+00', '2026-12-26 10:44:39.382+00', '', '', 0, '', '', NULL, NULL, 'approve', '', 'temporal:ops', '2026-12-21 10:44:39.818556+00', '2026-12-21 10:44:39.485844+00', '2026-12-21 10:44:39.944255+00', false);
INSERT INTO public.verdict_waits VALUES
	('EF-FSBNMCUIXURSHMDFILK4EKQDHN', 'example', 'SBX-hpa8topnes-30', '{"type":"Change","workflow_id":"domain-create/example/reviewed.example/5","subject":{"registry":"example","id":5},"summary":"The create of domain reviewed.example, asked by cli:root"}');
INSERT INTO public.wishes OVERRIDING SYSTEM VALUE VALUES
	(3, 'example', 'host', 'ns2.shop.example', '{"host": "ns2.shop.example", "type": "host", "addresses": ["192.0.2.3"]}', '\x006e73322e73686f702e6578616d706c65', NULL, NULL, 1, 'cli:root', '2026-12-21 10:44:41.392887+00', 'H19-SBX', 'in_sync', '', '2026-12-21 10:44:42.091655+00', 0, '{"steps":1,"revision":1,"was_met":true,"pushes":["2026-12-21T10:44:41.552319619Z"],"outcome":{"registry":"example","object":{"type":"host","name":"ns2.shop.example"},"roid":"H19-SBX","state":"in_sync"}}', false),
	(2, 'example', 'host', 'ns.example.net', '{"host": "ns.example.net", "type": "host"}', '\x006e732e6578616d706c652e6e6574', NULL, NULL, 1, 'cli:root', '2026-12-21 10:44:41.392887+00', 'H18-SBX', 'in_sync', '', '2026-12-21 10:44:42.092795+00', 0, '{"steps":1,"revision":1,"was_met":true,"pushes":["2026-12-21T10:44:41.544256206Z"],"outcome":{"registry":"example","object":{"type":"host","name":"ns.example.net"},"roid":"H18-SBX","state":"in_sync"}}', false),
	(1, 'example', 'host', 'ns1.shop.example', '{"host": "ns1.shop.example", "type": "host", "addresses": ["192.0.2.2"]}', '\x006e73312e73686f702e6578616d706c65', NULL, NULL, 1, 'cli:root', '2026-12-21 10:44:41.24784+00', 'H4-SBX', 'drifted', 'it would take addresses: added 192.0.2.2; removed 192.0.2.9', '2026-12-21 10:44:42.104384+00', 0, '{"steps":1,"revision":1,"was_met":true,"pushes":["2026-12-21T10:44:41.319409384Z"],"outcome":{"registry":"example","object":{"type":"host","name":"ns1.shop.example"},"roid":"H4-SBX","state":"drifted","detail":"it would take addresses: added 192.0.2.2; removed 192.0.2.9","departures":[{"field":"addresses","added":["192.0.2.2"],"removed":["192.0.2.9"]}]}}', false);
SELECT pg_catalog.setval('public.actions_id_seq', 5, true);
SELECT pg_catalog.setval('public.alert_items_position_seq', 14, true);
SELECT pg_catalog.setval('public.alerts_id_seq', 14, true);
SELECT pg_catalog.setval('public.audit_findings_number_seq', 1, false);
SELECT pg_catalog.setval('public.audits_id_seq', 1, true);
SELECT pg_catalog.setval('public.case_entries_id_seq', 15, true);
SELECT pg_catalog.setval('public.cases_id_seq', 4, true);
SELECT pg_catalog.setval('public.goose_db_version_id_seq', 12, true);
SELECT pg_catalog.setval('public.history_id_seq', 40, true);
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
