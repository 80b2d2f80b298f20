-- A run that may stop by itself is simulated in rounds. Both columns are null for any other run.
alter table run
  -- The replications that every policy has done when the current round ends.
  add column round_end integer,
  -- How the policies stood after the last round, as JSON.
  add column ranking   bytea;
