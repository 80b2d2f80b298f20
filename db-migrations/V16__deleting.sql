-- Deleting a scenario deletes what was worked out from it. What was sold under it prevents that.
alter table revision
  drop constraint revision_scenario_id_fkey,
  add foreign key (scenario_id) references scenario on delete cascade;

alter table draft
  drop constraint draft_scenario_id_fkey,
  add foreign key (scenario_id) references scenario on delete cascade;

alter table run_schedule
  drop constraint run_schedule_scenario_id_fkey,
  add foreign key (scenario_id) references scenario on delete cascade;

alter table sweep
  drop constraint sweep_revision_id_fkey,
  add foreign key (revision_id) references revision on delete cascade;

alter table run
  drop constraint run_revision_id_fkey,
  add foreign key (revision_id) references revision on delete cascade;

alter table run
  drop constraint run_sweep_id_fkey,
  add foreign key (sweep_id) references sweep on delete cascade;
