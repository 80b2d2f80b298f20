-- The fields of the guided form as JSON, so that it can be opened again, and the revision they made.
alter table scenario
  add guide          text,
  add guide_revision integer not null default 0;
