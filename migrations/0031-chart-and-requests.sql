create table pick_list_item (
  id uuid primary key,
  list text not null check (list in ('allergy', 'symptom', 'diagnosis', 'medicine')),
  label text not null,
  system text not null,
  code text not null,
  starter text
);

insert into pick_list_item (id, list, starter, label, system, code)
select gen_random_uuid(), * from (values
  ('allergy', 'penicillins', 'Penicillins', 'ATC', 'J01C'),
  ('allergy', 'sulfonamides', 'Sulfonamide antibiotics', 'ATC', 'J01E'),
  ('allergy', 'aspirin', 'Aspirin', 'ATC', 'N02BA01'),
  ('allergy', 'antiInflammatories', 'Anti-inflammatory painkillers (NSAIDs)', 'ATC', 'M01A'),
  ('allergy', 'latex', 'Latex', 'Kith', 'latex'),
  ('allergy', 'peanuts', 'Peanuts', 'Kith', 'peanuts'),
  ('allergy', 'shellfish', 'Shellfish', 'Kith', 'shellfish'),
  ('allergy', 'eggs', 'Eggs', 'Kith', 'eggs'),
  ('symptom', 'headache', 'Headache', 'ICD-10', 'R51'),
  ('symptom', 'dizziness', 'Dizziness', 'ICD-10', 'R42'),
  ('symptom', 'breathlessness', 'Shortness of breath', 'ICD-10', 'R06.0'),
  ('symptom', 'chestPain', 'Chest pain', 'ICD-10', 'R07.4'),
  ('symptom', 'nausea', 'Feeling or being sick', 'ICD-10', 'R11'),
  ('symptom', 'cough', 'Cough', 'ICD-10', 'R05'),
  ('symptom', 'fever', 'Fever', 'ICD-10', 'R50.9'),
  ('symptom', 'tiredness', 'Tiredness', 'ICD-10', 'R53'),
  ('diagnosis', 'hypertension', 'High blood pressure', 'ICD-10', 'I10'),
  ('diagnosis', 'type1', 'Type 1 diabetes', 'ICD-10', 'E10'),
  ('diagnosis', 'type2', 'Type 2 diabetes', 'ICD-10', 'E11'),
  ('diagnosis', 'heartFailure', 'Heart failure', 'ICD-10', 'I50'),
  ('diagnosis', 'kidneyDisease', 'Chronic kidney disease', 'ICD-10', 'N18'),
  ('diagnosis', 'asthma', 'Asthma', 'ICD-10', 'J45'),
  ('diagnosis', 'dementia', 'Dementia', 'ICD-10', 'F03'),
  ('diagnosis', 'osteoarthritis', 'Osteoarthritis', 'ICD-10', 'M19.9'),
  ('medicine', 'metformin', 'Metformin', 'ATC', 'A10BA02'),
  ('medicine', 'gliclazide', 'Gliclazide', 'ATC', 'A10BB09'),
  ('medicine', 'insulinGlargine', 'Insulin glargine', 'ATC', 'A10AE04'),
  ('medicine', 'amlodipine', 'Amlodipine', 'ATC', 'C08CA01'),
  ('medicine', 'ramipril', 'Ramipril', 'ATC', 'C09AA05'),
  ('medicine', 'atorvastatin', 'Atorvastatin', 'ATC', 'C10AA05'),
  ('medicine', 'furosemide', 'Furosemide', 'ATC', 'C03CA01'),
  ('medicine', 'paracetamol', 'Paracetamol', 'ATC', 'N02BE01')
) as starters;

create table favourite (
  id uuid primary key,
  user_id uuid not null references account deferrable,
  -- No foreign key: a favourite waits out its item's deletion, which an admin can undo.
  pick_list_item_id uuid not null
);
create index on favourite (user_id);

create table chart_entry (
  id uuid primary key,
  person_id uuid not null references person deferrable,
  kind text not null check (kind in ('allergy', 'symptom', 'diagnosis', 'medicine')),
  item jsonb not null,
  status text not null check (status in ('active', 'resolved')),
  since date,
  notes text not null,
  search_text text not null,
  recorded_by uuid not null,
  recorded_by_name text not null,
  saved_at timestamptz not null,
  received_at timestamptz not null
);
create index on chart_entry (person_id);

create table facility_request (
  id uuid primary key,
  person_id uuid not null references person deferrable,
  kind text not null check (kind in ('resource', 'referral')),
  facility_id uuid not null references facility deferrable,
  title text not null,
  details text not null,
  status text not null check (status in ('open', 'sent', 'accepted', 'done', 'declined', 'cancelled')),
  assignee_id uuid,
  settled boolean not null,
  recorded_by uuid not null,
  recorded_by_name text not null,
  saved_at timestamptz not null,
  received_at timestamptz not null
);
create index on facility_request (person_id);
create index on facility_request (facility_id);
