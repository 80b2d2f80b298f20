package farebox.engine.live;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Resource;
import farebox.engine.compiled.Supply;
import farebox.engine.model.Leg;
import farebox.engine.policy.PlanReport.TrainCoaches;
import farebox.engine.sales.Formation;
import farebox.engine.solver.fluid.CoachRange;
import farebox.engine.solver.fluid.CoachSettlement;
import farebox.engine.solver.fluid.FluidModel;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How a departure is expected to end: what is sold, with what its plan still expects to sell. */
public record LoadForecast(double seats, List<LegLoad> legs, List<TrainCoaches> coaches) {

  /** One large party is no surge. */
  private static final int SMALLEST_SURGE = 8;

  /**
   * One cabin on one leg.
   *
   * @param sold the reserved seats sold so far
   * @param passengers expected at departure, reserved or not
   * @param seats that will run, reserved or not
   * @param congestion unreserved passengers over unreserved seats; null without such seats
   */
  public record LegLoad(
      String leg,
      String cabin,
      String service,
      String from,
      String to,
      int sold,
      double passengers,
      int seats,
      @Nullable Double congestion) {}

  public static LoadForecast of(
      CompiledScenario forecast,
      int[] tickets,
      FixedCoaches fixed,
      ExpectedSales sales,
      double daysLeft) {
    CompiledScenario scenario = fixed.applyTo(forecast);
    Supply supply = scenario.supply();
    var sold = new Seats(supply, tickets, fixed);
    double share = sales.shareToCome(daysLeft);
    IntToDoubleFunction expected =
        product -> tickets[product] + (sold.fits(product, 1) ? share * sales.toCome()[product] : 0);
    List<Formation> formations = recommend(scenario, expected, sold.seating(sales.coaches()));
    var loads = new Loads(supply, expected);
    return new LoadForecast(
        IntStream.range(0, tickets.length).mapToDouble(expected).sum(),
        IntStream.range(0, supply.resourceCount())
            .mapToObj(resource -> load(supply, resource, sold, loads, formations))
            .toList(),
        FixedCoaches.NONE.completedBy(supply, formations).trains());
  }

  /**
   * Never recommends more reserved coaches than planned, as the policy would stop selling first.
   */
  private static List<Formation> recommend(
      CompiledScenario scenario, IntToDoubleFunction expected, List<Formation> planned) {
    if (planned.isEmpty()) {
      return planned;
    }
    List<CoachRange> free = CoachRange.free(scenario.supply());
    return new CoachSettlement(new FluidModel(scenario), expected)
        .formations(
            IntStream.range(0, free.size())
                .mapToObj(
                    train -> free.get(train).withReservedAtMost(planned.get(train).reserved()))
                .toList(),
            CoachSettlement.Rounding.CHEAPEST);
  }

  private static LegLoad load(
      Supply supply, int index, Seats sold, Loads loads, List<Formation> formations) {
    Resource resource = supply.resource(index);
    int reservedSeats = resource.seats();
    int unreservedSeats = 0;
    if (!resource.hasFixedSeats()) {
      int inACoach = supply.trains().get(resource.train()).coaches().seats();
      reservedSeats = inACoach * formations.get(resource.train()).reserved();
      unreservedSeats = inACoach * formations.get(resource.train()).unreserved();
    }
    Leg leg = resource.leg();
    return new LegLoad(
        leg.id(),
        resource.cabin(),
        leg.service(),
        leg.from(),
        leg.to(),
        sold.sold(index),
        Math.min(reservedSeats, loads.reserved(index)) + loads.unreserved(index),
        reservedSeats + unreservedSeats,
        unreservedSeats == 0 ? null : loads.unreserved(index) / unreservedSeats);
  }

  /**
   * The resources that have since sold more than half of the seats that they were then expected to
   * sell until departure. A plan that is renewed each night has no finer curve to compare with.
   */
  public int[] surging(Supply supply, Seats seats) {
    Map<String, List<LegLoad>> byLeg = legs.stream().collect(Collectors.groupingBy(LegLoad::leg));
    return IntStream.range(0, supply.resourceCount())
        .filter(
            index -> {
              Resource resource = supply.resource(index);
              return byLeg.getOrDefault(resource.leg().id(), List.of()).stream()
                  .filter(load -> load.cabin().equals(resource.cabin()))
                  .anyMatch(
                      load ->
                          seats.sold(index) - load.sold()
                              > Math.max(SMALLEST_SURGE, (load.passengers() - load.sold()) / 2));
            })
        .toArray();
  }

  /** All passengers over all seats, summed over the legs. */
  public double load() {
    long run = legs.stream().mapToLong(LegLoad::seats).sum();
    return run == 0 ? 0 : legs.stream().mapToDouble(LegLoad::passengers).sum() / run;
  }

  /** That of the most crowded leg; null without unreserved seats. */
  public @Nullable Double congestion() {
    return legs.stream()
        .map(LegLoad::congestion)
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder())
        .orElse(null);
  }
}
