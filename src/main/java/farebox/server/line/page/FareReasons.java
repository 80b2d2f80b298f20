package farebox.server.line.page;

import farebox.engine.history.LocalDays;
import farebox.engine.model.Network;
import farebox.engine.season.Journeys;
import farebox.engine.season.ServiceChange;
import farebox.engine.season.ServiceOutlook;
import farebox.engine.text.NumberText;
import farebox.server.line.Adjustments;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Says why a service's fares are what they are on one date. */
record FareReasons(LineFrame frame, LocalDate date, ServiceOutlook outlook, Network network) {

  /** A pace within this share of the forecast is not worth a remark. */
  private static final double IN_LINE = 0.05;

  /** A seat that is worth less than this share of a mean fare is as good as free. */
  private static final double WORTHLESS = 0.02;

  List<String> all(Adjustments adjustments, List<DateView.LegLoad> legs) {
    BitSet products = Journeys.ofService(outlook.service()).productsIn(network);
    int day = LocalDays.day(date);
    return Stream.of(
            Stream.of(outlook.runs() ? demand() : "Nothing is on sale, since it does not run."),
            outlook.onSale() ? seats(legs) : Stream.<String>empty(),
            adjustments.events().stream()
                .filter(event -> event.firstDay() <= day && day <= event.lastDay())
                .filter(
                    event -> event.service() == null || event.service().equals(outlook.service()))
                .map(event -> "Event: " + event.inWords()),
            adjustments.rules().stream()
                .filter(
                    rule ->
                        rule.dates().contains(date)
                            && rule.journeys().productsIn(network).intersects(products))
                .map(rule -> "Rule: " + rule.inWords()),
            adjustments.changes().stream()
                .filter(
                    change ->
                        change.dates().contains(date) && change.service().equals(outlook.service()))
                .map(ServiceChange::inWords),
            restraint().stream(),
            outlook.policy().equals(frame.line().policy().id())
                ? Stream.<String>empty()
                : Stream.of(
                    "The price test has given this departure to its baseline, "
                        + outlook.policy()
                        + "."))
        .flatMap(sentences -> sentences)
        .toList();
  }

  private String demand() {
    String usual =
        "Such a date usually has %s of this service’s average demand"
            .formatted(NumberText.percent(outlook.usualLevel()));
    double ahead = outlook.pace() - 1;
    return Math.abs(ahead) < IN_LINE
        ? usual + ", and the sales so far bear that out."
        : "%s. The sales so far suggest %s %s than that."
            .formatted(usual, NumberText.percent(Math.abs(ahead)), ahead > 0 ? "more" : "less");
  }

  private Stream<String> seats(List<DateView.LegLoad> legs) {
    return Stream.concat(
        legs.stream()
            .filter(leg -> leg.sold() >= leg.seats())
            .map(leg -> "The leg from " + leg.name() + " is full."),
        scarcest(legs));
  }

  private Stream<String> scarcest(List<DateView.LegLoad> legs) {
    return legs.stream()
        .filter(leg -> leg.bidPrice() != null && leg.sold() < leg.seats())
        .max(Comparator.comparingDouble(leg -> Objects.requireNonNull(leg.bidPrice())))
        .map(
            leg ->
                Objects.requireNonNull(leg.bidPrice()) < WORTHLESS * outlook.meanFare()
                    ? "Where seats are left there should be some to spare, so each fare is simply the one that earns most from those who book now."
                    : "Seats are scarcest from %s. One that is kept there is expected to earn %s later, so a journey over that leg must cost more than that, and closes if it has no such fare."
                        .formatted(leg.name(), frame.money().price(leg.bidPrice())))
        .stream();
  }

  private Optional<String> restraint() {
    return switch (outlook.restraint()) {
      case NONE, RULE -> Optional.empty();
      case TOP_FARE ->
          Optional.of("A fare would be higher still, but the product has no higher one.");
      case GUARD_RAIL ->
          Optional.of(
              "A fare would be higher, but the guard rails let it rise only a step at a time.");
    };
  }
}
