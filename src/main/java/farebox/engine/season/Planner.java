package farebox.engine.season;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.method.SettingValue;
import farebox.engine.method.Settings;
import farebox.engine.model.Network;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Scenario;
import farebox.engine.policy.Plan;
import farebox.engine.policy.auto.AutoPolicy;
import farebox.engine.sales.Inventory;
import farebox.engine.sales.LevelEstimate;
import farebox.engine.sales.SalesState;
import java.util.LinkedHashMap;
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

  /** The seconds that {@code auto} may spend on a solve of two legs, unless it is told. */
  private static final double EFFORT = 0.02;

  /** A plan that many dates share is worth more. */
  private static final double SHARED_EFFORT = 0.1;

  /** A plan can take 100 MB, so only those that were last used are kept. */
  private static final int PLANS_KEPT = 4;

  /** A plan for this spread covers levels from 0.76 to 1.32 times its own. */
  private static final double BAND_SPREAD = 0.23;

  /** The logarithm of the ratio of neighbouring bands' levels. */
  private static final double BAND_WIDTH = 0.5;

  /** A level that is certain would be taken for one of which nothing has been learnt yet. */
  private static final double MIN_SPREAD = 1e-3;

  /** A plan, and the scenario whose level it takes as 1. */
  private record Solved(CompiledScenario scenario, Plan plan) {}

  /** All that a shared plan follows from, so that it is the same whichever date asks first. */
  private record Band(Scenario scenario, long number) {}

  private final ConfiguredPolicy choice;
  private final Map<Band, Optional<Solved>> byBand = new LinkedHashMap<>(PLANS_KEPT, 1, true);

  Planner(ConfiguredPolicy choice) {
    this.choice = choice;
  }

  ConfiguredPolicy choice() {
    return choice;
  }

  /** Whether a part's dates may share plans, and so are best given to one planner by level. */
  static boolean mayShare(String policy, PartDemand demand) {
    return policy.equals(Catalogue.AUTO) && demand.everyDate();
  }

  /** Whether it would plan anew for a scenario that rules have narrowed. */
  boolean canHeed(PartDemand narrowed) {
    return !choice.isOperatorsOwn()
        && Catalogue.policy(choice.id())
            .flatMap(policy -> policy.obstacle(CompiledScenario.of(narrowed.scaled())))
            .isEmpty();
  }

  PartPlan plan(PartDemand demand, PartState state) {
    Solved shared = state.isWhole() ? shared(demand).orElse(null) : null;
    if (shared != null) {
      Inventory sales = state.inventory(shared.scenario());
      sales.setLevel(levelInBand(demand));
      return new PartPlan(shared.scenario(), shared.plan(), sales);
    }
    CompiledScenario whole = CompiledScenario.of(demand.scaled());
    Inventory sales = state.inventory(whole);
    CompiledScenario remaining = state.remaining(whole, sales);
    return new PartPlan(remaining, solve(remaining, sales, EFFORT), sales);
  }

  private Optional<Solved> shared(PartDemand demand) {
    if (!mayShare(choice.id(), demand) || !(demand.level() > 0)) {
      return Optional.empty();
    }
    Optional<Solved> solved =
        byBand.computeIfAbsent(new Band(demand.scenario(), band(demand)), this::solve);
    if (byBand.size() > PLANS_KEPT) {
      byBand.remove(byBand.keySet().iterator().next());
    }
    return solved;
  }

  /** Only a plan that values seats holds from any state. Its trial may have chosen fixed prices. */
  private Optional<Solved> solve(Band band) {
    double level = Math.exp(band.number() * BAND_WIDTH);
    CompiledScenario scenario =
        CompiledScenario.of(new PartDemand(band.scenario(), true, level, BAND_SPREAD).scaled());
    return AutoPolicy.valuesSeats(forPrograms(scenario))
        ? Optional.of(solve(scenario, new Inventory(scenario), SHARED_EFFORT))
            .filter(plan -> plan.seatValues().isPresent())
            .map(plan -> new Solved(scenario, plan))
        : Optional.empty();
  }

  /** What is known of a date's level, as a multiple of that of its shared plan. */
  private static LevelEstimate levelInBand(PartDemand demand) {
    double shape = LevelEstimate.withSpread(Math.max(MIN_SPREAD, demand.spread())).shape();
    return new LevelEstimate(shape, shape * Math.exp(band(demand) * BAND_WIDTH) / demand.level());
  }

  private static long band(PartDemand demand) {
    return Math.round(Math.log(demand.level()) / BAND_WIDTH);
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
                        network.withPriceRules(
                            new PriceRules(
                                false,
                                rules.cabinGaps(),
                                rules.neverDecrease(),
                                rules.noSplitSaving()))))
            : scenario);
  }

  private Plan solve(CompiledScenario scenario, SalesState sales, double usualEffort) {
    CompiledScenario posed = scenario;
    Settings settings = choice.settings();
    if (choice.id().equals(Catalogue.AUTO)) {
      CompiledScenario listed = forPrograms(scenario);
      posed = AutoPolicy.valuesSeats(listed) ? listed : scenario;
      String effort = AutoPolicy.EFFORT.name();
      if (settings.entries().stream().noneMatch(entry -> entry.name().equals(effort))) {
        double seconds = usualEffort * Math.sqrt(scenario.supply().resourceCount() / 2.0);
        settings = settings.with(effort, new SettingValue.Scalar(seconds));
      }
    }
    return Catalogue.requirePolicy(choice.id(), settings, posed, "policy")
        .solve(Problem.from(posed, Inventory.snapshot(posed, sales)).with(settings));
  }
}
