package farebox.engine.simulation;

/** The customers of one replication, in the order in which they come. */
interface Arrivals {

  /** Fills in the next customer; false once there are no more. */
  boolean next(Customer customer);
}
