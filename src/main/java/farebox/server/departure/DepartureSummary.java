package farebox.server.departure;

import farebox.engine.live.Pins;
import farebox.engine.policy.PlanReport.TrainCoaches;
import farebox.engine.text.Money;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A departure as REST gives it.
 *
 * @param solving whether a solve is under way or due
 * @param failure why the last solve failed; null once one succeeds
 * @param nextSolveAt by its schedule, its policy's checkpoints or a retry
 * @param line the id of its line; null, like its travel date, if it stands alone
 */
public record DepartureSummary(
    long id,
    String name,
    long scenario,
    int revision,
    String policy,
    Instant departsAt,
    SaleStatus status,
    boolean solving,
    @Nullable String failure,
    @Nullable Instant nextSolveAt,
    @Nullable Attention attention,
    long seatsSold,
    double revenue,
    @Nullable String resolve,
    String timeZone,
    boolean updateLevel,
    double deviationLimit,
    double surgeMarkup,
    List<Pins.Pin> pins,
    List<TrainCoaches> fixedCoaches,
    Instant createdAt,
    @Nullable String createdBy,
    @Nullable Long line,
    @Nullable LocalDate travelDate) {

  public static DepartureSummary of(Departure departure, Instant now) {
    DepartureTime departs = departure.time();
    SolveRules rules = departure.rules();
    return new DepartureSummary(
        departure.id(),
        departure.name(),
        departure.revision().scenario().id(),
        departure.revision().number(),
        departure.policy().id(),
        departs.departsAt(),
        departure.status(now),
        departure.isSolving(now),
        departure.schedule().failure(),
        departure.schedule().nextPlanned().filter(time -> !departs.isOver(time)).orElse(null),
        departs.isOver(now) ? null : departure.attention().orElse(null),
        departure.sales().seats(),
        Money.in(departure.revision().currency()).rounded(departure.sales().revenue()),
        rules.resolve(),
        rules.timeZone().getId(),
        rules.updateLevel(),
        rules.deviationLimit(),
        rules.surgeMarkup(),
        departure.pins().all(),
        departure.coaches().trains(),
        departure.createdAt(),
        departure.createdBy(),
        departure.lineId(),
        departure.travelDate());
  }
}
