package farebox.engine.controls;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Problem;
import farebox.engine.policy.Caveat;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.policy.Policy;
import farebox.engine.sales.Control;
import farebox.engine.sales.ForwardingControl;
import farebox.engine.sales.SalesState;
import java.util.List;
import java.util.Optional;

/**
 * Plays a policy as an operator's sales system would: by {@link Controls} that are made anew at
 * each whole number of days before departure. Beside the policy itself, it shows what exporting
 * costs against live offers.
 */
public final class NightlyPolicy extends Policy {
  /** Follows a policy's id to name it as nightly controls. */
  public static final String SUFFIX = "-nightly";

  private final Policy live;

  public NightlyPolicy(Policy live) {
    super(
        new Description(
            live.id() + SUFFIX,
            live.description().name() + ", as nightly controls",
            live.description().family(),
            "Exports the fares and seat limits of "
                + live.id()
                + " once a day, and sells by those alone until the next night.",
            live.description().settings()),
        live::obstacle);
    this.live = live;
  }

  @Override
  public Plan solve(Problem problem) {
    return new NightlyPlan(problem.scenario(), live.solve(problem));
  }

  @Override
  public List<Caveat> caveats(CompiledScenario scenario) {
    return live.caveats(scenario);
  }

  private record NightlyPlan(CompiledScenario scenario, Plan live) implements Plan {
    @Override
    public Control open(SalesState sales) {
      return new NightlyControl(scenario, live, sales);
    }

    @Override
    public double seatShare() {
      return live.seatShare();
    }

    @Override
    public Optional<CompiledScenario> learnsFrom() {
      return live.learnsFrom();
    }

    @Override
    public PlanReport report() {
      return live.report()
          .followedBy("It is sold as fares and seat limits that are renewed once a day.");
    }
  }

  /** The policy's own control runs alongside, and still chooses the coaches. */
  private static final class NightlyControl extends ForwardingControl {
    private final CompiledScenario scenario;
    private final Plan plan;
    private final SalesState sales;
    private Controls controls;
    private double nextNight;
    private double nextOwnReview;

    NightlyControl(CompiledScenario scenario, Plan plan, SalesState sales) {
      super(plan.open(sales));
      this.scenario = scenario;
      this.plan = plan;
      this.sales = sales;
      nextOwnReview = super.nextReview();
      controls = export();
    }

    private Controls export() {
      nextNight = Math.ceil(sales.daysLeft()) - 1;
      return Controls.of(scenario, plan, sales, nextNight);
    }

    @Override
    public double price(int product) {
      return controls.price(product, Controls.seatsLeft(scenario.supply(), sales, product));
    }

    @Override
    public boolean onlyRises() {
      return false;
    }

    /** How far to overbook is in the protection levels. */
    @Override
    public int seatLimit(int resource) {
      return scenario.supply().resource(resource).isOverbooked()
          ? Integer.MAX_VALUE
          : super.seatLimit(resource);
    }

    @Override
    public double nextReview() {
      return Math.max(nextOwnReview, nextNight > 0 ? nextNight : NEVER);
    }

    @Override
    public void review() {
      if (nextOwnReview >= sales.daysLeft()) {
        super.review();
        nextOwnReview = super.nextReview();
      }
      if (nextNight >= sales.daysLeft()) {
        controls = export();
      }
    }
  }
}
