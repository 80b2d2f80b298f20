package farebox.engine.run;

import static farebox.engine.Sketch.fares;
import static farebox.engine.Sketch.logit;
import static farebox.engine.Sketch.option;
import static farebox.engine.Sketch.willingness;
import static farebox.engine.run.Trials.assertMean;
import static farebox.engine.run.Trials.bound;
import static farebox.engine.run.Trials.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Sketch;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Demand;
import farebox.engine.model.NoShows;
import farebox.engine.model.Period;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Sets the engine against a dynamic program that is written out here from the fields' definitions.
 * One leg sells two products to three segments, with costs, discounts, a rival and no-shows.
 */
class MixedBruteForceTest {

  private static final int SLOTS = 30;
  private static final int SEATS = 8;
  private static final double[] OFFERS = {20, 30, 45, Double.POSITIVE_INFINITY};

  /** One random case. The arrays run by product, or by segment. */
  private record Case(
      double[] costs, double[] discounts, double[] arrivals, double rivalPrice, NoShows noShows) {

    static Case draw(long seed, double refund) {
      var random = new SplittableRandom(seed);
      return new Case(
          random.doubles(2, 0, 15).toArray(),
          random.doubles(3, 0, 0.5).toArray(),
          random.doubles(3, 4, 10).toArray(),
          random.nextDouble(10, 40),
          new NoShows(random.nextDouble(0.1, 0.25), refund, random.nextDouble(15, 60)));
    }

    CompiledScenario scenario(int limit) {
      return new Sketch()
          .periods(new Period(10, SLOTS))
          .limitedBus("A", SEATS, limit)
          .product("X", fares(20, 30, 45), "A1")
          .costing(costs[0])
          .product("Y", fares(20, 30, 45), "A1")
          .costing(costs[1])
          .rival("R", rivalPrice)
          .segment(
              logit(0.06, option("X", 2), option("Y", 2.5), Demand.Option.ofRival("R", 1.5)),
              arrivals[0])
          .discounted(discounts[0])
          .segment(logit(0.1, option("X", 3), option("Y", 1)), arrivals[1])
          .discounted(discounts[1])
          .segment(willingness("Y", new double[] {18, 32}, new double[] {0.9, 0.4}), arrivals[2])
          .discounted(discounts[2])
          .noShows(noShows.share(), noShows.refund(), noShows.deniedCost())
          .indexed();
    }

    /** The most that can be expected, where each passenger left behind loses this much. */
    double optimum(int limit, double lossIfDenied) {
      double[] values =
          IntStream.rangeClosed(0, limit)
              .mapToDouble(held -> -lossIfDenied * expectedDenied(held))
              .toArray();
      for (int slot = 0; slot < SLOTS; slot++) {
        for (int held = 0; held < limit; held++) {
          values[held] += bestGain(values[held] - values[held + 1]);
        }
      }
      return values[0];
    }

    private double expectedDenied(int held) {
      var shows = new BinomialDistribution(held, 1 - noShows.share());
      return IntStream.rangeClosed(SEATS + 1, held)
          .mapToDouble(count -> (count - SEATS) * shows.probability(count))
          .sum();
    }

    private double bestGain(double seat) {
      double best = 0;
      for (double x : OFFERS) {
        for (double y : OFFERS) {
          double paid = y * (1 - discounts[2]);
          double willing = paid <= 18 ? 0.9 : paid <= 32 ? 0.4 : 0;
          best =
              Math.max(
                  best,
                  arrivals[0]
                          * choice(
                              0,
                              0.06,
                              new double[] {2, 2.5},
                              new double[] {x, y},
                              Math.exp(1.5 - 0.06 * rivalPrice),
                              seat)
                      + arrivals[1]
                          * choice(1, 0.1, new double[] {3, 1}, new double[] {x, y}, 0, seat)
                      + arrivals[2] * gain(willing, paid, 1, seat));
        }
      }
      return best / SLOTS;
    }

    private double choice(
        int segment,
        double sensitivity,
        double[] utilities,
        double[] posted,
        double rival,
        double seat) {
      double total = 1 + rival;
      double gain = 0;
      for (int product = 0; product < 2; product++) {
        double paid = posted[product] * (1 - discounts[segment]);
        double weight = Math.exp(utilities[product] - sensitivity * paid);
        total += weight;
        gain += gain(weight, paid, product, seat);
      }
      return gain / total;
    }

    private double gain(double weight, double paid, int product, double seat) {
      double absent = noShows.share();
      return weight == 0
          ? 0
          : weight
              * (paid * (1 - absent * noShows.refund()) - (1 - absent) * costs[product] - seat);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void withinTheSeatsTheExactProgramAndTheSimulatorAgreeWithIt(long seed) {
    Case drawn = Case.draw(seed, 0.7);
    CompiledScenario scenario = drawn.scenario(SEATS - 1);
    double optimum = drawn.optimum(SEATS - 1, 0);

    assertThat(bound(scenario, "exact-dp").value()).isCloseTo(optimum, within(1e-6));
    assertThat(List.of("cdlp", "dpd", "lagrangian", "segment-prices"))
        .allSatisfy(id -> assertThat(bound(scenario, id).value()).isGreaterThan(optimum - 1e-6));
    assertMean(run(scenario, "auto", 3000).profit(), optimum);
  }

  /** The program cannot follow what each passenger paid, so it refunds the mean that auto takes. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void autoOverbooksWithinAPercentOfIt(long seed) {
    Case drawn = Case.draw(seed, 0);
    PolicyResult auto = run(drawn.scenario(2 * SEATS), "auto", 30_000);
    double paid =
        auto.journeys().stream()
                .mapToDouble(
                    sold ->
                        sold.tickets()
                            * (Objects.requireNonNullElse(sold.meanPrice(), 0.0)
                                - drawn.costs()[sold.product().equals("X") ? 0 : 1]))
                .sum()
            / auto.tickets();
    double optimum = drawn.optimum(2 * SEATS, paid + drawn.noShows().deniedCost());

    double without = drawn.optimum(SEATS, 0);
    assertThat(optimum).isGreaterThan(1.02 * without);
    assertThat(auto.profit().mean())
        .isBetween(0.99 * optimum, optimum + 4 * auto.profit().standardError());
  }
}
