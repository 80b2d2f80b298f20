package farebox.engine.season;

import farebox.engine.controls.Controls;
import farebox.engine.model.Network;
import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What other rules would change, found by pricing with the old ones and with the new. Only the
 * parts and dates whose rules differ are priced.
 *
 * @param departures those whose fares or expected revenue change, by date and service
 */
public record RulePreview(List<Departure> departures) {

  private static final double HALF_A_CENT = 0.005;

  /**
   * One service on one date.
   *
   * @param fares those of tonight's controls that change. A rule that starts later changes none
   */
  public record Departure(
      String service,
      LocalDate date,
      double revenueBefore,
      double revenueAfter,
      List<Fare> fares) {}

  /**
   * A product whose fares or limits change, with the price of its next seat, which may stay as it
   * is. A price is null where the product is closed.
   */
  public record Fare(String product, @Nullable Double before, @Nullable Double after) {}

  /** Compares a night's own rules with others, on some travel dates. */
  public static RulePreview of(
      NightlyPricing night,
      List<FareRule> rules,
      List<LocalDate> dates,
      Workers workers,
      Progress progress) {
    NightlyPricing changed = night.with(night.request().withRules(rules));
    BiPredicate<LocalDate, Part> differs =
        (date, part) ->
            !night.night().rules().on(date, part).equals(changed.night().rules().on(date, part));
    List<DateControls> before =
        night.price(dates, Detail.OUTLOOK, differs, workers, progress.part(0, 0.5));
    List<DateControls> after =
        changed.price(dates, Detail.OUTLOOK, differs, workers, progress.part(0.5, 1));
    List<Departure> departures = new ArrayList<>();
    for (int at = 0; at < dates.size(); at++) {
      departures.addAll(compare(night.night(), before.get(at), after.get(at)));
    }
    return new RulePreview(List.copyOf(departures));
  }

  private static List<Departure> compare(
      DatePricing.Night night, DateControls before, DateControls after) {
    Network network = night.network();
    Map<String, List<Fare>> fares = new HashMap<>();
    for (int product = 0; product < network.products().size(); product++) {
      List<Controls.Fare> old = before.controls().byProduct().get(product);
      List<Controls.Fare> now = after.controls().byProduct().get(product);
      if (!old.equals(now)) {
        String service = network.services().get(night.clock().firstService(product)).id();
        fares
            .computeIfAbsent(service, added -> new ArrayList<>())
            .add(new Fare(network.products().get(product).id(), opening(old), opening(now)));
      }
    }
    List<Departure> departures = new ArrayList<>();
    for (int at = 0; at < before.services().size(); at++) {
      ServiceOutlook old = before.services().get(at);
      double revenue = after.services().get(at).revenue();
      List<Fare> own = List.copyOf(fares.getOrDefault(old.service(), List.of()));
      if (!own.isEmpty() || Math.abs(revenue - old.revenue()) > HALF_A_CENT) {
        departures.add(new Departure(old.service(), before.date(), old.revenue(), revenue, own));
      }
    }
    return departures;
  }

  private static @Nullable Double opening(List<Controls.Fare> fares) {
    return fares.isEmpty() ? null : fares.get(0).price();
  }

  /** What the new rules are expected to gain or, if negative, to cost. */
  public double revenueChange() {
    return departures.stream().mapToDouble(each -> each.revenueAfter - each.revenueBefore).sum();
  }

  /** As in "This touches 12 fares on 4 departures, and is expected to cost €85." */
  public String inWords(Money money) {
    double change = revenueChange();
    return departures.isEmpty()
        ? "This changes nothing on the dates that are on sale."
        : "This touches %s on %s, and is expected to %s %s."
            .formatted(
                NumberText.count(fareCount(), "fare"),
                NumberText.count(departures.size(), "departure"),
                change < 0 ? "cost" : "gain",
                money.rough(Math.abs(change)));
  }

  public int fareCount() {
    return departures.stream().mapToInt(each -> each.fares.size()).sum();
  }
}
