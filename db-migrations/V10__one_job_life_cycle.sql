-- Imports and estimates become two kinds of job, in a table that any further kind can share.
alter table intake rename to job;
alter sequence intake_id_seq rename to job_id_seq;
alter table job rename base_scenario_id to subject_id;
alter table job rename unsaved_scenario to output;
alter table job rename scenario_id to saved_id;
alter table job
  add finished_at timestamptz,
  drop constraint intake_kind_check,
  drop constraint intake_base_scenario_id_fkey,
  drop constraint intake_scenario_id_fkey;

alter table intake_file rename to job_file;
alter sequence intake_file_id_seq rename to job_file_id_seq;
alter table job_file rename intake_id to job_id;

-- A solve has the columns that runs and other jobs have.
alter table departure_solve rename started_at to created_at;
alter table departure_solve rename requested_by to created_by;
alter table departure_solve
  add status   text             not null default 'DONE',
  add progress double precision not null default 1;
update departure_solve
  set status = case when finished_at is null then 'RUNNING' else 'FAILED' end, progress = 0
  where finished_at is null or failure is not null;

-- The attempts at a task are counted in its queue: those that were cut short, and the one under way.
alter table scheduled_tasks add attempts integer not null default 0;
alter table shard_tasks add attempts integer not null default 0;
update scheduled_tasks t set task_name = 'job', attempts = coalesce(
    (select attempts from job where t.task_instance = id || '/' || round), 0)
  where task_name = 'intake';
update shard_tasks t set attempts = s.starts from shard s where t.task_instance = s.id::text;
alter table job drop attempts;
alter table shard drop starts;
