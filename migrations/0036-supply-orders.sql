create table supply_order (
  id uuid primary key,
  person_id uuid not null references person deferrable,
  seller text not null,
  ordered_on date not null,
  amount double precision,
  notes text not null,
  recorded_by uuid not null,
  recorded_by_name text not null,
  saved_at timestamptz not null,
  received_at timestamptz not null
);
create index on supply_order (person_id);
