package farebox.server.scenario.guide;

import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Period;
import farebox.engine.model.Pricing;
import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Wording;
import farebox.format.scenario.ScenarioFile;
import farebox.server.scenario.Scenarios;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** Makes a scenario of the guided form, or finds every field that stands in the way. */
final class GuideReader {
  private static final int MAX_DAYS = 1_000;
  private static final int MAX_PERCENT = 10_000;

  private final GuideForm form;
  private final FieldReader reader;

  GuideReader(GuideForm form, FieldReader reader) {
    this.form = form;
    this.reader = reader;
  }

  /** Throws {@link InvalidInputException} with the faults, which the reader then has by field. */
  ScenarioFile scenario() {
    String name = reader.name(form.name());
    String currency = currency();
    List<String> stations = stations();
    double unreserved = form.hasCoaches() ? reader.percent(form.unreserved(), 0, 99) : 0;
    var line =
        new LineDescription(
            stations,
            trains(unreserved > 0),
            unreserved,
            pricing(Money.in(currency)),
            periods(),
            journeys());
    if (!reader.faults().isEmpty()) {
      throw new InvalidInputException(reader.faults());
    }
    return Scenarios.checked(line.toScenario(name, currency));
  }

  private String currency() {
    String code = form.currency().text().strip().toUpperCase(Locale.ROOT);
    if (Currency.getAvailableCurrencies().stream()
        .noneMatch(known -> known.getCurrencyCode().equals(code))) {
      reader.fault(
          form.currency(),
          Wording.quoted(code) + " is no currency code.",
          "Give one such as EUR, GBP or JPY.");
    }
    return code;
  }

  private List<String> stations() {
    List<String> names = form.stationNames();
    if (names.size() < 2 || names.size() > GuideForm.MAX_STATIONS) {
      reader.fault(
          form.stations(),
          "It lists " + NumberText.count(names.size(), "station") + ".",
          "Give 2 to " + GuideForm.MAX_STATIONS + ", each on a line of its own.");
    }
    Set<String> seen = new HashSet<>();
    names.forEach(name -> requireNew(form.stations(), name, seen));
    return names;
  }

  private List<LineDescription.Train> trains(boolean unreserved) {
    double penalty = unreserved ? reader.number(form.standingPenalty(), 0, GuideForm.MAX_MONEY) : 0;
    List<TrainRow> rows = form.trains().stream().filter(row -> !row.isBlank()).toList();
    List<LineDescription.Train> trains = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (TrainRow row : rows.isEmpty() ? form.trains().subList(0, 1) : rows) {
      LineDescription.Train train =
          form.hasCoaches() ? row.withCoaches(reader, unreserved, penalty) : row.withSeats(reader);
      requireNew(row.name(), train.name(), seen);
      trains.add(train);
    }
    return trains;
  }

  private void requireNew(Field field, String name, Set<String> seen) {
    if (!seen.add(name)) {
      reader.fault(field, Wording.quoted(name) + " stands twice.", "Give each its own name.");
    }
  }

  private DoubleFunction<Pricing> pricing(Money money) {
    if (form.hasFareList()) {
      Field list = form.fares();
      List<Double> steps =
          Stream.of(list.text().replace("%", " ").strip().split("[\\s;,]+", -1))
              .map(step -> new Field(list.name(), list.label(), step))
              .map(step -> reader.percent(step, 1, MAX_PERCENT))
              .toList();
      return today ->
          new Pricing.Fares(
              steps.stream().map(step -> money.rounded(step * today)).distinct().toList());
    }
    double lowest = reader.percent(form.lowest(), 0, 100);
    double highest = reader.percent(form.highest(), 100, MAX_PERCENT);
    return today ->
        new Pricing.Range(money.rounded(lowest * today), money.rounded(highest * today));
  }

  private List<Period> periods() {
    int days = reader.whole(form.salesDays(), 2, MAX_DAYS);
    boolean known = reader.faultOf(form.salesDays()).isEmpty();
    int late = reader.whole(form.lateDays(), 1, (known ? days : MAX_DAYS) - 1);
    return List.of(new Period(days, null), new Period(late, null));
  }

  private List<LineDescription.Journey> journeys() {
    List<JourneyRow> all = form.journeys();
    List<JourneyRow> sold = all.stream().filter(row -> !row.isBlank()).toList();
    if (sold.isEmpty() && !all.isEmpty()) {
      reader.fault(
          all.get(0).price(),
          "No journey is sold.",
          "Give a price and passengers for at least one.");
    }
    return sold.stream().map(row -> row.read(reader)).toList();
  }
}
