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
  add unique (line_id, travel_date),
  add check ((line_id is null) = (travel_date is null));

-- How a line's departure was expected to end when its table was published, as JSON.
create table departure_outlook (
  departure_id bigint primary key references departure on delete cascade,
  document     text   not null
);
