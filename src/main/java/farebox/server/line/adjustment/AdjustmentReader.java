package farebox.server.line.adjustment;

import farebox.engine.history.Event;
import farebox.engine.history.LocalDays;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Network;
import farebox.engine.season.FareRule;
import farebox.engine.season.Journeys;
import farebox.engine.season.ServiceChange;
import farebox.engine.season.ServiceChanges;
import farebox.engine.season.TravelDates;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.format.document.Document;
import farebox.format.document.Fields;
import farebox.format.document.Node;
import farebox.format.document.Value;
import farebox.format.run.RunRequestJson;
import farebox.server.line.Adjustment;
import farebox.server.scenario.Revision;
import farebox.server.scenario.Scenarios;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the JSON body or the form of one adjustment, and checks it against the line's timetables.
 */
final class AdjustmentReader {

  private static final List<String> DATES = List.of("firstDate", "lastDate", "weekdays");
  private static final List<String> JOURNEYS = List.of("service", "from", "to", "cabin", "product");
  private static final int MAX_FACTOR = 100;
  private static final int MAX_DAYS = 730;

  private final Document document;
  private final Function<LocalDate, Network> networkOn;
  private final LocalDate today;

  AdjustmentReader(Node request, Function<LocalDate, Network> networkOn, LocalDate today) {
    this.document = new Document(request);
    this.networkOn = networkOn;
    this.today = today;
  }

  /** The fields that an adjustment of a kind may have. */
  static List<String> fieldsOf(Adjustment.Kind kind) {
    Stream<String> own =
        switch (kind) {
          case EVENT -> Stream.of("name", "firstDate", "lastDate", "service", "factor", "excluded");
          case RULE ->
              Stream.of(DATES, JOURNEYS, List.of("withinDays", "loadAtLeast", "action", "value"))
                  .flatMap(List::stream);
          case SEATS, EXTRA_SEATS ->
              Stream.concat(DATES.stream(), Stream.of("service", "cabin", "seats"));
          case NOT_RUNNING -> Stream.concat(DATES.stream(), Stream.of("service"));
          case TIMETABLE -> Stream.of("firstDate", "scenario", "revision");
        };
    return Stream.concat(Stream.of("kind", "reason"), own).toList();
  }

  /** Throws {@link InvalidInputException} with every fault. */
  AdjustmentRequest read(Scenarios scenarios, String currency) {
    Value word = document.top().entries().get("kind");
    document.throwFaults();
    if (word == null) {
      throw new InvalidInputException(
          "kind", "It is missing.", Spelling.remedy("", words(Adjustment.Kind.class)));
    }
    Adjustment.Kind kind = oneOf(word, Adjustment.Kind.class);
    document.throwFaults();
    Fields fields = document.top().fields(fieldsOf(kind));
    String reason = fields.get("reason").orElse("", RunRequestJson::name).strip();
    if (reason.isEmpty() && kind == Adjustment.Kind.RULE) {
      fields.get("reason").fault("It is empty.", "Say why, for those who read the audit trail.");
    }
    AdjustmentRequest request =
        switch (kind) {
          case EVENT -> event(fields, reason);
          case RULE -> rule(fields, reason);
          case SEATS, EXTRA_SEATS, NOT_RUNNING -> change(kind, fields, reason);
          case TIMETABLE -> timetable(fields, reason, scenarios, currency);
        };
    document.throwFaults();
    return request;
  }

  private AdjustmentRequest event(Fields fields, String reason) {
    String name = RunRequestJson.name(fields.get("name")).strip();
    if (name.isEmpty()) {
      fields.get("name").faultOfText("is no name.", "Give one, such as Cup final.");
    }
    LocalDate first = fields.get("firstDate").date();
    LocalDate last = lastDate(fields, first).orElse(first);
    if (ChronoUnit.DAYS.between(first, last) > MAX_DAYS) {
      fields.get("lastDate").fault("The event lasts over two years.", "Give an earlier date.");
    }
    String service = fields.get("service").optional(Value::text);
    if (service != null) {
      Journeys.ofService(service)
          .faultsIn(networkOn.apply(first))
          .forEach(fault -> note(fields, fault));
    }
    var event =
        new Event(
            name,
            LocalDays.day(first),
            LocalDays.day(last),
            service,
            fields.get("factor").optional(factor -> factor.number(0, MAX_FACTOR)),
            fields.get("excluded").orElse(false, Value::flag));
    document.throwFaults();
    return new AdjustmentRequest(event, event.inWords(), reason);
  }

  private AdjustmentRequest rule(Fields fields, String reason) {
    TravelDates dates = dates(fields);
    Function<String, @Nullable String> name = field -> fields.get(field).optional(Value::text);
    var journeys =
        new Journeys(
            name.apply("service"),
            name.apply("from"),
            name.apply("to"),
            name.apply("cabin"),
            name.apply("product"));
    journeys.faultsIn(networkOn.apply(firstOnSale(dates))).forEach(fault -> note(fields, fault));
    FareRule.Action action = oneOf(fields.get("action"), FareRule.Action.class);
    Value given = fields.get("value");
    double value =
        action == FareRule.Action.CLOSE ? given.orElse(0.0, Value::number) : given.number();
    if (!Double.isNaN(value)) {
      action
          .remedyFor(value)
          .ifPresent(
              remedy ->
                  given.fault(NumberText.plain(value) + " does not suit the action.", remedy));
    }
    Integer withinDays = fields.get("withinDays").optional(days -> (int) days.whole(0, MAX_DAYS));
    Double load = fields.get("loadAtLeast").optional(share -> share.number(0, 1));
    document.throwFaults();
    var rule = new FareRule(dates, journeys, withinDays, load, action, value, reason);
    return new AdjustmentRequest(rule, rule.inWords(), reason);
  }

  private AdjustmentRequest change(Adjustment.Kind kind, Fields fields, String reason) {
    TravelDates dates = dates(fields);
    String service = fields.get("service").text();
    if (kind == Adjustment.Kind.NOT_RUNNING) {
      document.throwFaults();
      var change = new ServiceChange.NotRunning(service, dates);
      return checked(change, fields, reason);
    }
    String cabin = fields.get("cabin").optional(Value::text);
    int seats = (int) fields.get("seats").whole(0, ServiceChange.MAX_SEATS);
    document.throwFaults();
    if (kind == Adjustment.Kind.SEATS) {
      var change = new ServiceChange.Seats(service, dates, cabin, seats);
      return checked(change, fields, reason);
    }
    var change = new ServiceChange.ExtraSeats(service, dates, cabin, seats);
    return checked(change, fields, reason);
  }

  private <C extends Record & ServiceChange> AdjustmentRequest checked(
      C change, Fields fields, String reason) {
    ServiceChanges.faultIn(change, networkOn.apply(firstOnSale(change.dates())))
        .ifPresent(fault -> note(fields, fault));
    return new AdjustmentRequest(change, change.inWords(), reason);
  }

  private AdjustmentRequest timetable(
      Fields fields, String reason, Scenarios scenarios, String currency) {
    LocalDate first = fields.get("firstDate").date();
    long scenario = fields.get("scenario").id();
    Integer number =
        fields.get("revision").optional(given -> (int) given.whole(1, Integer.MAX_VALUE));
    document.throwFaults();
    Revision revision = scenarios.revision(scenario, number);
    if (!revision.currency().equals(currency)) {
      fields
          .get("scenario")
          .fault(
              "Its currency is " + revision.currency() + ".",
              "Choose a scenario in " + currency + ".");
    }
    return new AdjustmentRequest(
        new Adjustment.NewTimetable(first, revision.id()),
        "Run the timetable of %s, revision %d, from %s on."
            .formatted(Wording.quoted(revision.name()), revision.number(), first),
        reason);
  }

  private static TravelDates dates(Fields fields) {
    LocalDate first = fields.get("firstDate").optional(Value::date);
    List<DayOfWeek> weekdays =
        fields
            .get("weekdays")
            .orElse(List.of(), days -> days.list(day -> oneOf(day, DayOfWeek.class)));
    return new TravelDates(first, lastDate(fields, first).orElse(null), Set.copyOf(weekdays));
  }

  private static Optional<LocalDate> lastDate(Fields fields, @Nullable LocalDate first) {
    LocalDate last = fields.get("lastDate").optional(Value::date);
    if (last != null && first != null && last.isBefore(first)) {
      // A text that is no date has its fault already.
      if (!last.equals(LocalDate.EPOCH)) {
        fields.get("lastDate").fault("It is before the first date.", "Swap the two.");
      }
      return Optional.empty();
    }
    return Optional.ofNullable(last);
  }

  private LocalDate firstOnSale(TravelDates dates) {
    return dates.first() == null || dates.first().isBefore(today) ? today : dates.first();
  }

  /** The engine places a fault by the name of its field, or at none if the fields only disagree. */
  private static void note(Fields fields, Fault fault) {
    String field = fault.place().toLowerCase(Locale.ROOT);
    fields
        .get(JOURNEYS.contains(field) && fields.knows(field) ? field : "service")
        .fault(fault.cause(), fault.remedy());
  }

  /** A constant by its word, or for a weekday also by its first three letters. */
  private static <E extends Enum<E>> E oneOf(Value value, Class<E> type) {
    String text = value.text().strip().toLowerCase(Locale.ROOT);
    List<String> words = words(type);
    for (int at = 0; at < words.size(); at++) {
      if (words.get(at).equals(text)
          || (type == DayOfWeek.class && words.get(at).substring(0, 3).equals(text))) {
        return type.getEnumConstants()[at];
      }
    }
    value.faultOfText("is not known.", Spelling.remedy(text, words));
    return type.getEnumConstants()[0];
  }

  private static List<String> words(Class<? extends Enum<?>> type) {
    return Stream.of(type.getEnumConstants())
        .map(each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .toList();
  }
}
