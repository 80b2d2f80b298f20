package farebox.server.departure.solve;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.live.Curve;
import farebox.engine.live.LivePlan;
import farebox.engine.live.OfferRules;
import farebox.engine.live.SolveInput;
import farebox.engine.run.PolicyChoice;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import jakarta.enterprise.context.ApplicationScoped;

/**
 * Solves departures' policies. It keeps the last few plans, since the departures of a series often
 * have the same input, and since a refresh reads the same plan again.
 */
@ApplicationScoped
public class Solver {
  /** A plan may take tens of megabytes. */
  private static final int PLANS_IN_MEMORY = 3;

  private static final int CURVES_IN_MEMORY = 100;

  /** All that a plan follows from. */
  public record Task(long revision, PolicyChoice policy, SolveInput basis) {}

  private final Cache<Task, LivePlan> plans =
      Caffeine.newBuilder().maximumSize(PLANS_IN_MEMORY).softValues().build();
  private final Cache<Task, Curve> curves =
      Caffeine.newBuilder().maximumSize(CURVES_IN_MEMORY).build();

  /** A thread that asks for a plan which another is solving waits for it. */
  public LivePlan solve(CompiledScenario scenario, Task task, Progress progress) {
    return plans.get(
        task,
        key -> {
          try (var workers = Workers.allCores()) {
            return LivePlan.solve(scenario, task.policy(), task.basis(), workers, progress);
          }
        });
  }

  /** The seats that a policy is expected to sell, from the opening of sales to departure. */
  Curve wholeCurve(
      CompiledScenario scenario, long revision, PolicyChoice policy, Progress progress) {
    SolveInput opening = SolveInput.opening(scenario);
    return curves.get(
        new Task(revision, policy, opening),
        task ->
            solve(scenario, task, progress)
                .expectedSales(opening, OfferRules.none(scenario))
                .tickets());
  }
}
