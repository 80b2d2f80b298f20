package farebox.format.season;

import static farebox.format.season.RulesFile.ACTION;
import static farebox.format.season.RulesFile.CABIN;
import static farebox.format.season.RulesFile.COLUMNS;
import static farebox.format.season.RulesFile.FIRST_DATE;
import static farebox.format.season.RulesFile.FROM;
import static farebox.format.season.RulesFile.LAST_DATE;
import static farebox.format.season.RulesFile.LOAD;
import static farebox.format.season.RulesFile.PRODUCT;
import static farebox.format.season.RulesFile.REASON;
import static farebox.format.season.RulesFile.SERVICE;
import static farebox.format.season.RulesFile.TO;
import static farebox.format.season.RulesFile.VALUE;
import static farebox.format.season.RulesFile.WEEKDAYS;
import static farebox.format.season.RulesFile.WITHIN_DAYS;

import farebox.engine.history.Item;
import farebox.engine.model.Fault;
import farebox.engine.model.Network;
import farebox.engine.model.Service;
import farebox.engine.season.FareRule;
import farebox.engine.season.FareRule.Action;
import farebox.engine.season.Journeys;
import farebox.engine.season.TravelDates;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.format.sales.Names;
import farebox.format.table.Cell;
import farebox.format.table.Column;
import farebox.format.table.Table;
import farebox.format.table.TableInput;
import farebox.format.table.TypedNumber;
import farebox.format.table.TypedRow;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of a {@link RulesFile}. An empty condition matches everything, so one that cannot
 * be understood is always a fault: leaving it out would widen the rule.
 */
final class RulesReader {

  private static final int MAX_DAYS = 10_000;

  private static final Map<String, Action> OTHER_WORDS =
      Map.of(
          "min", Action.FLOOR,
          "minimum", Action.FLOOR,
          "max", Action.CEILING,
          "maximum", Action.CEILING,
          "cap", Action.CEILING,
          "percentage", Action.PERCENT,
          "step", Action.STEPS,
          "closed", Action.CLOSE);

  private final TableInput input;
  private final Table table;
  private final Network network;
  private final Map<Column, Names> names;

  RulesReader(TableInput input, Table table, Network network) {
    this.input = input;
    this.table = table;
    this.network = network;
    List<Item> items = Item.allOf(network);
    Function<Function<Item, String>, Names> of =
        name -> new Names(items.stream().map(name).toList());
    names =
        Map.of(
            SERVICE, new Names(network.services().stream().map(Service::id).toList()),
            FROM, of.apply(Item::from),
            TO, of.apply(Item::to),
            CABIN, of.apply(Item::cabin),
            PRODUCT, of.apply(Item::product));
  }

  List<FareRule> read() {
    List<FareRule> rules = new ArrayList<>();
    for (TypedRow row : input.rows(table, COLUMNS)) {
      read(row).ifPresent(rules::add);
    }
    input.throwFaults();
    return rules;
  }

  private Optional<FareRule> read(TypedRow row) {
    TravelDates dates = dates(row);
    Journeys journeys = journeys(row);
    double days = row.numberOrNaN(WITHIN_DAYS, 0, MAX_DAYS);
    Double load = load(row);
    Optional<Action> action = action(row);
    return action
        .flatMap(known -> value(row, known))
        .map(
            value ->
                new FareRule(
                    dates,
                    journeys,
                    Double.isNaN(days) ? null : (int) days,
                    load,
                    action.orElseThrow(),
                    value,
                    row.textOrEmpty(REASON)));
  }

  private static TravelDates dates(TypedRow row) {
    LocalDate first = date(row, FIRST_DATE);
    LocalDate last = date(row, LAST_DATE);
    String listed = row.textOrEmpty(WEEKDAYS);
    Optional<Set<DayOfWeek>> weekdays = Weekdays.read(listed);
    if (weekdays.isEmpty()) {
      row.fault(
          WEEKDAYS,
          Wording.quoted(listed) + " is no list of weekdays.",
          "Write them as in Fri Sun, or Mon-Thu.");
    }
    if (first != null && last != null && last.isBefore(first)) {
      row.fault(LAST_DATE, "The rule ends before it starts.", "Swap its dates.");
      return TravelDates.ALL;
    }
    var dates = new TravelDates(first, last, weekdays.orElse(Set.of()));
    if (first != null
        && last != null
        && first.datesUntil(last.plusDays(1)).noneMatch(dates::contains)) {
      row.fault(
          WEEKDAYS, "None of the rule's dates is such a day.", "Check its dates and weekdays.");
    }
    return dates;
  }

  /** The table's reader gives a date in ISO form, with any time of day after a T. */
  private static @Nullable LocalDate date(TypedRow row, Column column) {
    String iso = row.textOrEmpty(column);
    return iso.isEmpty() ? null : LocalDate.parse(iso.split("T", -1)[0]);
  }

  private Journeys journeys(TypedRow row) {
    var journeys =
        new Journeys(
            name(row, SERVICE),
            name(row, FROM),
            name(row, TO),
            name(row, CABIN),
            name(row, PRODUCT));
    for (Fault fault : journeys.faultsIn(network)) {
      COLUMNS.stream()
          .filter(column -> column.title().equalsIgnoreCase(fault.place()))
          .findFirst()
          .ifPresentOrElse(
              column -> row.fault(column, fault.cause(), fault.remedy()),
              () -> row.fault(fault.cause(), fault.remedy()));
    }
    return journeys;
  }

  /** A name that the network lacks stays as it was written, for the fault to quote. */
  private @Nullable String name(TypedRow row, Column column) {
    String written = row.textOrEmpty(column);
    Names known = Objects.requireNonNull(names.get(column));
    Set<String> alike =
        column.equals(SERVICE) ? known.likeOrNumbered(written) : known.like(written);
    if (alike.size() == 1) {
      return alike.iterator().next();
    }
    return written.matches("(?i)|\\*|all|any") ? null : written;
  }

  /** No load is above 1, so a larger number is in percent. */
  private static @Nullable Double load(TypedRow row) {
    double load = row.numberOrNaN(LOAD, 0, row.cell(LOAD).isPercentage() ? 1 : 100);
    return Double.isNaN(load) ? null : load > 1 ? load / 100 : load;
  }

  private static Optional<Action> action(TypedRow row) {
    String written = row.text(ACTION);
    String folded = Spelling.folded(written);
    Optional<Action> action =
        Stream.of(Action.values())
            .filter(each -> RulesFile.word(each).equals(folded))
            .findFirst()
            .or(() -> Optional.ofNullable(OTHER_WORDS.get(folded)));
    if (action.isEmpty() && !written.isEmpty()) {
      row.fault(
          ACTION,
          "There is no action " + Wording.quoted(written) + ".",
          Spelling.remedy(written, Stream.of(Action.values()).map(RulesFile::word).toList()));
    }
    return action;
  }

  private static Optional<Double> value(TypedRow row, Action action) {
    if (row.cell(VALUE).isBlank()) {
      if (action == Action.CLOSE) {
        return Optional.of(0.0);
      }
      row.fault(
          "The action " + RulesFile.word(action) + " needs a Value.",
          action.remedyFor(Double.NaN).orElseThrow());
      return Optional.empty();
    }
    double value = action == Action.PERCENT ? percent(row) : amount(row);
    if (Double.isNaN(value)) {
      return Optional.empty();
    }
    Optional<String> remedy = action.remedyFor(value);
    remedy.ifPresent(
        words ->
            row.fault(
                VALUE,
                "The action %s cannot take %s."
                    .formatted(RulesFile.word(action), NumberText.plain(value)),
                words));
    return remedy.isEmpty() ? Optional.of(value) : Optional.empty();
  }

  /** NaN if the cell is faulty, as for {@link #percent}. */
  private static double amount(TypedRow row) {
    if (row.cell(VALUE).isPercentage()) {
      row.fault(VALUE, "It is a percentage.", "Give the number itself, or the action percent.");
      return Double.NaN;
    }
    return row.numberOrNaN(VALUE, -Double.MAX_VALUE, Double.MAX_VALUE);
  }

  private static double percent(TypedRow row) {
    Cell cell = row.cell(VALUE);
    if (cell.isPercentage()) {
      return cell instanceof Cell.Numeric share
          ? BigDecimal.valueOf(share.value()).movePointRight(2).doubleValue()
          : TypedNumber.percent(cell.text()).orElseThrow();
    }
    double value = amount(row);
    if (couldBeAShare(value)) {
      String written = NumberText.plain(value);
      String times100 = NumberText.plain(100 * value);
      row.fault(
          VALUE,
          "%s could mean %s%% or %s%%.".formatted(written, written, times100),
          "Write it with a percent sign.");
      return Double.NaN;
    }
    return value;
  }

  /** Whether a change may have been meant as a share, as when 0.1 stands for 10%. */
  static boolean couldBeAShare(double percent) {
    return percent != 0 && Math.abs(percent) < 1;
  }
}
