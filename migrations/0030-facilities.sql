create table organisation (
  id uuid primary key,
  parent_id uuid references organisation deferrable check (parent_id <> id),
  name text not null
);
create index on organisation (parent_id);

create table facility (
  id uuid primary key,
  organisation_id uuid not null references organisation deferrable,
  name text not null,
  time_zone text not null,
  address text not null,
  phone text not null,
  closed boolean not null
);
create index on facility (organisation_id);
