-- What a run's gain is measured from: the label of one of its policies, or null for the usual one.
-- The yearly count is how often its scenario runs in a year.
alter table run
  add baseline     text,
  add yearly_count integer not null default 365;

-- As in run: a schedule's runs are measured as the run that it repeats was.
alter table run_schedule
  add baseline     text,
  add yearly_count integer not null default 365;
