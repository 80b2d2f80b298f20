package farebox.engine.solver.dp;

import farebox.engine.solver.assortment.FareMarket;

/**
 * The seats of a block that one sale takes.
 *
 * @param fall by how much one sale lowers the state
 * @param room by state, the largest party that fits, up to more than any that comes
 */
record SeatUse(int fall, byte[] room) {

  /** Works out what each seat of a party costs, in {@code count} states from the first on. */
  void seatCosts(double[] values, int party, int first, int count, double[] costs) {
    int offset = party * fall;
    double perSeat = 1.0 / party;
    for (int at = 0; at < count; at++) {
      int state = first + at;
      if (room[state] < party) {
        costs[at] = FareMarket.SOLD_OUT;
      } else {
        double cost = (values[state] - values[state - offset]) * perSeat;
        costs[at] = cost > 0 ? cost : 0;
      }
    }
  }
}
