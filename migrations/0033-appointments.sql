create table availability (
  id uuid primary key,
  clinician_id uuid not null,
  clinician_name text not null,
  facility_id uuid not null references facility deferrable,
  time_zone text not null,
  weekdays jsonb not null,
  opens text not null,
  closes text not null,
  slot_minutes integer not null,
  starts_on date,
  ends_on date,
  days_off jsonb not null,
  withdrawn_at timestamptz
);
create index on availability (clinician_id);

-- The id is derived from the clinician and the start, so the primary key gives a slot to one booking. The exclusion does the
-- same for slots that overlap, as they can once hours have changed. It compares clinicians as ranges, which needs no extension.
create table taken_slot (
  id uuid primary key,
  clinician_id uuid not null,
  starts_at timestamptz not null,
  ends_at timestamptz not null check (ends_at > starts_at),
  exclude using gist (
    numrange(uuid_hash_extended(clinician_id, 0), uuid_hash_extended(clinician_id, 0), '[]') with &&,
    tstzrange(starts_at, ends_at) with &&
  )
);
create unique index on taken_slot (clinician_id, starts_at);

create table appointment (
  id uuid primary key,
  person_id uuid not null references person deferrable,
  clinician_id uuid not null,
  clinician_name text not null,
  facility_id uuid not null references facility deferrable,
  starts_at timestamptz not null,
  ends_at timestamptz not null,
  time_zone text not null,
  reason text not null,
  status text not null,
  confirmed_at timestamptz,
  sequence integer not null,
  next_due_at timestamptz,
  recorded_by uuid not null,
  recorded_by_name text not null,
  saved_at timestamptz not null,
  received_at timestamptz not null
);
create index on appointment (person_id, starts_at);
create index on appointment (next_due_at) where next_due_at is not null;
