package farebox.engine.run;

import farebox.engine.compiled.Resource;
import farebox.engine.compiled.Supply;
import farebox.engine.model.Leg;
import farebox.engine.sales.Formation;
import farebox.engine.simulation.Outcome;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns one policy's tally into means by train, leg, journey and time. */
final class Breakdown {

  private final Sampling sampling;
  private final Supply supply;
  private final List<Outcome> outcomes;
  private final Tally tally;
  private final double replications;
  private final int detailed;

  Breakdown(Sampling sampling, Shard all) {
    this.sampling = sampling;
    this.supply = sampling.scenario().supply();
    this.outcomes = all.outcomes();
    this.tally = all.tally();
    this.replications = outcomes.size();
    this.detailed = Math.min(outcomes.size(), sampling.detailedReplications());
  }

  static @Nullable Double ratio(double part, double whole) {
    return whole > 0 ? part / whole : null;
  }

  List<TrainResult> trains() {
    return IntStream.range(0, supply.trains().size()).mapToObj(this::train).toList();
  }

  private TrainResult train(int train) {
    List<Formation> ran = outcomes.stream().map(outcome -> outcome.coaches().get(train)).toList();
    List<TrainResult.FormationShare> shares =
        ran.stream()
            .collect(
                Collectors.groupingBy(
                    Function.identity(), LinkedHashMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(
                entry ->
                    new TrainResult.FormationShare(
                        entry.getKey().reserved(),
                        entry.getKey().unreserved(),
                        entry.getValue() / replications))
            .sorted(Comparator.comparingDouble(TrainResult.FormationShare::share).reversed())
            .toList();
    return new TrainResult(
        supply.trains().get(train).id(),
        ran.stream().mapToLong(Formation::reserved).sum() / replications,
        ran.stream().mapToLong(Formation::unreserved).sum() / replications,
        shares);
  }

  List<LegResult> legs() {
    return IntStream.range(0, supply.resourceCount()).mapToObj(this::leg).toList();
  }

  private LegResult leg(int index) {
    Resource resource = supply.resource(index);
    Leg leg = resource.leg();
    long[] byClass = seatsByFareClass(index);
    double reserved = (Arrays.stream(byClass).sum() - tally.absent()[index]) / replications;
    double reservedSeats = tally.reservedSeats()[index] / replications;
    double unreserved = tally.unreservedPassengers()[index] / replications;
    double unreservedSeats = tally.unreservedSeats()[index] / replications;
    return new LegResult(
        leg.id(),
        leg.service(),
        leg.from(),
        leg.to(),
        resource.cabin(),
        reserved,
        reservedSeats,
        unreserved,
        unreservedSeats,
        tally.standing()[index] / replications,
        ratio(reserved + unreserved, reservedSeats + unreservedSeats),
        ratio(unreserved, unreservedSeats),
        means(byClass));
  }

  private long[] seatsByFareClass(int resource) {
    int[] products = supply.productsOn(resource);
    long[] seats =
        new long
            [Arrays.stream(products).map(product -> ticketsByFare(product).length).max().orElse(0)];
    for (int product : products) {
      long[] tickets = ticketsByFare(product);
      for (int rank = 0; rank < tickets.length; rank++) {
        seats[rank] += tickets[tickets.length - 1 - rank];
      }
    }
    return seats;
  }

  private long[] ticketsByFare(int product) {
    return Arrays.copyOfRange(
        tally.ticketsByFare(), sampling.firstFare(product), sampling.firstFare(product + 1));
  }

  List<Double> bookingCurve() {
    return means(tally.ticketsByTime());
  }

  CustomerFlow customers() {
    return FlowCounter.mean(sampling, tally, detailed);
  }

  List<JourneyResult> journeys() {
    return IntStream.range(0, sampling.journeys().length).mapToObj(this::journey).toList();
  }

  private JourneyResult journey(int journey) {
    int product = sampling.journeys()[journey];
    double[] fares = supply.fares(product);
    long[] tickets = ticketsByFare(product);
    double sold = (double) Arrays.stream(tickets).sum();
    int times = sampling.times().length;
    return new JourneyResult(
        supply.product(product).id(),
        sold / replications,
        ratio(tally.takingsByProduct()[product] * sampling.priceUnit(), sold),
        IntStream.range(0, fares.length)
            .mapToObj(
                fare -> new JourneyResult.FareSales(fares[fare], tickets[fare] / replications))
            .toList(),
        IntStream.range(journey * times, (journey + 1) * times)
            .mapToObj(this::pricePoint)
            .toList());
  }

  private JourneyResult.PricePoint pricePoint(int point) {
    double offered = (double) tally.offered()[point];
    return new JourneyResult.PricePoint(
        ratio(tally.offeredPrice()[point] * sampling.priceUnit(), offered), offered / detailed);
  }

  private List<Double> means(long[] sums) {
    return Arrays.stream(sums).mapToObj(sum -> sum / replications).toList();
  }
}
