package farebox.server.line.season;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import farebox.engine.season.Alert;
import farebox.engine.season.Alerts;
import farebox.engine.text.Money;
import farebox.server.line.Line;
import farebox.server.line.LineSettings;
import farebox.server.line.adjustment.AdjustmentRequest;
import farebox.server.line.adjustment.LineAdjustments;
import farebox.server.line.publication.PricedDate;
import farebox.server.line.publication.PricedDates;
import farebox.server.web.HttpProblem;
import farebox.server.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What needs action on a line, by its newest pricing. */
@ApplicationScoped
@Transactional
public class LineAlerts {

  private static final int ALERTS_IN_MEMORY = 100_000;

  /** All that one date's alerts follow from. */
  private record Source(long solve, double vehicleCost) {}

  private final Cache<Source, List<Alert>> raised =
      Caffeine.newBuilder()
          .maximumWeight(ALERTS_IN_MEMORY)
          .<Source, List<Alert>>weigher((source, alerts) -> 1 + alerts.size())
          .build();

  private final Season season;
  private final LineAdjustments adjustments;
  private final Clock clock;

  LineAlerts(Season season, LineAdjustments adjustments, Clock clock) {
    this.season = season;
    this.adjustments = adjustments;
    this.clock = clock;
  }

  /** The alerts that stand and those that were dismissed, each with the largest stake first. */
  public record Found(List<Alert> open, List<Alert> dismissed) {}

  public Found of(Line line) {
    LocalDate today = line.today(clock.instant());
    return of(line, today, today.plusDays(LineSettings.MAX_DAYS));
  }

  public Found of(Line line, LocalDate first, LocalDate last) {
    Map<Dismissal.Key, Dismissal> dismissals = new HashMap<>();
    Dismissal.<Dismissal>list(
            "lineId = ?1 and travelDate between ?2 and ?3 order by id", line.id(), first, last)
        .forEach(each -> dismissals.put(each.key(), each));
    Map<Boolean, List<Alert>> byHidden =
        PricedDates.newest(line, first, last).values().stream()
            .flatMap(priced -> raisedBy(priced, line).stream())
            .sorted(
                Comparator.comparingDouble(Alert::stake)
                    .reversed()
                    .thenComparing(Alert::date)
                    .thenComparing(Alert::service))
            .collect(
                Collectors.partitioningBy(
                    alert ->
                        Optional.ofNullable(dismissals.get(Dismissal.Key.of(alert)))
                            .filter(each -> each.hides(alert))
                            .isPresent()));
    return new Found(
        byHidden.getOrDefault(false, List.of()), byHidden.getOrDefault(true, List.of()));
  }

  private List<Alert> raisedBy(PricedDate priced, Line line) {
    var source = new Source(priced.solveId(), line.settings().vehicleCost());
    List<Alert> known = raised.getIfPresent(source);
    if (known == null) {
      Money money = season.money(line);
      known =
          season.outlook(priced).values().stream()
              .flatMap(each -> Alerts.of(priced.date(), each, source.vehicleCost(), money).stream())
              .toList();
      raised.put(source, known);
    }
    return known;
  }

  public void dismiss(Line line, LocalDate date, String service, Alert.Kind kind) {
    new Dismissal(line.id(), find(line, date, service, kind)).persist();
  }

  public void restore(Line line, LocalDate date, String service, Alert.Kind kind) {
    Dismissal.delete(
        "lineId = ?1 and travelDate = ?2 and service = ?3 and kind = ?4",
        line.id(),
        date,
        service,
        kind);
  }

  /**
   * Makes the adjustment that an alert suggests, and puts the alert aside so that nobody makes it
   * twice.
   */
  public void follow(Line line, LocalDate date, String service, Alert.Kind kind) {
    Alert alert = find(line, date, service, kind);
    adjustments.add(line.id(), adjustmentFor(alert).orElseThrow(LineAlerts::gone));
    new Dismissal(line.id(), alert).persist();
  }

  private static Optional<AdjustmentRequest> adjustmentFor(Alert alert) {
    String reason = alert.kind().title();
    if (alert.change() instanceof Record change) {
      return Optional.of(new AdjustmentRequest(change, alert.suggestion(), reason));
    }
    return Optional.ofNullable(alert.rule())
        .map(rule -> new AdjustmentRequest(rule, alert.suggestion(), reason));
  }

  private Alert find(Line line, LocalDate date, String service, Alert.Kind kind) {
    return of(line, date, date).open().stream()
        .filter(alert -> alert.service().equals(service) && alert.kind() == kind)
        .findFirst()
        .orElseThrow(LineAlerts::gone);
  }

  private static ProblemException gone() {
    return HttpProblem.of(409, "alert-gone", "That alert no longer stands. Look at the list again.")
        .exception();
  }
}
