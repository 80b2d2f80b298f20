package farebox.engine.policy.markup;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.policy.Caveat;
import farebox.engine.policy.Plan;
import farebox.engine.policy.Policy;
import farebox.engine.sales.Inventory;
import farebox.engine.solver.emsr.EmsrB;
import farebox.engine.solver.ladder.Ladders;
import java.util.List;
import java.util.stream.IntStream;

/** The three policies that Korkmaz et al. compare. None of them ever lowers a price. */
public final class MarkupPolicy extends Policy {
  private static final Requirement ONE_LEG =
      Requirement.of(
          scenario -> scenario.source().network().legs().size() == 1,
          "It prices a single leg, and this network has several.");
  private static final Requirement ONE_PRODUCT_A_CABIN =
      Requirement.of(
          scenario ->
              IntStream.range(0, scenario.supply().resourceCount())
                  .allMatch(resource -> scenario.supply().productsOn(resource).length <= 1),
          "It prices one product in each cabin, and here several share their seats.");

  public static final Policy LOOK_AHEAD =
      new MarkupPolicy(
          "look-ahead",
          "Look-ahead markups",
          "At each request, plans the two fares that would just fill the seats, and offers the first; the price only rises.",
          MarkupRule::lookAhead);

  public static final Policy EMSR_B =
      new MarkupPolicy(
          "emsr-b",
          "EMSR-b markups",
          "At each request, closes any fare that earns less than the seat is expected to from dearer customers; the price only rises.",
          EmsrB::cheapestOpenClass);

  public static final Policy MARGINAL_REVENUE =
      new MarkupPolicy(
          "marginal-revenue",
          "Marginal-revenue markups",
          "At each request, offers the fare that earns most among those down to the first that would sell out; the price only rises.",
          MarkupRule::marginalRevenue);

  private final MarkupRule rule;

  private MarkupPolicy(String id, String name, String summary, MarkupRule rule) {
    super(
        new Description(id, name, Family.MARKUPS, summary),
        ONE_LEG,
        ONE_PRODUCT_A_CABIN,
        Ladders::policyObstacle);
    this.rule = rule;
  }

  @Override
  public Plan solve(Problem problem) {
    CompiledScenario scenario = problem.scenario();
    return new MarkupPlan(
        new Ladders(scenario), rule, Inventory.snapshot(scenario, problem.sales()));
  }

  @Override
  public List<Caveat> caveats(CompiledScenario scenario) {
    return List.of(Caveat.values());
  }
}
