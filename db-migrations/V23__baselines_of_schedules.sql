-- As in run: a schedule's runs are measured as the run that it repeats was.
alter table run_schedule
  add baseline     text,
  add yearly_count integer not null default 365;
