package farebox.engine.compiled;

import farebox.engine.model.Leg;

/**
 * One cabin on one leg.
 *
 * @param capacity the most seats that can be sold; on a train, those of its most reserved coaches
 * @param seats the passengers that it holds, which differ from the capacity under a selling limit
 * @param train its train among {@link Supply#trains()}, or {@link #NO_TRAIN}
 */
public record Resource(Leg leg, String cabin, int capacity, int seats, int train) {

  /** The train of a resource whose seats are fixed. */
  public static final int NO_TRAIN = -1;

  public boolean hasFixedSeats() {
    return train == NO_TRAIN;
  }

  public boolean isOverbooked() {
    return capacity > seats;
  }

  /** The whole seats in a share of the capacity. */
  public int capacityAt(double share) {
    return (int) Math.floor(capacity * share + 1e-9);
  }
}
