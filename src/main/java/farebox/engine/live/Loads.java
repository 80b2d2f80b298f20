package farebox.engine.live;

import farebox.engine.compiled.Ride;
import farebox.engine.compiled.Supply;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The passengers on each resource. An unreserved ticket counts by its chance of riding there. */
public final class Loads {
  private final Supply supply;
  private final double[] reserved;
  private final double[] unreserved;

  public Loads(Supply supply, IntToDoubleFunction ticketsOf) {
    this.supply = supply;
    reserved = new double[supply.resourceCount()];
    unreserved = new double[reserved.length];
    for (int product = 0; product < supply.productCount(); product++) {
      add(product, ticketsOf.applyAsDouble(product));
    }
  }

  void add(int product, double tickets) {
    for (int resource : supply.resourcesOf(product)) {
      reserved[resource] += tickets;
    }
    for (Ride ride : supply.rides(product)) {
      for (int resource : ride.resources()) {
        unreserved[resource] += tickets * ride.share();
      }
    }
  }

  double reserved(int resource) {
    return reserved[resource];
  }

  double unreserved(int resource) {
    return unreserved[resource];
  }

  public double passengers(int resource) {
    return reserved[resource] + unreserved[resource];
  }

  /** Every resource that a product's holder may be on. */
  static IntStream resourcesOf(Supply supply, int product) {
    return IntStream.concat(
        Arrays.stream(supply.resourcesOf(product)),
        supply.rides(product).stream().flatMapToInt(ride -> Arrays.stream(ride.resources())));
  }
}
