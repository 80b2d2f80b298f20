-- A foreign key is checked for each row, which took two fifths of the time of loading an export.
-- Whatever writes bookings locks their departure before it commits, so the departure exists.
alter table booking drop constraint booking_departure_id_fkey;

create function refuse_if_booked() returns trigger language plpgsql as $$
begin
  if exists (select from booking where departure_id = old.id) then
    raise foreign_key_violation using message = format('Departure %s has bookings.', old.id);
  end if;
  return old;
end
$$;

create trigger keep_bookings before delete on departure
  for each row execute function refuse_if_booked();

-- The index of references finds a departure's bookings too, and each index slows a load.
drop index booking_departure_id_last_entry_idx;
