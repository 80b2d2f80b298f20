package farebox.engine.policy.coach;

import farebox.engine.method.Description;
import farebox.engine.method.Family;
import farebox.engine.method.Problem;
import farebox.engine.method.Requirement;
import farebox.engine.method.Setting;
import farebox.engine.policy.Plan;
import farebox.engine.policy.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The policies of Manchiraju et al. All start from the fluid optimum, and differ in how prices
 * follow the sales and in when the coaches are chosen.
 */
public final class CoachPolicy extends Policy {

  static final Setting<Double> COACH_DECISION_DAYS =
      Setting.number(
          "coachDecisionDays",
          "Days before departure at which coaches are chosen",
          "The coaches are chosen this many days before departure, for the sales so far and those still expected, and then stay. 0 is at departure.",
          0,
          0,
          Double.POSITIVE_INFINITY);

  static final Setting<Integer> RESOLVES =
      Setting.integer(
          "resolves",
          "Re-solves",
          "How often the prices are set anew. The re-solves split the expected customers into equal parts.",
          1,
          1,
          100);

  static final Setting<Double> CORRECTION_BAND =
      Setting.number(
          "correctionBand",
          "Largest correction",
          "A product's chance of a sale falls by at most this share of itself, and a journey's rises by at most this share of the chance of no sale.",
          0.5,
          0,
          0.99);

  private static final Requirement ONE_SEGMENT_A_PRODUCT =
      Requirement.of(
          scenario ->
              IntStream.range(0, scenario.supply().productCount())
                  .allMatch(product -> scenario.demand().segmentsOf(product).length <= 1),
          "It steers each product's sales to one segment, and some products here are sold to several.");

  private final Repricing repricing;
  private final CoachFreedom freedom;

  public CoachPolicy(Repricing repricing, CoachFreedom freedom) {
    super(
        describe(repricing, freedom),
        repricing == Repricing.DYNAMIC
            ? new Requirement[] {
              Requirement.COACHES,
              ONE_SEGMENT_A_PRODUCT,
              Requirement.NO_RULES_BETWEEN_PRODUCTS,
              Requirement.PRICES_MAY_FALL
            }
            : new Requirement[] {Requirement.COACHES});
    this.repricing = repricing;
    this.freedom = freedom;
  }

  private static Description describe(Repricing repricing, CoachFreedom freedom) {
    List<Setting<?>> settings = new ArrayList<>();
    if (repricing == Repricing.RESOLVE) {
      settings.add(RESOLVES);
    }
    if (repricing == Repricing.DYNAMIC) {
      settings.add(CORRECTION_BAND);
    }
    if (freedom != CoachFreedom.FIXED) {
      settings.add(COACH_DECISION_DAYS);
    }
    return new Description(
        repricing.id() + "-" + freedom.id(),
        repricing.title() + " with " + freedom.id() + " coaches",
        Family.COACHES,
        repricing.summary() + ", and " + freedom.summary() + ".",
        settings);
  }

  @Override
  public Plan solve(Problem problem) {
    return new CoachPlan(repricing, freedom, problem);
  }
}
