package farebox.server.line.adjustment;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import farebox.engine.text.NumberText;
import farebox.format.document.Node;
import farebox.format.file.InputFile;
import farebox.format.season.RulesFile;
import farebox.server.account.Author;
import farebox.server.departure.Attention;
import farebox.server.departure.Departure;
import farebox.server.departure.Departures;
import farebox.server.departure.Plans;
import farebox.server.departure.SolveCause;
import farebox.server.line.Adjustment;
import farebox.server.line.Adjustments;
import farebox.server.line.Line;
import farebox.server.line.LineDate;
import farebox.server.line.LineDates;
import farebox.server.line.Lines;
import farebox.server.line.ledger.LineSales;
import farebox.server.line.upload.Uploads;
import farebox.server.scenario.Revision;
import farebox.server.scenario.Scenarios;
import farebox.server.web.HttpProblem;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.narayana.jta.runtime.TransactionConfiguration;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Makes and withdraws adjustments. Seats and timetables change at once, and the fares follow with
 * the pricing that each asks for.
 */
@ApplicationScoped
@Transactional
public class LineAdjustments {

  private static final int TIMEOUT_SECONDS = 600;

  private final Lines lines;
  private final LineDates lineDates;
  private final LineSales sales;
  private final Uploads uploads;
  private final Departures departures;
  private final Plans plans;
  private final Scenarios scenarios;
  private final Clock clock;

  LineAdjustments(
      Lines lines,
      LineDates lineDates,
      LineSales sales,
      Uploads uploads,
      Departures departures,
      Plans plans,
      Scenarios scenarios,
      Clock clock) {
    this.lines = lines;
    this.lineDates = lineDates;
    this.sales = sales;
    this.uploads = uploads;
    this.departures = departures;
    this.plans = plans;
    this.scenarios = scenarios;
    this.clock = clock;
  }

  /** An adjustment, with what its author should know of the seats that are sold already. */
  public record Made(@JsonUnwrapped AdjustmentSummary adjustment, List<String> warnings) {}

  /** The fields that an adjustment of the kind with this word may have. */
  public static List<String> fieldsOf(String kind) {
    return Stream.of(Adjustment.Kind.values())
        .filter(each -> each.word().equals(kind))
        .findFirst()
        .map(AdjustmentReader::fieldsOf)
        .orElse(List.of("kind"));
  }

  /**
   * Reads a JSON body or a form, or throws {@link InvalidInputException} with every fault in it.
   */
  public AdjustmentRequest read(Line line, Node request) {
    Adjustments adjustments = Adjustments.of(line);
    return new AdjustmentReader(
            request,
            date -> lineDates.network(adjustments.revisionOn(date)),
            line.today(clock.instant()))
        .read(scenarios, departures.scenario(line.revisionId()).source().currency());
  }

  @TransactionConfiguration(timeout = TIMEOUT_SECONDS)
  public Made add(long id, Node request) {
    return add(id, read(lines.locked(id), request));
  }

  public Made add(long id, AdjustmentRequest asked) {
    Line line = lines.locked(id);
    var adjustment =
        new Adjustment(
            id,
            asked.content(),
            asked.description(),
            asked.reason(),
            null,
            Author.current(),
            clock.instant());
    adjustment.persist();
    return follow(line, adjustment);
  }

  /** Adds the rules of a table that are not in force already, in its order, and gives those. */
  public List<AdjustmentSummary> addRules(long id, InputFile file) {
    Line line = lines.locked(id);
    Adjustments inForce = Adjustments.of(line);
    return RulesFile.read(file, lineDates.network(inForce.revisionOn(line.today(clock.instant()))))
        .rules()
        .stream()
        .filter(rule -> !inForce.rules().contains(rule))
        .map(
            rule ->
                new AdjustmentRequest(
                    rule,
                    rule.inWords(),
                    rule.reason().isEmpty() ? "From " + file.name() : rule.reason()))
        .map(asked -> add(id, asked).adjustment())
        .toList();
  }

  /** Withdraws an adjustment, unless it has been withdrawn already. */
  @TransactionConfiguration(timeout = TIMEOUT_SECONDS)
  public Made withdraw(long id, long adjustmentId) {
    Line line = lines.locked(id);
    Adjustment adjustment =
        Adjustment.<Adjustment>findByIdOptional(adjustmentId)
            .filter(found -> found.lineId() == id)
            .orElseThrow(
                () -> HttpProblem.notFound("adjustment " + adjustmentId + " on line " + id));
    if (adjustment.withdrawnAt() != null) {
      return new Made(AdjustmentSummary.of(adjustment), List.of());
    }
    adjustment.withdraw(null, Author.current(), clock.instant());
    return follow(line, adjustment);
  }

  /** A line's adjustments with ids below this one, newest first. */
  @Transactional(Transactional.TxType.SUPPORTS)
  public PanacheQuery<Adjustment> before(long line, long id) {
    return Adjustment.find("lineId = ?1 and id < ?2 order by id desc", line, id);
  }

  private Made follow(Line line, Adjustment adjustment) {
    line.changeInput(SolveCause.OVERRIDE, Author.current());
    boolean movesSeats =
        adjustment.kind() != Adjustment.Kind.EVENT && adjustment.kind() != Adjustment.Kind.RULE;
    if (movesSeats && uploads.anyUnderWay(line)) {
      throw HttpProblem.of(
              409, "under-way", "An upload is being recorded on the line. Wait until it is done.")
          .exception();
    }
    return new Made(
        AdjustmentSummary.of(adjustment), movesSeats ? updateDepartures(line) : List.of());
  }

  /** Gives each departure the timetable and the seats that it now has. */
  private List<String> updateDepartures(Line line) {
    Adjustments adjustments = Adjustments.of(line);
    Instant now = clock.instant();
    int stranded = 0;
    List<LocalDate> oversold = new ArrayList<>();
    for (LineDate date : lineDates.of(line.id()).values()) {
      Departure departure = departures.locked(date.id());
      boolean wasOversold = departure.attention().equals(Optional.of(Attention.OVERSOLD));
      long revision = adjustments.revisionOn(date.date());
      if (revision != date.revisionId()) {
        stranded += sales.changeTimetable(departure, Revision.findById(revision));
      }
      int[] seats = lineDates.capacities(adjustments, date.date());
      if (!Arrays.equals(seats, departure.capacities())) {
        departure.setCapacities(seats);
        plans.watch(departure, now);
      }
      if (!wasOversold
          && !departure.time().isOver(now)
          && departure.attention().equals(Optional.of(Attention.OVERSOLD))) {
        oversold.add(date.date());
      }
    }
    return warnings(stranded, oversold);
  }

  private static List<String> warnings(int stranded, List<LocalDate> oversold) {
    List<String> warnings = new ArrayList<>();
    if (stranded > 0) {
      warnings.add(
          "The timetable has no service for %s sold already. The bookings are kept, but count on no service until you move them in your sales system."
              .formatted(NumberText.count(stranded, "seat")));
    }
    if (!oversold.isEmpty()) {
      warnings.add(
          "More tickets are sold than there are now seats on %s, of which the first is %s."
              .formatted(NumberText.count(oversold.size(), "date"), oversold.get(0)));
    }
    return warnings;
  }
}
