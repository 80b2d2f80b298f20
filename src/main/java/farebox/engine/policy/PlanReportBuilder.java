package farebox.engine.policy;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Resource;
import farebox.engine.compiled.Supply;
import farebox.engine.sales.Control;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.Formation;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.SalesDesk;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.fluid.PriceSchedule;
import farebox.engine.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Turns a plan's arrays into a {@link PlanReport}, putting names to the numbers. */
public final class PlanReportBuilder {

  private final CompiledScenario scenario;
  private final Supply supply;
  private final double objective;
  private final List<PlanReport.Price> prices = new ArrayList<>();
  private final List<PlanReport.BidPrice> bidPrices = new ArrayList<>();
  private final List<PlanReport.TrainCoaches> coaches = new ArrayList<>();
  private final List<PlanReport.BookingLimit> bookingLimits = new ArrayList<>();
  private final List<PlanReport.SeatValues> seatValues = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  PlanReportBuilder(CompiledScenario scenario, double objective) {
    this.scenario = scenario;
    this.supply = scenario.supply();
    this.objective = objective;
  }

  /** Lists every product's price in one period. */
  public PlanReportBuilder prices(int period, IntToDoubleFunction priceOf) {
    for (int product = 0; product < supply.productCount(); product++) {
      double price = priceOf.applyAsDouble(product);
      prices.add(
          new PlanReport.Price(
              supply.product(product).id(), period, price == Control.CLOSED ? null : price));
    }
    return this;
  }

  /** Lists each period's first prices, and says when a markup within a period is due. */
  public PlanReportBuilder schedule(PriceSchedule schedule, int fromPeriod) {
    IntStream.range(fromPeriod, scenario.horizon().periodCount())
        .forEach(
            period -> {
              prices(period, product -> schedule.price(product, period, Double.POSITIVE_INFINITY));
              IntStream.range(0, supply.productCount())
                  .forEach(product -> noteMarkup(schedule, product, period));
            });
    return this;
  }

  private void noteMarkup(PriceSchedule schedule, int product, int period) {
    double daysLeft = schedule.markupAt(product, period);
    if (daysLeft > 0) {
      double next = schedule.price(product, period, daysLeft);
      String change = next == Control.CLOSED ? "closes" : "rises to " + NumberText.plain(next);
      note(
          "%s %s with %s days to go."
              .formatted(supply.product(product).id(), change, NumberText.tenths(daysLeft)));
    }
  }

  /** Lists what a plan offers its first customer, in the state that it was solved from. */
  public PlanReportBuilder openingPrices(ControlSource plan, SalesState solvedFrom) {
    var desk = new SalesDesk(scenario, plan, Inventory.snapshot(scenario, solvedFrom));
    desk.request();
    return prices(solvedFrom.period(), product -> desk.price(product, 1));
  }

  public PlanReportBuilder bidPrices(IntToDoubleFunction valueOf) {
    for (int index = 0; index < supply.resourceCount(); index++) {
      Resource resource = supply.resource(index);
      bidPrices.add(
          new PlanReport.BidPrice(
              resource.leg().id(), resource.cabin(), valueOf.applyAsDouble(index)));
    }
    return this;
  }

  public PlanReportBuilder coaches(List<Formation> formations) {
    for (int train = 0; train < formations.size(); train++) {
      Formation formation = formations.get(train);
      coaches.add(
          new PlanReport.TrainCoaches(
              supply.trains().get(train).id(), formation.reserved(), formation.unreserved()));
    }
    return this;
  }

  public PlanReportBuilder bookingLimit(
      int resource, int fareClass, double seats, int protectedSeats) {
    Resource on = supply.resource(resource);
    bookingLimits.add(
        new PlanReport.BookingLimit(on.leg().id(), on.cabin(), fareClass, seats, protectedSeats));
    return this;
  }

  public PlanReportBuilder seatValues(
      int resource, double daysBefore, List<Integer> seatsLeft, IntToDoubleFunction valueWith) {
    Resource on = supply.resource(resource);
    List<Double> values = seatsLeft.stream().map(valueWith::applyAsDouble).toList();
    seatValues.add(
        new PlanReport.SeatValues(
            on.leg().id(), on.cabin(), daysBefore, List.copyOf(seatsLeft), values));
    return this;
  }

  public PlanReportBuilder note(String sentence) {
    notes.add(sentence);
    return this;
  }

  public PlanReportBuilder warning(String sentence) {
    warnings.add(sentence);
    return this;
  }

  public PlanReport build() {
    return new PlanReport(
        objective,
        List.copyOf(prices),
        List.copyOf(bidPrices),
        List.copyOf(coaches),
        List.copyOf(bookingLimits),
        List.copyOf(seatValues),
        List.copyOf(notes),
        List.copyOf(warnings));
  }
}
