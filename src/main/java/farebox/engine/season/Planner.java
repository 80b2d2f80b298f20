package farebox.engine.season;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.method.SettingValue;
import farebox.engine.method.Settings;
import farebox.engine.model.Network;
import farebox.engine.model.PriceRules;
import farebox.engine.policy.Plan;
import farebox.engine.policy.auto.AutoPolicy;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.LevelEstimate;
import farebox.engine.sales.SalesState;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Solves the policy for one part, date after date. It is for one thread.
 *
 * <p>The dynamic programs of {@code auto} value every number of seats at every time, and
 * interpolate between levels of demand. So dates that differ only in their level share a plan for
 * each band of levels, and a season takes a few solves instead of one for each date.
 */
final class Planner {

  /** The seconds that {@code auto} may spend on a solve, for each leg, unless it is told. */
  private static final double EFFORT_PER_LEG = 0.008;

  /** A plan that many dates share is worth more. */
  private static final double SHARED_EFFORT_PER_LEG = 0.05;

  private static final double MAX_EFFORT = 5;

  /** A plan for this spread covers levels from 0.76 to 1.32 times its own. */
  private static final double BAND_SPREAD = 0.23;

  /** The logarithm of the ratio of neighbouring bands' levels. */
  private static final double BAND_WIDTH = 0.5;

  /** A level that is certain would be taken for one of which nothing has been learnt yet. */
  private static final double MIN_SPREAD = 1e-3;

  /** A plan, and the scenario whose level it takes as 1. */
  record Solved(CompiledScenario scenario, Plan plan) {}

  private final String policy;
  private final Settings settings;
  private final Map<Long, Optional<Solved>> byBand = new HashMap<>();

  Planner(String policy, Settings settings) {
    this.policy = policy;
    this.settings = settings;
  }

  /** Whether a part's dates may share plans, and so are best given to one planner. */
  static boolean mayShare(String policy, PartDemand demand) {
    return policy.equals(Catalogue.AUTO)
        && demand.everyDate()
        && !demand.scenario().network().priceRules().neverDecrease();
  }

  /** The plan that a date shares with others, if there is one. */
  Optional<Solved> shared(PartDemand demand) {
    if (!mayShare(policy, demand) || !(demand.level() > 0)) {
      return Optional.empty();
    }
    return byBand.computeIfAbsent(
        band(demand),
        band -> {
          CompiledScenario scenario =
              CompiledScenario.of(
                  new PartDemand(demand.scenario(), true, Math.exp(band * BAND_WIDTH), BAND_SPREAD)
                      .scaled());
          return AutoPolicy.valuesSeats(forPrograms(scenario))
              ? Optional.of(solve(scenario, new Inventory(scenario), SHARED_EFFORT_PER_LEG))
              : Optional.empty();
        });
  }

  /** What is known of a date's level, as a multiple of that of its shared plan. */
  static LevelEstimate levelInBand(PartDemand demand) {
    double shape = LevelEstimate.withSpread(Math.max(MIN_SPREAD, demand.spread())).shape();
    return new LevelEstimate(shape, shape * Math.exp(band(demand) * BAND_WIDTH) / demand.level());
  }

  private static long band(PartDemand demand) {
    return Math.round(Math.log(demand.level()) / BAND_WIDTH);
  }

  /** A plan for one date alone, from its state. */
  Solved solve(CompiledScenario scenario, SalesState sales) {
    return solve(scenario, sales, EFFORT_PER_LEG);
  }

  /**
   * A scenario as the dynamic programs can take it. They cannot keep {@code longerNotCheaper}, but
   * the controls do, and that costs less than a method which does not follow the seats.
   */
  private static CompiledScenario forPrograms(CompiledScenario scenario) {
    PriceRules rules = scenario.priceRules();
    Network network = scenario.source().network();
    return FareLists.of(
        rules.longerNotCheaper()
            ? CompiledScenario.of(
                scenario
                    .source()
                    .withNetwork(
                        new Network(
                            network.services(),
                            network.legs(),
                            network.products(),
                            new PriceRules(false, rules.cabinGaps(), rules.neverDecrease()))))
            : scenario);
  }

  private Solved solve(CompiledScenario scenario, SalesState sales, double effortPerLeg) {
    CompiledScenario posed = scenario;
    Settings sized = settings;
    if (policy.equals(Catalogue.AUTO)) {
      CompiledScenario listed = forPrograms(scenario);
      posed = AutoPolicy.valuesSeats(listed) ? listed : scenario;
      String effort = AutoPolicy.EFFORT.name();
      if (settings.entries().stream().noneMatch(entry -> entry.name().equals(effort))) {
        double seconds = effortPerLeg * scenario.source().network().legs().size();
        sized = settings.with(effort, new SettingValue.Scalar(Math.min(MAX_EFFORT, seconds)));
      }
    }
    return new Solved(
        scenario,
        Catalogue.requirePolicy(policy, sized, posed, "policy")
            .solve(Problem.from(posed, Inventory.snapshot(posed, sales)).with(sized)));
  }
}
