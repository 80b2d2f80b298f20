package farebox.engine.season;

import static farebox.engine.text.NumberText.count;
import static farebox.engine.text.NumberText.percent;

import farebox.engine.season.Alert.Kind;
import farebox.engine.text.Money;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds what needs action in a {@link ServiceOutlook}. It solves nothing, so it is quick. */
public final class Alerts {

  /** A service sells out if a leg ends this full, and this share of its seats is turned away. */
  private static final double SOLD_OUT = 0.95;

  private static final double SPILLED = 0.1;

  /** It is assumed in order to put a figure on the rise that would just fill the seats. */
  private static final double ELASTICITY = 2;

  /** A service runs empty below the first load, or below the second if it is far behind. */
  private static final double EMPTY = 0.15;

  private static final double HALF_EMPTY = 0.5;
  private static final double FAR_BEHIND = 0.75;

  /** Where a vehicle's cost is unknown, a relief is named if it adds this share of the revenue. */
  private static final double NOTABLE_GAIN = 0.25;

  /** An outlook is rough, so a change of vehicle must gain this share of a vehicle's cost. */
  private static final double MIN_MARGIN = 0.1;

  /** A cancelled service also lets its passengers down. */
  private static final double MIN_MARGIN_TO_CANCEL = 0.25;

  private final LocalDate date;
  private final ServiceOutlook outlook;
  private final double vehicleCost;
  private final Money money;

  private Alerts(LocalDate date, ServiceOutlook outlook, double vehicleCost, Money money) {
    this.date = date;
    this.outlook = outlook;
    this.vehicleCost = vehicleCost;
    this.money = money;
  }

  /**
   * A service's alerts, the largest stake first. One that has left has none but for being oversold.
   *
   * @param vehicleCost what one run of a vehicle costs; 0 if that is unknown
   */
  public static List<Alert> of(
      LocalDate date, ServiceOutlook outlook, double vehicleCost, Money money) {
    var all = new Alerts(date, outlook, vehicleCost, money);
    Stream<Optional<Alert>> others =
        outlook.onSale()
            ? Stream.of(all.crowded(), all.tooCheap(), all.empty(), all.more(), all.less())
            : Stream.empty();
    return Stream.concat(Stream.of(all.oversold()), others)
        .flatMap(Optional::stream)
        .sorted(Comparator.comparingDouble(Alert::stake).reversed())
        .toList();
  }

  private Optional<Alert> oversold() {
    if (!outlook.runs()) {
      String sentence = "It does not run, but has " + count(outlook.booked(), "booking") + ".";
      return alert(Kind.OVERSOLD, outlook.bookedRevenue(), sentence, "Rebook or refund them")
          .filter(alert -> outlook.booked() > 0);
    }
    return outlook.legs().stream()
        .filter(leg -> leg.booked() > leg.seats())
        .max(Comparator.comparingInt(leg -> leg.booked() - leg.seats()))
        .flatMap(this::oversold);
  }

  private Optional<Alert> oversold(LegOutlook leg) {
    int excess = Math.min(ServiceChange.MAX_SEATS, leg.booked() - leg.seats());
    double stake = excess * outlook.meanFare();
    String sentence =
        "%s has %s for %s."
            .formatted(leg.leg(), count(leg.booked(), "booking"), count(leg.seats(), "seat"));
    return outlook.coaches() == null
        ? alert(Kind.OVERSOLD, stake, sentence, extraSeats(leg.cabin(), excess))
        : alert(Kind.OVERSOLD, stake, sentence, "Add a reserved coach, or rebook the excess");
  }

  private Optional<Alert> crowded() {
    return outlook.legs().stream()
        .filter(leg -> leg.standing() >= 1)
        .max(Comparator.comparingDouble(LegOutlook::standing))
        .flatMap(
            leg ->
                alert(
                    Kind.CROWDED,
                    leg.standing() * outlook.meanFare(),
                    "About %s will stand on %s."
                        .formatted(count(Math.round(leg.standing()), "passenger"), leg.leg()),
                    "Add an unreserved coach, or raise the unreserved fares by a rule"));
  }

  /** A policy that values its seats turns customers away on purpose, unless it is held back. */
  private Optional<Alert> tooCheap() {
    double toCome = outlook.passengers() - outlook.booked();
    int seats = outlook.legs().stream().mapToInt(LegOutlook::seats).max().orElse(0);
    boolean valuesSeats = outlook.legs().stream().anyMatch(leg -> leg.bidPrice() != null);
    if (outlook.load() < SOLD_OUT
        || toCome < 1
        || outlook.spill() < SPILLED * seats
        || (valuesSeats && outlook.restraint() == Restraint.NONE)) {
      return Optional.empty();
    }
    double rise = Math.pow(1 + outlook.spill() / toCome, 1 / ELASTICITY) - 1;
    double stake = rise * (outlook.revenue() - outlook.bookedRevenue());
    String loss =
        "It will sell out and turn away about %s. "
            .formatted(count(Math.round(outlook.spill()), "customer"));
    return switch (outlook.restraint()) {
      case NONE ->
          alert(
              Kind.TOO_CHEAP,
              stake,
              loss + "Its policy does not raise the fares far enough.",
              stepUp());
      case GUARD_RAIL ->
          alert(Kind.TOO_CHEAP, stake, loss + "A guard rail holds its fares down.", stepUp());
      case TOP_FARE ->
          alert(
              Kind.TOO_CHEAP,
              stake,
              loss + "It is at its top fare, so a higher one would earn more.",
              "Add a higher fare to the scenario");
      case RULE ->
          alert(
              Kind.TOO_CHEAP,
              stake,
              loss + "A rule holds its fares down.",
              "Undo the rule, or narrow it");
    };
  }

  private FareRule stepUp() {
    Journeys own = Journeys.ofService(outlook.service());
    return FareRule.of(TravelDates.on(date), own, FareRule.Action.STEPS, 1);
  }

  /** It suggests no cut, since the policy has already made any that pays. */
  private Optional<Alert> empty() {
    boolean behind = outlook.passengers() < FAR_BEHIND * outlook.usualPassengers();
    if (outlook.load() >= (behind ? HALF_EMPTY : EMPTY) || outlook.coaches() != null) {
      return Optional.empty();
    }
    return alert(
        Kind.RUNNING_EMPTY,
        Math.max(0, outlook.usualPassengers() - outlook.passengers()) * outlook.meanFare(),
        "It is heading for a load of %s, with %s where %d are usual."
            .formatted(
                percent(outlook.load()),
                count(Math.round(outlook.passengers()), "passenger"),
                Math.round(outlook.usualPassengers())),
        "Check that it is on sale, and promote it");
  }

  private Optional<Alert> more() {
    VehicleOption relief = outlook.vehicleMore();
    double gain = relief == null ? 0 : relief.revenue() - outlook.revenue();
    double needed =
        vehicleCost > 0 ? (1 + MIN_MARGIN) * vehicleCost : NOTABLE_GAIN * outlook.revenue();
    if (relief == null || gain <= needed) {
      return Optional.empty();
    }
    return alert(
        Kind.VEHICLE_MORE,
        gain - vehicleCost,
        "Another %s would earn about %s more%s."
            .formatted(count(relief.seats(), "seat"), money.rough(gain), cost()),
        extraSeats(relief.cabin(), relief.seats()));
  }

  private Optional<Alert> less() {
    VehicleOption without = outlook.vehicleLess();
    if (without == null) {
      return cancel();
    }
    double loss = Math.max(0, outlook.revenue() - without.revenue());
    if (loss >= (1 - MIN_MARGIN) * vehicleCost) {
      return Optional.empty();
    }
    return alert(
        Kind.VEHICLE_LESS,
        vehicleCost - loss,
        "Its extra %s will earn only about %s%s."
            .formatted(count(-without.seats(), "seat"), money.rough(loss), cost()),
        extraSeats(without.cabin(), without.seats()));
  }

  private Optional<Alert> cancel() {
    if (outlook.revenue() >= (1 - MIN_MARGIN_TO_CANCEL) * vehicleCost) {
      return Optional.empty();
    }
    return alert(
        Kind.VEHICLE_LESS,
        vehicleCost - outlook.revenue(),
        "It will earn only about %s%s. It has %s."
            .formatted(money.rough(outlook.revenue()), cost(), count(outlook.booked(), "booking")),
        new ServiceChange.NotRunning(outlook.service(), TravelDates.on(date)));
  }

  private String cost() {
    return vehicleCost > 0 ? ", for a cost of " + money.rough(vehicleCost) : "";
  }

  private ServiceChange extraSeats(String cabin, int seats) {
    return new ServiceChange.ExtraSeats(outlook.service(), TravelDates.on(date), cabin, seats);
  }

  private Optional<Alert> alert(Kind kind, double stake, String sentence, String advice) {
    return Optional.of(
        new Alert(kind, outlook.service(), date, stake, sentence, advice, null, null));
  }

  private Optional<Alert> alert(Kind kind, double stake, String sentence, FareRule rule) {
    return Optional.of(
        new Alert(kind, outlook.service(), date, stake, sentence, rule.inWords(), rule, null));
  }

  private Optional<Alert> alert(Kind kind, double stake, String sentence, ServiceChange change) {
    return Optional.of(
        new Alert(kind, outlook.service(), date, stake, sentence, change.inWords(), null, change));
  }
}
