package farebox.engine.catalogue;

import farebox.engine.bound.AffineBound;
import farebox.engine.bound.Bound;
import farebox.engine.bound.ChoiceProgramBound;
import farebox.engine.bound.CoachFluidBound;
import farebox.engine.bound.DecompositionBound;
import farebox.engine.bound.DynamicBound;
import farebox.engine.bound.ExactBound;
import farebox.engine.bound.LagrangianBound;
import farebox.engine.bound.LinkedPricesBound;
import farebox.engine.bound.PriceEnvelopesBound;
import farebox.engine.bound.PriceIntervalsBound;
import farebox.engine.bound.SegmentPricesBound;
import farebox.engine.bound.StaticBound;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.controls.NightlyPolicy;
import farebox.engine.method.Method;
import farebox.engine.method.Settings;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.policy.Policy;
import farebox.engine.policy.auto.AutoPolicy;
import farebox.engine.policy.baseline.CurrentPricesPolicy;
import farebox.engine.policy.baseline.FixedPricePolicy;
import farebox.engine.policy.baseline.LoadStepsPolicy;
import farebox.engine.policy.choice.GradientPolicy;
import farebox.engine.policy.choice.PlannedOffersPolicy;
import farebox.engine.policy.choice.SeatValuePolicy;
import farebox.engine.policy.coach.CoachFreedom;
import farebox.engine.policy.coach.CoachPolicy;
import farebox.engine.policy.coach.Repricing;
import farebox.engine.policy.ladder.DecompositionPolicy;
import farebox.engine.policy.ladder.ExactPolicy;
import farebox.engine.policy.ladder.LevelsPolicy;
import farebox.engine.policy.ladder.ResolvingPolicy;
import farebox.engine.policy.markup.MarkupPolicy;
import farebox.engine.policy.network.LegPolicy;
import farebox.engine.policy.network.NetworkPolicy;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Every policy and bound, in the order in which pages and docs list them. */
public final class Catalogue {

  /** The policy without any control, from which the share of the opportunity won is measured. */
  public static final String BASELINE = "fixed-price";

  /** The policy that picks the strongest method for any scenario. */
  public static final String AUTO = AutoPolicy.ID;

  private static final List<Policy> POLICIES =
      List.of(
          new AutoPolicy(),
          new NightlyPolicy(new AutoPolicy()),
          new FixedPricePolicy(),
          new CurrentPricesPolicy(),
          new LoadStepsPolicy(),
          new CoachPolicy(Repricing.STATIC, CoachFreedom.FIXED),
          new CoachPolicy(Repricing.STATIC, CoachFreedom.FLEXIBLE),
          new CoachPolicy(Repricing.DYNAMIC, CoachFreedom.FIXED),
          new CoachPolicy(Repricing.DYNAMIC, CoachFreedom.FLEXIBLE),
          new CoachPolicy(Repricing.STATIC, CoachFreedom.RESTRICTED),
          new CoachPolicy(Repricing.DYNAMIC, CoachFreedom.RESTRICTED),
          new CoachPolicy(Repricing.RESOLVE, CoachFreedom.FIXED),
          new CoachPolicy(Repricing.RESOLVE, CoachFreedom.FLEXIBLE),
          ResolvingPolicy.BL_ED,
          ResolvingPolicy.BL_CDLP,
          ResolvingPolicy.BL_DLP,
          ResolvingPolicy.BL_DCDLP,
          ResolvingPolicy.BL_DDLP,
          ResolvingPolicy.BP_DLP,
          ResolvingPolicy.BP_DDLP,
          new LevelsPolicy(),
          DecompositionPolicy.EXACT,
          DecompositionPolicy.APPROXIMATE,
          new ExactPolicy(),
          MarkupPolicy.LOOK_AHEAD,
          MarkupPolicy.EMSR_B,
          MarkupPolicy.MARGINAL_REVENUE,
          new PlannedOffersPolicy(),
          SeatValuePolicy.GENERAL_OFFER_SETS,
          SeatValuePolicy.MARGINAL_VALUES,
          SeatValuePolicy.IMPROVED_BID_PRICES,
          new GradientPolicy(),
          NetworkPolicy.ROUNDED_TO_CENT,
          NetworkPolicy.ROUNDED,
          NetworkPolicy.APPROXIMATE,
          LegPolicy.DISCOUNT_CONTROL,
          LegPolicy.EMSR_B);

  private static final List<Bound> BOUNDS =
      List.of(
          new CoachFluidBound(),
          new StaticBound(),
          new DynamicBound(),
          new AffineBound(),
          new DecompositionBound(),
          new LagrangianBound(),
          new ExactBound(),
          new ChoiceProgramBound(),
          new SegmentPricesBound(),
          new LinkedPricesBound(),
          new PriceIntervalsBound(),
          new PriceEnvelopesBound());

  private static final Set<String> SUGGESTED =
      Set.of(
          (AUTO
                  + " fixed-price current-prices static-fixed static-flexible dynamic-fixed dynamic-flexible bl-ed bl-dcdlp"
                  + " bp-ddlp dpd-exact look-ahead emsr-b marginal-revenue gos bp-mcv network-pricing")
              .split(" "));

  private Catalogue() {}

  /** Whether a new run starts with a policy ticked, where it applies. */
  public static boolean isSuggested(Policy policy) {
    return SUGGESTED.contains(policy.id());
  }

  public static List<Policy> policies() {
    return POLICIES;
  }

  public static List<Bound> bounds() {
    return BOUNDS;
  }

  /** A listed policy, or any of them as nightly controls. */
  public static Optional<Policy> policy(String id) {
    return find(POLICIES, id)
        .or(
            () ->
                POLICIES.stream()
                    .filter(
                        live ->
                            !(live instanceof NightlyPolicy)
                                && id.equals(live.id() + NightlyPolicy.SUFFIX))
                    .findFirst()
                    .map(NightlyPolicy::new));
  }

  public static Optional<Bound> bound(String id) {
    return find(BOUNDS, id);
  }

  /**
   * The policy that a user asked for.
   *
   * @throws InvalidInputException if there is none, it does not apply, or a setting is wrong
   */
  public static Policy requirePolicy(
      String id, Settings settings, CompiledScenario scenario, String place) {
    return require(POLICIES, policy(id), id, settings, scenario, place);
  }

  /** The bound that a user asked for, on the same terms as {@link #requirePolicy}. */
  public static Bound requireBound(
      String id, Settings settings, CompiledScenario scenario, String place) {
    return require(BOUNDS, bound(id), id, settings, scenario, place);
  }

  private static <M extends Method> Optional<M> find(List<M> methods, String id) {
    return methods.stream().filter(method -> method.id().equals(id)).findFirst();
  }

  private static <M extends Method> M require(
      List<M> methods,
      Optional<M> found,
      String id,
      Settings settings,
      CompiledScenario scenario,
      String place) {
    M method =
        found.orElseThrow(
            () ->
                new InvalidInputException(
                    place, "There is no \"" + id + "\".", choices(methods, scenario)));
    Optional<String> obstacle = method.obstacle(scenario);
    if (obstacle.isPresent()) {
      throw new InvalidInputException(
          place,
          id + " does not apply to this scenario. " + obstacle.get(),
          choices(methods, scenario));
    }
    List<Fault> faults = settings.faults(method.description(), place + ".settings");
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
    return method;
  }

  private static String choices(List<? extends Method> methods, CompiledScenario scenario) {
    List<String> ids =
        methods.stream()
            .filter(method -> method.obstacle(scenario).isEmpty())
            .map(Method::id)
            .toList();
    return ids.isEmpty() ? "None applies here." : "Choose from: " + String.join(", ", ids) + ".";
  }
}
