-- When a job's uploaded files are to be deleted, unless it is under way. Null once they are gone.
alter table job add files_until timestamptz;

create index on job (files_until) where files_until is not null;

-- An estimate reads its files once. A timetable can be imported again for a week, and one that has
-- not been imported yet gets that week from now.
update job set files_until = case
  when kind = 'HISTORY' then created_at
  when status = 'DONE' then created_at + interval '7 days'
  else now() + interval '7 days' end;
