package farebox.engine.validation;

import farebox.engine.model.Forecast;
import farebox.engine.model.Period;
import farebox.engine.model.Product;
import farebox.engine.model.Rival;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.text.NumberText;
import java.util.Arrays;
import java.util.List;

/** Checks a forecast's periods, parties and arrivals. */
final class ForecastChecks {

  private static final FieldPath FORECAST = FieldPath.ROOT.field("forecast");
  private static final FieldPath PERIODS = FORECAST.field("periods");
  private static final FieldPath SEGMENTS = FORECAST.field("segments");
  private static final FieldPath RIVALS = FORECAST.field("rivals");
  private static final double MAX_LEVEL_SPREAD = 2;

  private final Forecast forecast;
  private final List<Product> products;
  private final Checks checks;
  private final DemandChecks demand;
  private final double[] arrivalsInPeriod;

  ForecastChecks(Scenario scenario, Ids<Product> productIds, Checks checks) {
    this.forecast = scenario.forecast();
    this.products = scenario.network().products();
    this.checks = checks;
    Ids<Rival> rivals = Ids.checkIfAny(RIVALS, forecast.rivals(), Rival::id, "rival", checks);
    this.demand = new DemandChecks(forecast.periods().size(), productIds, rivals, checks);
    this.arrivalsInPeriod = new double[forecast.periods().size()];
  }

  void check() {
    checkPeriods();
    checkGroupShares();
    checks.between(FORECAST.field("levelSpread"), forecast.levelSpread(), 0, MAX_LEVEL_SPREAD);
    Ids.check(SEGMENTS, forecast.segments(), Segment::id, "segment", checks);
    for (int i = 0; i < forecast.segments().size(); i++) {
      Segment segment = forecast.segments().get(i);
      checkArrivals(SEGMENTS.item(i).field("arrivals"), segment.arrivals());
      demand.check(SEGMENTS.item(i), segment.demand());
      checks.partialShare(SEGMENTS.item(i).field("discount"), segment.discount());
    }
    checkRivals();
    checkRefunds();
    checkSlots();
    checkCustomers();
    warnOfUnwantedProducts();
  }

  private void checkRivals() {
    for (int i = 0; i < forecast.rivals().size(); i++) {
      Rival rival = forecast.rivals().get(i);
      demand.checkByPeriod(RIVALS.item(i).field("price"), rival.price(), 0);
      if (!demand.considersRival(rival.id())) {
        checks.warn(
            RIVALS.item(i),
            "No segment considers " + Wording.quoted(rival.id()) + ", so it takes no customers.",
            "Add it to a segment's options, or remove it.");
      }
    }
  }

  private void checkRefunds() {
    FieldPath cancellations = FORECAST.field("cancellations");
    checks.partialShare(cancellations.field("share"), forecast.cancellations().share());
    checks.notNegative(cancellations.field("fee"), forecast.cancellations().fee());
    FieldPath noShows = FORECAST.field("noShows");
    checks.partialShare(noShows.field("share"), forecast.noShows().share());
    checks.share(noShows.field("refund"), forecast.noShows().refund());
    checks.notNegative(noShows.field("deniedCost"), forecast.noShows().deniedCost());
  }

  private void checkPeriods() {
    List<Period> periods = forecast.periods();
    if (checks.size(PERIODS, periods, "period", Limits.PERIODS)
        && (long) periods.size() * products.size() > Limits.PRICES) {
      checks.fault(
          PERIODS,
          "Products times periods come to more than "
              + NumberText.count(Limits.PRICES, "price")
              + ".",
          "Use fewer periods.");
    }
    double previous = Double.POSITIVE_INFINITY;
    for (int i = 0; i < periods.size(); i++) {
      FieldPath at = PERIODS.item(i).field("daysBefore");
      double days = periods.get(i).daysBefore();
      if (days <= 0) {
        checks.fault(at, "The period does not start before departure.", "Give more than 0 days.");
      } else if (checks.finite(at, days) && days >= previous) {
        String cause =
            "The period starts %s days before departure, no later than the one before it (%s)."
                .formatted(NumberText.plain(days), NumberText.plain(previous));
        checks.fault(at, cause, "List the periods earliest first.");
      }
      previous = days > 0 ? days : previous;
    }
  }

  private void checkGroupShares() {
    FieldPath at = FORECAST.field("groupShares");
    List<Double> shares = forecast.groupShares();
    boolean sharesHold = checks.size(at, shares, "party size", Limits.PARTY_SIZE);
    for (int i = 0; i < shares.size(); i++) {
      sharesHold &= checks.share(at.item(i), shares.get(i));
    }
    if (sharesHold) {
      checks.addsUpToOne(at, shares.stream().mapToDouble(Double::doubleValue).sum());
    }
  }

  private void checkArrivals(FieldPath at, List<Double> arrivals) {
    int periods = arrivalsInPeriod.length;
    if (periods > 0 && arrivals.size() != periods) {
      String cause =
          "The segment has arrivals for %s, but the forecast has %d."
              .formatted(NumberText.count(arrivals.size(), "period"), periods);
      checks.fault(at, cause, "Give one number for each period.");
    }
    for (int period = 0; period < arrivals.size(); period++) {
      if (checks.notNegative(at.item(period), arrivals.get(period)) && period < periods) {
        arrivalsInPeriod[period] += arrivals.get(period);
      }
    }
  }

  private void checkSlots() {
    long total = 0;
    for (int period = 0; period < arrivalsInPeriod.length; period++) {
      FieldPath at = PERIODS.item(period).field("slots");
      Integer slots = forecast.periods().get(period).slots();
      if (slots != null && checks.between(at, slots, 1, Limits.CUSTOMERS)) {
        total += slots;
        if (arrivalsInPeriod[period] > slots * (1 + Validation.TOLERANCE)) {
          String cause =
              "The period expects %s arrivals, but has only %s of one arrival each."
                  .formatted(
                      NumberText.plain(arrivalsInPeriod[period]), NumberText.count(slots, "slot"));
          checks.fault(at, cause, "Give it more slots, or none for Poisson arrivals.");
        }
      }
    }
    if (total > Limits.CUSTOMERS) {
      String limit = "Use at most " + NumberText.count(Limits.CUSTOMERS, "slot") + ".";
      checks.fault(PERIODS, "The periods have " + NumberText.count(total, "slot") + ".", limit);
    }
  }

  private void checkCustomers() {
    double customers = Arrays.stream(arrivalsInPeriod).sum();
    if (customers > Limits.CUSTOMERS) {
      checks.fault(
          SEGMENTS,
          "The forecast expects " + NumberText.count(Math.round(customers), "customer") + ".",
          "Check the arrivals: the limit is "
              + NumberText.count(Limits.CUSTOMERS, "customer")
              + ".");
    } else if (customers == 0) {
      checks.warn(SEGMENTS, "The forecast expects no customers.", "Check the arrivals.");
    }
  }

  private void warnOfUnwantedProducts() {
    for (int i = 0; i < products.size(); i++) {
      String id = products.get(i).id();
      if (!demand.wants(id)) {
        checks.warn(
            NetworkChecks.PRODUCTS.item(i),
            "No segment considers " + Wording.quoted(id) + ", so it never sells.",
            "Add it to a segment, or remove it.");
      }
    }
  }
}
