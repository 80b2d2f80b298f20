-- What is on sale is the price table of the solve that departure.solved names.
alter table departure_solve
  -- The table, in the binary form of PriceTable. Its products are those of the solve's revision.
  add controls       bytea,
  add publication_id bigint,
  -- When the table went on sale; null if it never did.
  add published_at   timestamptz;
update departure_solve set published_at = finished_at where failure is null;

alter table departure
  -- Both are null for a stand-alone departure.
  add line_id     bigint,
  add travel_date date,
  -- The seats by resource on this date; empty for those of the network.
  add capacities  integer[] not null default '{}',
  add oversold    boolean   not null default false,
  -- When the table on sale is to be read from its plan again.
  add refresh_at  timestamptz,
  -- For the departures that one request made for a range of days: the id of the first.
  add series_id   bigint,
  add unique (line_id, travel_date),
  add check ((line_id is null) = (travel_date is null));

create index on departure (series_id) where series_id is not null;

-- How a line's departure was expected to end when its table was published, as JSON.
create table departure_outlook (
  departure_id bigint primary key references departure on delete cascade,
  document     text   not null
);

-- A departure without a table sells at the prices of its last solve. It is due for one at once or,
-- if its forecast's first period is still to come, when that begins.
update departure d
  set refresh_at = d.departs_at
    - make_interval(secs => 86400 * (p.document::json #>> '{footing,basis,daysLeft}')::float8)
  from departure_plan p
  where p.departure_id = d.id and d.departs_at > now();
update departure set due_at = least(due_at, refresh_at) where refresh_at is not null;
