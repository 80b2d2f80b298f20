package farebox.engine.season;

/** How much is worked out for a date. Each includes those before it, and changes none of them. */
enum Detail {
  CONTROLS,
  OUTLOOK,
  VEHICLES
}
