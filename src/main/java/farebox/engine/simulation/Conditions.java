package farebox.engine.simulation;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Cancellations;
import farebox.engine.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * How the simulated demand departs from the forecast. The policies foresee none of it.
 *
 * @param demandFactor customers come this many times as often as forecast
 * @param demandShock the standard deviation of a random factor, with mean 1, that all segments
 *     share in a replication
 * @param forecastError each choice parameter is off by a random factor within 1 ± this, drawn anew
 *     in each replication
 * @param evenRequests requests come exactly as expected, each where the expected count is whole
 * @param cancellations those of bookings that the forecast expects to be kept
 * @param rivalReaction null where rivals charge what the forecast says
 * @param splitShare the share of the customers who buy two shorter tickets where that saves money
 */
public record Conditions(
    double demandFactor,
    double demandShock,
    double forecastError,
    boolean evenRequests,
    @Nullable Cancellations cancellations,
    @Nullable Organiser organiser,
    @Nullable RivalReaction rivalReaction,
    double splitShare) {

  public static final Conditions AS_FORECAST = new Conditions(1, 0, 0, false, null, null);

  /** The most that demand, or an organiser's purchase, may be multiplied by. */
  public static final double MAX_FACTOR = 100;

  public static final double MAX_FORECAST_ERROR = 0.9;

  /** Conditions under which rivals do not react, and nobody splits a ticket. */
  public Conditions(
      double demandFactor,
      double demandShock,
      double forecastError,
      boolean evenRequests,
      @Nullable Cancellations cancellations,
      @Nullable Organiser organiser) {
    this(demandFactor, demandShock, forecastError, evenRequests, cancellations, organiser, null, 0);
  }

  /**
   * How rivals answer the operator's prices: in one of these two ways.
   *
   * @param follow the share of each relative change in the operator's prices that they copy
   * @param bestPrice they charge whatever earns them most against the prices on offer
   */
  public record RivalReaction(double follow, boolean bestPrice) {}

  /**
   * The group organiser of Barz et al. He takes the place of everyone who would pay {@code
   * fromPrice} or more for a product, and buys when sales open.
   *
   * @param factor he buys for this many times the customers that he replaces
   * @param returnShare the share of his tickets that he returns at departure
   * @param fee kept from the refund of each ticket
   */
  public record Organiser(
      String product, double fromPrice, double factor, double returnShare, double fee) {
    public static final double DEFAULT_FACTOR = 1.5;
    public static final double DEFAULT_RETURN_SHARE = 1.0 / 3;

    /** He books reserved seats, for customers with a willingness to pay. */
    public static boolean canReplace(CompiledScenario scenario, int product) {

      return !scenario.supply().isUnreserved(product)
          && !scenario.demand().willingnessFor(product).isEmpty();
    }
  }

  /**
   * Whether customers behave as the forecast says, if in other numbers; only then is there a bound.
   */
  public boolean keepsForecastModel() {
    return demandShock == 0
        && forecastError == 0
        && !evenRequests
        && cancellations == null
        && organiser == null
        && rivalReaction == null
        && splitShare == 0;
  }

  /** The scenario with its arrivals scaled by the demand factor, and slots enough to hold them. */
  public CompiledScenario scale(CompiledScenario scenario) {
    if (demandFactor == 1) {
      return scenario;
    }
    Scenario source = scenario.source();
    return CompiledScenario.of(source.withForecast(source.forecast().scaled(demandFactor)));
  }
}
