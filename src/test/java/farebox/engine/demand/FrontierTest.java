package farebox.engine.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Ladder;
import farebox.engine.policy.ladder.RandomLines;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FrontierTest {

  /** The example of Fiig et al. 2010, whose last two fares are closed. */
  @Test
  void transformsTheTextbookFares() {
    double[] fares = {1200, 1000, 800, 600, 400, 200};
    double[] demand = {31.2, 42.1, 56.9, 76.8, 103.7, 140};

    List<Frontier.Step> steps = Frontier.of(fares, demand).steps();

    assertThat(steps.stream().mapToDouble(Frontier.Step::marginalFare).toArray())
        .containsExactly(new double[] {1200, 427.52, 231.08, 28.14}, within(0.005));
    assertThat(steps.stream().mapToDouble(Frontier.Step::extraDemand).toArray())
        .containsExactly(new double[] {31.2, 10.9, 14.8, 19.9}, within(1e-9));
  }

  @Test
  void skipsFaresOnOrUnderTheLineBetweenTheirNeighbours() {
    assertThat(
            Frontier.of(new double[] {350, 200, 150, 120}, new double[] {81, 162, 243, 324})
                .steps())
        .extracting(Frontier.Step::fare)
        .containsExactly(350.0, 150.0, 120.0);
    assertThat(
            Frontier.of(new double[] {350, 200, 130, 125}, new double[] {81, 162, 243, 324})
                .steps())
        .extracting(Frontier.Step::fare)
        .containsExactly(350.0, 125.0);
  }

  @Test
  void leavesOutFaresThatEarnNothing() {
    assertThat(Frontier.of(new double[] {20, 10, 0}, new double[] {0, 3, 9}).steps())
        .containsExactly(new Frontier.Step(1, 10, 10, 3, 3, 10));
    assertThat(Frontier.of(new double[] {20, 10}, new double[] {0, 0}).steps()).isEmpty();
  }

  /** Lemma 1 of Barz et al.: the best fare is the last step whose marginal fare covers the cost. */
  @Property(tries = 50, seed = "3")
  void theBestFareIsTheCheapestWhoseMarginalFareCoversTheSeat(@ForAll long seed) {
    var ladder = new Ladder(CompiledScenario.of(RandomLines.awkward(seed)), 0);
    List<Frontier.Step> steps = ladder.frontiers().get(0).steps();

    for (Frontier.Step step : steps) {
      assertThat(ladder.bestFare(ladder.demandIn(0), step.marginalFare())).isEqualTo(step.fare());
      assertThat(ladder.bestFare(ladder.demandIn(0), step.marginalFare() * 1.01))
          .isGreaterThan(step.fare());
    }
  }
}
