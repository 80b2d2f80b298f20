package farebox.engine.season;

import farebox.engine.model.Fault;
import farebox.engine.model.Network;
import farebox.engine.model.Pricing;
import farebox.engine.text.NumberText;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An analyst's change to what the policy would charge, such as "Fridays in July, 10% up".
 *
 * @param withinDays it holds once the travel date is at most so many calendar days away, so 0 means
 *     on the day itself; null for always
 * @param loadAtLeast it holds once this share of the seats on a product's fullest leg is sold; null
 *     for always
 * @param value what the action needs; 0 for {@link Action#CLOSE}
 * @param reason for the audit trail; may be empty
 */
public record FareRule(
    TravelDates dates,
    Journeys journeys,
    @Nullable Integer withinDays,
    @Nullable Double loadAtLeast,
    Action action,
    double value,
    String reason) {

  /** What a rule does. No action leaves a product's own fares or range. */
  public enum Action {
    /** At least a price. */
    FLOOR,
    /** At most a price. */
    CEILING,
    /** A change in percent, so 10 is a tenth more and −10 a tenth less. */
    PERCENT,
    /** So many fares up or, if negative, down. A step in a range is 15%. */
    STEPS,
    /** The allowed price that is nearest to this one, even where the policy would close. */
    PIN,
    /** Not on sale. */
    CLOSE;

    private static final double MAX_PRICE = 1e12;
    private static final double MAX_PERCENT = 1000;
    private static final double MAX_STEPS = 100;

    /** What to give in place of a value that this action cannot take; empty if it can. */
    public Optional<String> remedyFor(double value) {
      return switch (this) {
        case FLOOR, CEILING, PIN ->
            unless(value >= 0 && value <= MAX_PRICE, "Give a price of 0 or more.");
        case PERCENT ->
            unless(
                value > -100 && value <= MAX_PERCENT,
                "Give a change above -100 and up to 1000, such as 10 or -15.");
        case STEPS ->
            unless(
                value == Math.rint(value) && Math.abs(value) <= MAX_STEPS,
                "Give a whole number of fares from -100 to 100, such as 1 or -2.");
        case CLOSE -> unless(value == 0, "Give no value with close.");
      };
    }

    private static Optional<String> unless(boolean fits, String remedy) {
      return fits ? Optional.empty() : Optional.of(remedy);
    }
  }

  public FareRule {
    if (action.remedyFor(value).isPresent()
        || (withinDays != null && withinDays < 0)
        || (loadAtLeast != null && !(loadAtLeast >= 0 && loadAtLeast <= 1))) {
      throw new IllegalArgumentException("The rule's value or a condition is out of range");
    }
  }

  /** A rule that holds at any time and load, and has no reason. */
  public static FareRule of(TravelDates dates, Journeys journeys, Action action, double value) {
    return new FareRule(dates, journeys, null, null, action, value, "");
  }

  /** Why it is for no product of a network; empty if it is for some. */
  public List<Fault> faultsIn(Network network) {
    return journeys.faultsIn(network);
  }

  /** As in "Raise fares on V3 by 10% on Fridays, within 7 days of travel". It omits the reason. */
  public String inWords() {
    String fares = journeys.inWords();
    String amount = NumberText.plain(Math.abs(value));
    String move = (value < 0 ? "Lower " : "Raise ") + fares + " by ";
    String what =
        switch (action) {
          case FLOOR -> "Keep " + fares + " at " + amount + " or more";
          case CEILING -> "Keep " + fares + " at " + amount + " or less";
          case PERCENT -> move + amount + "%";
          case STEPS -> move + NumberText.count(Math.abs((int) value), "step");
          case PIN -> "Pin " + fares + " at " + amount;
          case CLOSE -> "Close " + fares;
        };
    return what + " " + dates.inWords() + conditionsInWords();
  }

  private String conditionsInWords() {
    String load =
        loadAtLeast == null
            ? ""
            : ", once " + NumberText.percent(loadAtLeast) + " of seats are sold";
    if (withinDays == null) {
      return load;
    }
    return withinDays == 0
        ? ", on the day of travel" + load
        : ", within " + NumberText.count(withinDays, "day") + " of travel" + load;
  }

  /** The price in place of another. Either may be {@link Pricing#CLOSED}. */
  double applyTo(double price, Pricing allowed) {
    if (price == Pricing.CLOSED && action != Action.PIN) {
      return price;
    }
    return switch (action) {
      case FLOOR -> Math.max(price, Prices.up(value, allowed));
      case CEILING -> Math.min(price, Prices.down(value, allowed));
      case PERCENT -> Prices.times(price, 1 + value / 100, allowed);
      case STEPS -> Prices.stepped(price, (int) value, allowed);
      case PIN -> Prices.nearest(value, allowed);
      case CLOSE -> Pricing.CLOSED;
    };
  }

  /** The price that a change in percent or steps has turned into this one. */
  double undo(double price, Pricing allowed) {
    return switch (action) {
      case PERCENT -> Prices.times(price, 1 / (1 + value / 100), allowed);
      case STEPS -> Prices.stepped(price, (int) -value, allowed);
      case FLOOR, CEILING, PIN, CLOSE -> price;
    };
  }
}
