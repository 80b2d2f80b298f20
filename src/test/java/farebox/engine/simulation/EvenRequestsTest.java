package farebox.engine.simulation;

import static farebox.engine.Sketch.fares;
import static farebox.engine.Sketch.willingness;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.Sketch;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.demand.WillingnessDemand;
import farebox.engine.model.Period;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EvenRequestsTest {

  private record Seen(double daysLeft, int period, double mostPaid) {}

  private static List<Seen> requests(Period first, Period second) {
    CompiledScenario scenario =
        new Sketch()
            .bus("L", 9)
            .product("P", fares(10, 20), "L1")
            .periods(first, second)
            .segment(
                willingness(
                    "P", new double[] {10, 20}, new double[] {1, 0.25}, new double[] {0.5, 0.5}),
                4,
                3)
            .indexed();
    var demand = (WillingnessDemand) scenario.demand().segment(0);
    Arrivals arrivals = new EvenRequests(scenario).arrivals();
    List<Seen> seen = new ArrayList<>();
    for (var customer = new Customer(); arrivals.next(customer); ) {
      assertThat(scenario.horizon().periodAt(customer.daysLeft)).isEqualTo(customer.period);
      seen.add(
          new Seen(
              Math.round(customer.daysLeft * 100) / 100.0,
              customer.period,
              Math.rint(demand.mostPaid(customer.period, customer.taste))));
    }
    return seen;
  }

  /** First 3 would pay 10 and 1 would pay 20; then 1.5 would pay 20 and 1.5 nothing. */
  @Test
  void aClassesNthRequestComesWhenNAreExpected() {
    assertThat(requests(new Period(9, null), new Period(3, null)))
        .containsExactly(
            new Seen(7, 0, 10),
            new Seen(5, 0, 10),
            new Seen(3, 0, 20),
            new Seen(3, 0, 10),
            new Seen(1, 1, 20),
            new Seen(1, 1, -1));
  }

  @Test
  void aRequestComesInTheMiddleOfItsSlot() {
    assertThat(requests(new Period(9, 6), new Period(3, 3)))
        .extracting(Seen::daysLeft)
        .containsExactly(7.5, 5.5, 3.5, 3.5, 1.5, 1.5);
  }

  @Test
  void logitCustomersBuyInTheirExpectedShareWhateverTheSeed() {
    CompiledScenario scenario =
        new Sketch()
            .bus("L", 1000)
            .product("P", fares(10), "L1")
            .segment(Sketch.logit(0.1, Sketch.option("P", 1)), 400)
            .indexed();
    var even = new Conditions(1, 0, 0, true, null, null);

    for (long seed : new long[] {1, 2}) {
      Outcome outcome =
          new Simulator(scenario, even, seed).play(sales -> product -> 10, 0, Observer.NONE);
      assertThat(outcome.revenue()).isCloseTo(2000, within(10.0));
    }
  }
}
