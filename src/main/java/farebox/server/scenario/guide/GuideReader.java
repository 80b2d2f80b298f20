package farebox.server.scenario.guide;

import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Period;
import farebox.engine.model.Pricing;
import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Wording;
import farebox.format.scenario.ScenarioFile;
import farebox.server.scenario.Scenarios;
import farebox.server.web.FormField;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes a scenario of the guided form, or finds every field that stands in the way. */
record GuideReader(GuideForm form) {
  private static final int MAX_DAYS = 1_000;
  private static final int MAX_MINUTES = 24 * 60;
  private static final double MAX_PRICE_FACTOR = 100;

  /** Throws {@link InvalidInputException} with the faults, which the form's fields then show. */
  ScenarioFile scenario() {
    String name = form.name().asName();
    String currency = currency();
    List<String> stations = stations();
    double unreserved = form.hasCoaches() ? form.unreserved().share(0, 0.99) : 0;
    List<LineDescription.Train> trains = trains(unreserved > 0);
    var line =
        new LineDescription(
            stations,
            minutes(stations.size() - 1, trains),
            trains,
            unreserved,
            periods(),
            journeys(trains, pricing(Money.in(currency))));
    form.typed().throwFaults();
    return Scenarios.checked(line.toScenario(name, currency));
  }

  private String currency() {
    String code = form.currency().text().strip().toUpperCase(Locale.ROOT);
    if (Currency.getAvailableCurrencies().stream()
        .noneMatch(known -> known.getCurrencyCode().equals(code))) {
      form.currency()
          .reject(
              Wording.quoted(code) + " is no currency code.", "Give one such as EUR, GBP or JPY.");
    }
    return code;
  }

  private List<String> stations() {
    List<String> names = form.stationNames();
    if (names.size() < 2 || names.size() > GuideForm.MAX_STATIONS) {
      form.stations()
          .reject(
              "It lists " + NumberText.count(names.size(), "stop") + ".",
              "Give 2 to " + GuideForm.MAX_STATIONS + ", each on a line of its own.");
    }
    Set<String> seen = new HashSet<>();
    names.forEach(name -> requireNew(form.stations(), name, seen));
    return names;
  }

  private List<LineDescription.Train> trains(boolean unreserved) {
    double penalty = unreserved ? form.standingPenalty().number(0, GuideForm.MAX_MONEY) : 0;
    List<TrainRow> rows = form.trains().stream().filter(row -> !row.isBlank()).toList();
    List<LineDescription.Train> trains = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (TrainRow row : rows.isEmpty() ? form.trains().subList(0, 1) : rows) {
      LineDescription.Train train =
          form.hasCoaches() ? row.withCoaches(unreserved, penalty) : row.withSeats();
      requireNew(row.name(), train.name(), seen);
      trains.add(train);
    }
    return trains;
  }

  private void requireNew(FormField field, String name, Set<String> seen) {
    if (!seen.add(name)) {
      field.reject(Wording.quoted(name) + " stands twice.", "Give each its own name.");
    }
  }

  /** Empty if no service has a time. */
  private List<Integer> minutes(int legs, List<LineDescription.Train> trains) {
    FormField list = form.minutes();
    if (trains.stream().allMatch(train -> train.departs() == null)) {
      return List.of();
    }
    List<String> items =
        list.isBlank() ? List.of() : List.of(list.text().strip().split("[\\s;,]+", -1));
    if (items.size() != legs && form.stations().fault().isEmpty()) {
      list.reject(
          "It has %s for %s."
              .formatted(NumberText.count(items.size(), "number"), NumberText.count(legs, "leg")),
          "Give one for each leg, or leave the services' times empty.");
    }
    return items.stream().map(item -> (int) list.with(item).whole(1, MAX_MINUTES)).toList();
  }

  private Function<JourneyRow, Pricing> pricing(Money money) {
    if (form.hasFaresInMoney()) {
      return JourneyRow::faresInMoney;
    }
    if (form.hasFareList()) {
      List<Double> steps = percentages();
      return row ->
          new Pricing.Fares(
              steps.stream()
                  .map(step -> money.rounded(step * row.todaysPrice()))
                  .distinct()
                  .toList());
    }
    double lowest = form.lowest().share(0, 1);
    double highest = form.highest().share(1, MAX_PRICE_FACTOR);
    return row ->
        new Pricing.Range(
            money.rounded(lowest * row.todaysPrice()), money.rounded(highest * row.todaysPrice()));
  }

  /** They must include today's price, which also catches amounts of money typed in their place. */
  private List<Double> percentages() {
    FormField list = form.fares();
    List<Double> steps =
        Stream.of(list.text().replace("%", " ").strip().split("[\\s;,]+", -1))
            .map(step -> list.with(step).share(0.01, MAX_PRICE_FACTOR))
            .toList();
    if (!steps.contains(1.0)) {
      list.reject(
          "These are percentages of today's price, and 100 is not among them.",
          "Add it, or choose “A list of fares in money”.");
    }
    return steps;
  }

  private List<Period> periods() {
    int days = (int) form.salesDays().whole(2, MAX_DAYS);
    boolean known = form.salesDays().fault().isEmpty();
    int late = (int) form.lateDays().whole(1, (known ? days : MAX_DAYS) - 1);
    return List.of(new Period(days, null), new Period(late, null));
  }

  private List<LineDescription.Journey> journeys(
      List<LineDescription.Train> trains, Function<JourneyRow, Pricing> pricing) {
    List<JourneyRow> all = form.journeys();
    List<JourneyRow> sold = all.stream().filter(row -> !row.isBlank()).toList();
    if (sold.isEmpty() && !all.isEmpty()) {
      all.get(0)
          .price()
          .reject("No journey is sold.", "Give a price and passengers for at least one.");
    }
    List<LineDescription.Journey> journeys = new ArrayList<>();
    for (boolean back :
        trains.stream().map(LineDescription.Train::runsBack).distinct().sorted().toList()) {
      for (JourneyRow row : sold) {
        journeys.add(
            new LineDescription.Journey(
                back ? row.to() : row.from(),
                back ? row.from() : row.to(),
                row.read(back),
                pricing.apply(row)));
      }
    }
    return journeys;
  }
}
