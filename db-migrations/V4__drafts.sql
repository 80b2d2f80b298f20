-- What someone has typed into the table editor and not yet saved as a revision.
create table draft (
  id          uuid        primary key,
  scenario_id bigint      not null references scenario,
  -- The number of the revision that the edits change.
  revision    integer     not null,
  -- Rises with each button pressed, so that a late background save cannot undo one.
  version     integer     not null,
  changes     integer     not null,
  edits       bytea       not null,
  edited_at   timestamptz not null,
  created_by  text
);

create index on draft (scenario_id);
