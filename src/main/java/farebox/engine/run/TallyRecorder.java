package farebox.engine.run;

import farebox.engine.demand.SegmentDemand;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesDesk;
import farebox.engine.simulation.Customer;
import farebox.engine.simulation.FinalLoads;
import farebox.engine.simulation.Observer;
import org.jspecify.annotations.Nullable;

/** Adds one replication to a {@link Tally}. */
final class TallyRecorder implements Observer {

  private final Sampling sampling;
  private final Tally tally;
  private final double unitsPerPrice;

  /** Null in a replication that records no detail. */
  private final @Nullable FlowCounter flow;

  private int time;
  private long tickets;

  TallyRecorder(Sampling sampling, Tally tally, int replication) {
    this.sampling = sampling;
    this.tally = tally;
    this.unitsPerPrice = 1 / sampling.priceUnit();
    this.flow = replication < sampling.detailedReplications() ? new FlowCounter(sampling) : null;
  }

  @Override
  public double nextLook() {
    return time < sampling.times().length ? sampling.times()[time] : Control.NEVER;
  }

  @Override
  public void look(SalesDesk desk) {
    tally.ticketsByTime()[time] += tickets;
    int[] journeys = sampling.journeys();
    for (int journey = 0; flow != null && journey < journeys.length; journey++) {
      double price = desk.price(journeys[journey], 1);
      if (price != Control.CLOSED) {
        int point = journey * sampling.times().length + time;
        tally.offered()[point]++;
        tally.offeredPrice()[point] += Math.round(price * unitsPerPrice);
      }
    }
    time++;
  }

  @Override
  public void arrived(Customer customer, SegmentDemand segment, SalesDesk desk) {
    if (flow != null) {
      flow.count(customer, segment, desk);
    }
  }

  @Override
  public void sold(int product, int seats, double price, SalesDesk desk) {
    tickets += seats;
    tally.ticketsByFare()[sampling.fareOf(product, price)] += seats;
    tally.takingsByProduct()[product] += seats * Math.round(price * unitsPerPrice);
  }

  @Override
  public void discounted(int product, double amount) {
    tally.takingsByProduct()[product] -= Math.round(amount * unitsPerPrice);
  }

  @Override
  public void returned(int product, int seats, double price, SalesDesk desk) {
    sold(product, -seats, price, desk);
  }

  @Override
  public void departed(FinalLoads loads) {
    for (int resource = 0; resource < tally.standing().length; resource++) {
      tally.reservedSeats()[resource] += loads.reservedSeats(resource);
      tally.unreservedSeats()[resource] += loads.unreservedSeats(resource);
      tally.unreservedPassengers()[resource] += loads.unreservedPassengers(resource);
      tally.standing()[resource] += loads.standing(resource);
      tally.absent()[resource] += loads.absent(resource);
    }
    if (flow != null) {
      flow.addTo(tally);
    }
  }
}
