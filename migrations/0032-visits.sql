create table visit (
  id uuid primary key,
  person_id uuid not null references person deferrable,
  status text not null,
  notes text not null,
  facility_id uuid,
  started_at timestamptz not null,
  ended_at timestamptz,
  recorded_by uuid not null,
  recorded_by_name text not null,
  saved_at timestamptz not null,
  received_at timestamptz not null
);
create index on visit (person_id, started_at);

-- Neither of these refers to `visit`, since a deleted visit leaves its table and can come back.
create table visit_entry (
  id uuid primary key,
  person_id uuid not null references person deferrable,
  visit_id uuid not null,
  entity text not null,
  record_id uuid not null,
  after_end boolean not null,
  saved_at timestamptz not null
);
create index on visit_entry (person_id, saved_at);

create table place_stamp (
  id uuid primary key,
  person_id uuid not null references person deferrable,
  visit_id uuid not null,
  place jsonb not null,
  home jsonb,
  recorded_by uuid not null,
  recorded_by_name text not null,
  saved_at timestamptz not null,
  received_at timestamptz not null
);
create index on place_stamp (person_id, saved_at);

create table home (
  id uuid primary key,
  person_id uuid not null unique references person deferrable,
  address text not null,
  position jsonb,
  recorded_by uuid not null,
  recorded_by_name text not null,
  saved_at timestamptz not null,
  received_at timestamptz not null
);
