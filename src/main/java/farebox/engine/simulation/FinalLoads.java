package farebox.engine.simulation;

import farebox.engine.compiled.Resource;
import farebox.engine.compiled.Supply;
import farebox.engine.compiled.Train;
import farebox.engine.model.Coaches;
import farebox.engine.sales.Formation;
import farebox.engine.sales.SalesDesk;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The end of a replication: the coaches that run, who is on board, and what that costs. */
public final class FinalLoads {

  private static final double FULL = 0.95;

  private final Supply supply;
  private final SalesDesk desk;
  private final List<Formation> formations;
  private final int[] riders;
  private final int[] absent;

  FinalLoads(Supply supply, SalesDesk desk, int[] riders, int[] absent) {
    this.absent = absent;
    this.supply = supply;
    this.desk = desk;
    this.formations = desk.coaches();
    this.riders = riders;
    for (int index = 0; index < supply.trains().size(); index++) {
      Train train = supply.trains().get(index);
      Formation formation = formations.get(index);
      Coaches coaches = train.coaches();
      if (formation.total() > coaches.max()
          || formation.unreserved() < coaches.minUnreserved()
          || formation.unreserved() > coaches.maxUnreserved()) {
        throw new IllegalStateException("Train " + train.id() + " cannot run as " + formation);
      }
    }
  }

  private int reservedPassengers(int resource) {
    return desk.sales().seatsSold(resource) - absent[resource];
  }

  /** The holders of reserved seats who did not turn up, or were left behind. */
  public int absent(int resource) {
    return absent[resource];
  }

  public int unreservedPassengers(int resource) {
    return riders[resource];
  }

  /** The seats that run, whatever share of them the plan sells. */
  public int reservedSeats(int resource) {
    int train = supply.resource(resource).train();
    return train == Resource.NO_TRAIN
        ? supply.resource(resource).seats()
        : formations.get(train).reserved() * coachSeats(train);
  }

  public int unreservedSeats(int resource) {
    int train = supply.resource(resource).train();
    return train == Resource.NO_TRAIN ? 0 : formations.get(train).unreserved() * coachSeats(train);
  }

  /** The unreserved passengers without a seat, or those to whom a plan sold more than the seats. */
  public int standing(int resource) {
    int excess =
        supply.resource(resource).hasFixedSeats()
            ? passengers(resource) - seats(resource)
            : riders[resource] - unreservedSeats(resource);
    return Math.max(0, excess);
  }

  /**
   * Tickets beyond what may be sold: the reserved coaches, or the plan's share of a selling limit.
   */
  private int oversold(int resource) {
    int limit =
        supply.resource(resource).hasFixedSeats()
            ? desk.capacity(resource)
            : reservedSeats(resource);
    return Math.max(0, desk.sales().seatsSold(resource) - limit);
  }

  private int coachSeats(int train) {
    return supply.trains().get(train).coaches().seats();
  }

  Outcome outcome(double revenue, Boarding boarding, long splitJourneys) {
    double coachCost = 0;
    double penalty = 0;
    for (int index = 0; index < formations.size(); index++) {
      Train train = supply.trains().get(index);
      coachCost += formations.get(index).total() * train.coaches().cost();
      for (int resource : train.resources()) {
        penalty += train.coaches().penaltyFor(standing(resource));
      }
    }
    long run = sum(resource -> seats(resource) > 0 ? 1 : 0);
    long full =
        sum(
            resource ->
                seats(resource) > 0 && passengers(resource) > FULL * seats(resource) ? 1 : 0);
    return new Outcome(
        revenue,
        coachCost,
        penalty,
        boarding.passengerCost(desk.sales()),
        boarding.deniedCost(),
        IntStream.range(0, supply.productCount()).mapToLong(desk.sales()::ticketsSold).sum(),
        sum(this::passengers),
        sum(this::seats),
        sum(this::unreservedPassengers),
        sum(this::unreservedSeats),
        run == 0 ? 0 : full / (double) run,
        sum(this::oversold),
        boarding.denied(),
        splitJourneys,
        formations);
  }

  private int passengers(int resource) {
    return reservedPassengers(resource) + unreservedPassengers(resource);
  }

  private int seats(int resource) {
    return reservedSeats(resource) + unreservedSeats(resource);
  }

  private long sum(IntUnaryOperator ofResource) {
    long sum = 0;
    for (int resource = 0; resource < supply.resourceCount(); resource++) {
      sum += ofResource.applyAsInt(resource);
    }
    return sum;
  }
}
