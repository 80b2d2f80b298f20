package farebox.server.departure;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import farebox.engine.live.Prospect;
import farebox.engine.live.Seats;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Keeps each departure's plan, and watches its sales against it. */
@ApplicationScoped
public class Plans {
  private static final int KEPT_IN_MEMORY = 2000;

  /** Where sales are reported in batches, they seem to slump between any two. */
  private static final double HORIZON_BETWEEN_SLUMPS = 0.05;

  private final Cache<Long, PlanInForce> plans =
      Caffeine.newBuilder().maximumSize(KEPT_IN_MEMORY).softValues().build();
  private final Departures departures;

  Plans(Departures departures) {
    this.departures = departures;
  }

  /** The departure's plan, or one newer than its row; empty until a solve has succeeded. */
  public Optional<PlanInForce> of(Departure departure) {
    Long solved = departure.agenda().solved();
    if (solved == null) {
      return Optional.empty();
    }
    PlanInForce known = plans.getIfPresent(departure.id());
    if (known != null && known.solve() >= solved) {
      return Optional.of(known);
    }
    Optional<PlanInForce> stored =
        QuarkusTransaction.joiningExisting()
            .call(
                () ->
                    StoredPlan.<StoredPlan>findByIdOptional(departure.id()).map(StoredPlan::plan));
    stored.ifPresent(plan -> plans.put(departure.id(), plan));
    return stored;
  }

  /** How the departure is expected to end. */
  public Prospect prospect(Departure departure, PlanInForce plan, Instant now) {
    return Prospect.of(
        departures.scenario(plan.footing().revision()),
        departure.sales().tickets(),
        departure.coaches(),
        plan.footing().outlook(),
        departure.countdown().daysLeft(now));
  }

  @Transactional(Transactional.TxType.MANDATORY)
  public void store(Departure departure, PlanInForce plan) {
    StoredPlan.getEntityManager().merge(new StoredPlan(departure.id(), plan));
  }

  /** Judges a locked departure's sales, and asks for a solve if they are far from its plan. */
  public void watch(Departure departure, PlanInForce plan, Seats seats, Instant now) {
    PlanInForce.Footing footing = plan.footing();
    double daysLeft = departure.countdown().daysLeft(now);
    double limit = departure.rules().deviationLimit();
    int[] surging = new int[0];
    // While solves fail, their retries set the pace.
    if (limit > 0 && daysLeft > 0 && departure.agenda().failure() == null) {
      surging = footing.outlook().surging(seats, daysLeft, limit);
      double horizon = departures.scenario(footing.revision()).horizon().length();
      double slump =
          Math.min(
              footing.outlook().slumpAt(seats.total(), limit),
              footing.basis().daysLeft() - HORIZON_BETWEEN_SLUMPS * horizon);
      departure.agenda().expectSlump(departure.countdown().when(slump));
    }
    int[] before = departure.condition().surging();
    if (surging.length > 0 && before.length == 0) {
      departures.want(departure, Cause.SURGE);
    }
    departure.assess(
        departure
            .condition()
            .selling(
                IntStream.concat(Arrays.stream(before), Arrays.stream(surging))
                    .distinct()
                    .toArray(),
                footing.curve().pace(seats.total(), daysLeft, footing.outlook().spread())));
  }
}
