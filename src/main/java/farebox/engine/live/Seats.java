package farebox.engine.live;

import farebox.engine.compiled.Resource;
import farebox.engine.compiled.Supply;
import farebox.engine.compiled.Train;
import farebox.engine.controls.Controls;
import farebox.engine.sales.Formation;
import farebox.engine.solver.fluid.CoachSettlement;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The seats that exist and those that are sold. Unlike a control's limits, these are physical: a
 * train has the seats of its fixed coaches, or else of the most that it may run.
 */
public final class Seats {
  private final Supply supply;
  private final int[] tickets;
  private final int[] capacities;
  private final Loads loads;
  private final List<Optional<Formation>> fixed;

  public Seats(Supply supply, int[] tickets, FixedCoaches coaches) {
    this(supply, tickets, coaches, new int[0]);
  }

  /** With the seats of each resource on one date; empty for those of the network. */
  public Seats(Supply supply, int[] tickets, FixedCoaches coaches, int[] capacities) {
    this.capacities = capacities.clone();
    this.supply = supply;
    this.tickets = tickets.clone();
    loads = new Loads(supply, product -> tickets[product]);
    fixed = supply.trains().stream().map(train -> coaches.of(train.id())).toList();
  }

  /** The seats left on a product's fullest leg; null for an unreserved ticket, which takes none. */
  public @Nullable Integer left(int product) {
    int left = Integer.MAX_VALUE;
    for (int resource : supply.resourcesOf(product)) {
      left = Math.min(left, capacity(resource) - sold(resource));
    }
    return supply.isUnreserved(product) ? null : Math.max(0, left);
  }

  /** Whether some resource has more tickets than seats. */
  public boolean isOversold() {
    return IntStream.range(0, supply.resourceCount())
        .anyMatch(resource -> sold(resource) > capacity(resource));
  }

  int fullLegs() {
    return (int)
        IntStream.range(0, supply.resourceCount())
            .filter(resource -> sold(resource) >= capacity(resource))
            .count();
  }

  /** By product, what controls charge with these seats left. */
  public double[] prices(Controls controls) {
    return IntStream.range(0, tickets.length)
        .mapToDouble(product -> controls.price(product, leftInTable(product)))
        .toArray();
  }

  /** The seats left as {@link PriceTable#seatsLeft} counts them, but with those of this date. */
  int leftInTable(int product) {
    int left = Integer.MAX_VALUE;
    for (int resource : supply.resourcesOf(product)) {
      left = Math.min(left, mostSeats(resource) - sold(resource));
    }
    return left;
  }

  public boolean fits(int product, int seats) {
    Integer left = left(product);
    return seats <= (left == null ? Integer.MAX_VALUE - tickets[product] : left);
  }

  /** Records seats that fit as sold or, if negative, as returned. */
  public void book(int product, int seats) {
    tickets[product] += seats;
    loads.add(product, seats);
  }

  /** By product. */
  public int[] tickets() {
    return tickets.clone();
  }

  public long total() {
    return Arrays.stream(tickets).asLongStream().sum();
  }

  /** The fewest reserved coaches in which a train's sold seats fit. */
  public int coachesNeeded(Train train) {
    return CoachSettlement.coachesFor(
        Arrays.stream(train.resources()).map(this::sold).max().orElse(0), train);
  }

  /** These formations, but as fixed where they are, and elsewhere with room for what is sold. */
  public List<Formation> seating(List<Formation> formations) {
    return IntStream.range(0, formations.size())
        .mapToObj(
            at ->
                fixed.get(at).orElseGet(() -> seating(supply.trains().get(at), formations.get(at))))
        .toList();
  }

  private Formation seating(Train train, Formation formation) {
    int reserved = Math.max(formation.reserved(), coachesNeeded(train));
    return new Formation(
        reserved, Math.min(formation.unreserved(), train.coaches().max() - reserved));
  }

  int sold(int resource) {
    return (int) loads.reserved(resource);
  }

  double passengers(int resource) {
    return loads.passengers(resource);
  }

  private int mostSeats(int resource) {
    return capacities.length > 0 ? capacities[resource] : supply.capacity(resource);
  }

  private int capacity(int resource) {
    int train = supply.resource(resource).train();
    if (train == Resource.NO_TRAIN || fixed.get(train).isEmpty()) {
      return mostSeats(resource);
    }
    return fixed.get(train).orElseThrow().reserved() * supply.trains().get(train).coaches().seats();
  }
}
