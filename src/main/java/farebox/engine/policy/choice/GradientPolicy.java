package farebox.engine.policy.choice;

import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.method.Setting;
import farebox.engine.policy.Plan;
import farebox.engine.policy.PlanReport;
import farebox.engine.policy.Policy;
import farebox.engine.sales.Checkpoints;
import farebox.engine.sales.Control;
import farebox.engine.sales.ControlSource;
import farebox.engine.sales.ResolvingControl;
import farebox.engine.sales.SalesState;
import farebox.engine.solver.assortment.ChoiceProgram;
import farebox.engine.solver.assortment.FareMarkets;
import farebox.engine.work.Progress;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** One bid price a leg, found by {@link GradientAscent} from the CDLP's duals, and found again. */
public final class GradientPolicy extends Policy {

  private static final Setting<Integer> OPTIMISATIONS =
      Setting.integer(
          "optimisations",
          "Optimisations",
          "How often the bid prices are set, at equal intervals from the opening of sales.",
          4,
          1,
          100);

  private static final Setting<Integer> STEPS =
      Setting.integer(
          "steps",
          "Gradient steps",
          "The steps of each later optimisation. The first takes forty times as many.",
          24,
          1,
          10_000);

  private static final int FIRST_STEPS_FACTOR = 40;

  /** The sigmoid's first width, as a share of a typical price: at the start, and in a review. */
  private static final double FIRST_WIDTH = 0.2;

  private static final double LATER_WIDTH = 0.08;

  private static final Requirement FEW_CUSTOMERS =
      Requirement.of(
          scenario -> scenario.expectedCustomers() <= 100_000,
          "It replays every customer many times, which takes too long with more than 100,000 of them.");

  public GradientPolicy() {
    super(
        new Description(
            "bp-sg",
            "Bid prices tuned on simulated customers",
            Family.CHOICE,
            "Moves one bid price a leg uphill on simulated sales, and does so again as departure nears.",
            OPTIMISATIONS,
            STEPS),
        ChoiceScenarios::policyObstacle,
        Requirement.POSTED_PRICES,
        FEW_CUSTOMERS);
  }

  @Override
  public Plan solve(Problem problem) {
    var markets = new FareMarkets(problem.scenario());
    var ascent = new GradientAscent(problem.scenario(), problem.sales());
    int steps = problem.settings().get(STEPS);
    Progress progress = problem.progress();
    double[] duals =
        ChoiceProgram.solve(markets, problem.sales(), progress.part(0, 0.2)).bidPrices();
    GradientAscent.Result first =
        ascent.improve(
            duals, problem.sales(), FIRST_STEPS_FACTOR * steps, FIRST_WIDTH, progress.part(0.2, 1));
    int parts = problem.settings().get(OPTIMISATIONS);
    double length = problem.scenario().horizon().length();
    var reviews = new Checkpoints(IntStream.range(1, parts).mapToDouble(at -> length * at / parts));
    double solvedAt = problem.sales().daysLeft();
    BiFunction<SalesState, double[], double[]> solver =
        (now, last) -> ascent.improve(last, now, steps, LATER_WIDTH, Progress.NONE).bidPrices();
    ControlSource controls =
        sales ->
            new ResolvingControl<>(sales, first.bidPrices(), solvedAt, reviews, solver) {
              private final Control rule = new BidPriceControl(markets, leg -> solution[leg]);

              @Override
              public double price(int product) {
                return rule.price(product);
              }
            };
    return Plan.of(
        controls,
        PlanReport.builder(problem.scenario(), first.revenue())
            .openingPrices(controls, problem.sales())
            .bidPrices(leg -> first.bidPrices()[leg])
            .build());
  }
}
