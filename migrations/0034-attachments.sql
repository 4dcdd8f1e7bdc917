create table attachment (
  id uuid primary key,
  person_id uuid not null references person deferrable,
  entity text not null,
  record_id uuid not null,
  name text not null,
  type text not null,
  size integer not null,
  hash text not null,
  thumbnail_hash text,
  arrived_at timestamptz,
  removed_at timestamptz,
  removed_by uuid,
  removed_by_name text,
  recorded_by uuid not null,
  recorded_by_name text not null,
  saved_at timestamptz not null,
  received_at timestamptz not null
);
create index on attachment (person_id, record_id);

-- Contents, by their SHA-256, in pieces so that no reader or backup holds a whole file.
-- Each person has their own copy, so erasing one never touches another's.
create table file_piece (
  person_id uuid not null references person deferrable,
  hash text not null,
  start integer not null,
  bytes bytea not null,
  primary key (person_id, hash, start)
);

-- What has come of an upload that is not yet whole and checked.
create table upload_piece (
  attachment_id uuid not null references attachment on delete cascade deferrable,
  start integer not null,
  bytes bytea not null,
  primary key (attachment_id, start)
);

-- Photos and PDFs are compressed already.
alter table file_piece alter bytes set storage external;
alter table upload_piece alter bytes set storage external;
