package farebox.engine;

import farebox.engine.model.ByPeriod;
import farebox.engine.model.Cabin;
import farebox.engine.model.Cancellations;
import farebox.engine.model.Demand;
import farebox.engine.model.Forecast;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.NoShows;
import farebox.engine.model.Product;
import farebox.engine.model.Rival;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.validation.Validation;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * {@link RandomScenarios} with costs, discounts, rivals, refunds, selling limits and {@code
 * noSplitSaving}.
 */
public final class RandomTerms {

  private static final String RIVAL = "Coach";

  private final SplittableRandom random;

  private RandomTerms(long seed) {
    random = new SplittableRandom(seed).split();
  }

  public static Scenario draw(long seed) {
    Scenario plain = RandomScenarios.draw(seed);
    var terms = new RandomTerms(seed);
    return Validation.require(
        plain
            .withNetwork(terms.network(plain.network()))
            .withForecast(terms.forecast(plain.forecast())));
  }

  private Network network(Network plain) {
    int beyondSeats = chance(0.6) ? random.nextInt(-2, 6) : 0;
    List<Leg> legs =
        plain.legs().stream()
            .map(
                leg ->
                    leg.withCabins(
                        leg.cabins().stream().map(cabin -> limited(cabin, beyondSeats)).toList()))
            .toList();
    List<Product> products =
        plain.products().stream()
            .map(product -> product.withCost(chance(0.5) ? random.nextDouble(12) : 0))
            .toList();
    return new Network(
        plain.services(), legs, products, plain.priceRules().withNoSplitSaving(chance(0.3)));
  }

  private static Cabin limited(Cabin cabin, int beyondSeats) {
    return new Cabin(
        cabin.name(), cabin.seats(), cabin.blocked(), Math.max(0, cabin.seats() + beyondSeats));
  }

  /** Leaving a passenger behind costs more than carrying one, so that there is always a bound. */
  private Forecast forecast(Forecast plain) {
    return plain
        .withSegments(plain.segments().stream().map(this::segment).toList())
        .withRivals(List.of(new Rival(RIVAL, ByPeriod.constant(random.nextDouble(10, 40)))))
        .withCancellations(
            new Cancellations(chance(0.5) ? random.nextDouble(0.3) : 0, random.nextDouble(20)))
        .withNoShows(
            new NoShows(
                chance(0.6) ? random.nextDouble(0.2) : 0,
                random.nextInt(3) / 2.0,
                random.nextDouble(12, 80)));
  }

  private Segment segment(Segment plain) {
    Segment segment = plain.withDiscount(chance(0.4) ? random.nextDouble(0.5) : 0);
    if (!(plain.demand() instanceof Demand.Logit logit) || chance(0.4)) {
      return segment;
    }
    List<Demand.Option> options = new ArrayList<>(logit.options());
    options.add(0, Demand.Option.ofRival(RIVAL, random.nextDouble(2)));
    return segment.withDemand(
        new Demand.Logit(options, logit.priceSensitivity(), logit.noPurchase()));
  }

  private boolean chance(double share) {
    return random.nextDouble() < share;
  }
}
