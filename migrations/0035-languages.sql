-- `language` is the account's choice. Without one, `locale`, which its devices report, decides.
alter table account add column language text, add column locale text;

-- What a notification says, in no language. `title` and `body` stay, in English.
alter table notification add column words jsonb;
