package farebox.server.line.season;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.experiment.DepartureRevenue;
import farebox.engine.experiment.MeasuredGain;
import farebox.engine.experiment.Noise;
import farebox.engine.report.ServiceSales;
import farebox.engine.run.PolicyChoice;
import farebox.engine.season.LoadSteps;
import farebox.engine.work.Progress;
import farebox.format.document.Document;
import farebox.format.document.Fields;
import farebox.format.document.Node;
import farebox.format.document.Value;
import farebox.format.run.RunRequestJson;
import farebox.server.account.Author;
import farebox.server.departure.Departures;
import farebox.server.departure.SolveCause;
import farebox.server.line.Adjustments;
import farebox.server.line.Line;
import farebox.server.line.LineSettings;
import farebox.server.line.Lines;
import farebox.server.line.PriceTest;
import farebox.server.line.ledger.LineHistory;
import farebox.server.web.HttpProblem;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Plans, starts, stops and measures a line's price tests. */
@ApplicationScoped
@Transactional
public class PriceTests {

  private static final List<String> FIELDS = List.of("weeks", "firstDate", "baseline");
  private static final List<Double> GAINS = List.of(0.02, 0.03, 0.05, 0.1, 0.15);
  private static final int MAX_WEEKS = 104;
  private static final int WEEKS_OF_NOISE = 26;
  private static final String OLD_RULE = "load-steps";

  private final SecureRandom seeds = new SecureRandom();
  private final Lines lines;
  private final Departures departures;
  private final LineHistory history;
  private final Season season;
  private final Clock clock;

  PriceTests(Lines lines, Departures departures, LineHistory history, Season season, Clock clock) {
    this.lines = lines;
    this.departures = departures;
    this.history = history;
    this.season = season;
    this.clock = clock;
  }

  /**
   * How long a test must run to find a gain four times in five.
   *
   * @param weeks null if that is over ten years
   */
  public record Need(double gain, @Nullable Integer weeks) {}

  /**
   * A test, with what it has shown on the departures that have left.
   *
   * @param provisional whether it is still running or was stopped early, so that its interval is
   *     too narrow for anyone who stops when they like the result
   * @param gain null until enough departures have left
   */
  public record Summary(
      long id,
      String baseline,
      String description,
      LocalDate firstDate,
      LocalDate lastDate,
      boolean running,
      boolean provisional,
      @Nullable MeasuredGain gain,
      Instant createdAt,
      @Nullable String createdBy,
      @Nullable Instant stoppedAt,
      @Nullable String stoppedBy) {}

  /** By the line's last half year; empty if it has too few weeks of sales. */
  public List<Need> needs(Line line) {
    LocalDate today = line.today(clock.instant());
    return Noise.of(outcomes(line, today.minusWeeks(WEEKS_OF_NOISE), today.minusDays(1))).stream()
        .flatMap(
            noise ->
                GAINS.stream()
                    .map(
                        gain ->
                            new Need(
                                gain,
                                noise.weeksFor(gain).stream().boxed().findFirst().orElse(null))))
        .toList();
  }

  public List<Summary> of(Line line) {
    return PriceTest.of(line).stream().map(test -> summary(line, test)).toList();
  }

  /** The first travel date that is not on sale yet, from which a test has whole booking curves. */
  public LocalDate firstFreshDate(Line line) {
    return line.today(clock.instant()).plusDays(line.settings().daysOnSale());
  }

  /** Starts the test that a JSON body or a form describes. */
  @Transactional(Transactional.TxType.NEVER)
  public Summary start(long id, Node request) {
    Line line = lines.find(id);
    LocalDate today = line.today(clock.instant());
    var document = new Document(request);
    Fields fields = document.top().fields(FIELDS);
    long weeks = fields.get("weeks").whole(2, MAX_WEEKS);
    LocalDate first = fields.get("firstDate").orElse(firstFreshDate(line), Value::date);
    PolicyChoice asked =
        fields.get("baseline").orElse(PolicyChoice.of(OLD_RULE), RunRequestJson::policy);
    document.throwFaults();
    if (!first.isAfter(today) || first.isAfter(today.plusDays(LineSettings.MAX_DAYS))) {
      fields
          .get("firstDate")
          .fault("It is not within the next two years.", "Give a date after today.");
      document.throwFaults();
    }
    long revision =
        QuarkusTransaction.requiringNew().call(() -> Adjustments.of(line).revisionOn(first));
    CompiledScenario scenario = departures.scenario(revision);
    String description =
        Catalogue.requirePolicy(asked.id(), asked.settings(), scenario, "baseline")
                .description()
                .name()
            + ".";
    PolicyChoice baseline = asked;
    if (asked.id().equals(OLD_RULE) && asked.settings().entries().isEmpty()) {
      // Only the sales from before the line's first prices show the operator's own rule.
      LoadSteps steps =
          LoadSteps.read(
              scenario.source(),
              history.read(line, revision, line.createdAt(), 0, Progress.NONE).history());
      baseline = new PolicyChoice(asked.id(), asked.label(), steps.settings());
      description = "The old rule, as the sales show it. " + steps.inWords();
    }
    var test =
        new PriceTest(
            id,
            seeds.nextLong(),
            baseline,
            description,
            first,
            first.plusWeeks(weeks).minusDays(1),
            clock.instant());
    return QuarkusTransaction.requiringNew().call(() -> store(lines.locked(id), test));
  }

  private Summary store(Line line, PriceTest test) {
    if (line.settings().shadow()
        || PriceTest.running(line, line.today(clock.instant())).isPresent()) {
      throw HttpProblem.of(
              409,
              "no-test-now",
              line.settings().shadow()
                  ? "The line is in shadow mode, so neither arm's fares would go out. Change that first."
                  : "A price test is running on the line. Stop it first.")
          .exception();
    }
    test.persist();
    line.changeInput(SolveCause.OVERRIDE, Author.current());
    return summary(line, test);
  }

  /** Stops a test, unless it has ended. */
  public Summary stop(long id, long testId) {
    Line line = lines.locked(id);
    PriceTest test =
        PriceTest.<PriceTest>findByIdOptional(testId)
            .filter(found -> found.lineId() == id)
            .orElseThrow(() -> HttpProblem.notFound("price test " + testId + " on line " + id));
    LocalDate today = line.today(clock.instant());
    if (test.isRunning(today)) {
      test.stop(today, clock.instant());
      line.changeInput(SolveCause.OVERRIDE, Author.current());
    }
    return summary(line, test);
  }

  private Summary summary(Line line, PriceTest test) {
    LocalDate today = line.today(clock.instant());
    LocalDate last = Collections.min(List.of(test.lastDate(), today.minusDays(1)));
    return new Summary(
        test.id(),
        test.policy().id(),
        test.description(),
        test.firstDate(),
        test.lastDate(),
        test.isRunning(today),
        test.isRunning(today) || test.stoppedAt() != null,
        MeasuredGain.of(test.assignment(), outcomes(line, test.firstDate(), last)).orElse(null),
        test.createdAt(),
        test.createdBy(),
        test.stoppedAt(),
        test.stoppedBy());
  }

  /**
   * A departure that sold nothing counts, unless it had no seats or its service never sold on that
   * weekday. A date on which the whole line sold nothing has no sales uploaded yet.
   */
  private List<DepartureRevenue> outcomes(Line line, LocalDate first, LocalDate last) {
    record Weekly(String service, DayOfWeek day) {}
    SortedMap<LocalDate, List<ServiceSales>> sales = season.sales(line, first, last);
    sales.values().removeIf(services -> services.stream().allMatch(sold -> sold.passengers() == 0));
    Set<Weekly> running = new HashSet<>();
    sales.forEach(
        (date, services) ->
            services.stream()
                .filter(sold -> sold.passengers() > 0)
                .forEach(sold -> running.add(new Weekly(sold.service(), date.getDayOfWeek()))));
    List<DepartureRevenue> outcomes = new ArrayList<>();
    sales.forEach(
        (date, services) ->
            services.stream()
                .filter(
                    sold ->
                        sold.seatKm() > 0
                            && running.contains(new Weekly(sold.service(), date.getDayOfWeek())))
                .forEach(
                    sold ->
                        outcomes.add(
                            new DepartureRevenue(
                                sold.service(), date, Math.max(0, sold.revenue()), 1))));
    return outcomes;
  }
}
