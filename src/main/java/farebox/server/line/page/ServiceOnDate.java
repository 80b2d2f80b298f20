package farebox.server.line.page;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.history.LocalDays;
import farebox.engine.history.Sales;
import farebox.engine.history.SalesHistory;
import farebox.engine.history.Timing;
import farebox.engine.model.ClockTime;
import farebox.engine.model.Network;
import farebox.engine.season.Journeys;
import java.time.Duration;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the ledger has of one service on one date, by the days before it leaves.
 *
 * @param leavesAt when it leaves its first stop, as a time of {@link farebox.engine.history}
 * @param products those that ride it
 */
record ServiceOnDate(LocalDate date, double leavesAt, BitSet products, SalesHistory history) {

  static ServiceOnDate of(
      LocalDate date, String service, CompiledScenario scenario, SalesHistory history) {
    Network network = scenario.source().network();
    int minutes =
        network.legs().stream()
            .filter(leg -> leg.service().equals(service))
            .flatMap(leg -> Stream.ofNullable(leg.departs()))
            .mapToInt(ClockTime::minutes)
            .min()
            .orElse((int) Duration.ofDays(1).toMinutes());
    return new ServiceOnDate(
        date,
        LocalDays.time(date.atStartOfDay().plusMinutes(minutes)),
        Journeys.ofService(service).productsIn(network),
        history);
  }

  /** The rows of the history's sales that are of this service. */
  IntStream rows() {
    return IntStream.range(0, history.sales().size())
        .filter(row -> product(row) >= 0 && products.get(product(row)));
  }

  int product(int row) {
    return history.items().get(history.sales().item(row)).productIndex();
  }

  boolean hasCurve() {
    return history.sales().timing() != Timing.NONE && rows().findAny().isPresent();
  }

  /** The seats held at each of some times. At departure, those sold on the way count too. */
  double[] held(double[] daysBefore) {
    Sales sales = history.sales();
    double[] held = new double[daysBefore.length];
    rows()
        .forEach(
            row -> {
              for (int at = 0; at < held.length; at++) {
                double time = daysBefore[at] <= 0 ? Double.MAX_VALUE : leavesAt - daysBefore[at];
                held[at] +=
                    sales.bookedAt(row) <= time && sales.cancelledAt(row) > time
                        ? sales.seats(row)
                        : 0;
              }
            });
    return held;
  }
}
