package farebox.engine.run;

import farebox.engine.compiled.Supply;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesDesk;
import farebox.engine.simulation.Observer;
import farebox.engine.simulation.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes down the sales of one replication, and one product's price, for a {@link Replay}. */
final class ReplayRecorder implements Observer {
  private final Sampling sampling;
  private final int followed;
  private final long[] ticketsByProduct;
  private final double[] takingsByProduct;
  private final List<Long> tickets = new ArrayList<>();
  private final List<Double> takings = new ArrayList<>();
  private final List<@Nullable Double> prices = new ArrayList<>();

  ReplayRecorder(Sampling sampling, int followed) {
    this.sampling = sampling;
    this.followed = followed;
    ticketsByProduct = new long[sampling.scenario().supply().productCount()];
    takingsByProduct = new double[ticketsByProduct.length];
  }

  @Override
  public double nextLook() {
    double[] times = sampling.times();
    return tickets.size() < times.length ? times[tickets.size()] : Control.NEVER;
  }

  @Override
  public void look(SalesDesk desk) {
    tickets.add(Arrays.stream(ticketsByProduct).sum());
    takings.add(Arrays.stream(takingsByProduct).sum());
    double price = desk.price(followed, 1);
    prices.add(price == Control.CLOSED ? null : price);
  }

  @Override
  public void sold(int product, int seats, double price, SalesDesk desk) {
    ticketsByProduct[product] += seats;
    takingsByProduct[product] += seats * price;
  }

  @Override
  public void discounted(int product, double amount) {
    takingsByProduct[product] -= amount;
  }

  @Override
  public void returned(int product, int seats, double price, SalesDesk desk) {
    sold(product, -seats, price, desk);
  }

  /** The products that either sold, the one whose takings differ most first. */
  List<Integer> productsByDifferenceFrom(ReplayRecorder other) {
    return IntStream.range(0, ticketsByProduct.length)
        .filter(product -> ticketsByProduct[product] + other.ticketsByProduct[product] > 0)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                product -> -Math.abs(takingsByProduct[product] - other.takingsByProduct[product])))
        .toList();
  }

  Replay.Side side(String label, Outcome outcome, List<Integer> products) {
    Supply supply = sampling.scenario().supply();
    List<Replay.Sales> sales =
        products.stream()
            .map(
                product ->
                    new Replay.Sales(
                        supply.product(product).id(),
                        ticketsByProduct[product],
                        takingsByProduct[product]))
            .toList();
    return new Replay.Side(label, outcome.profit(), outcome, tickets, takings, prices, sales);
  }
}
