package farebox.engine.policy.choice;

import farebox.engine.compiled.Supply;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesDesk;
import farebox.engine.simulation.Customer;
import farebox.engine.simulation.Observer;
import farebox.engine.simulation.Simulator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * One horizon's customers, each with the fares that they would buy, best first. A party counts as
 * its members.
 *
 * @param daysLeft by customer, falling
 * @param firstPreference where each customer's preferences start, and then their number
 * @param products by preference
 * @param levels by preference
 */
record CustomerPath(double[] daysLeft, int[] firstPreference, int[] products, int[] levels) {

  static CustomerPath draw(Supply supply, Simulator simulator, int number) {
    var recorder = new RankingRecorder(supply, number);
    simulator.play(sales -> product -> Control.CLOSED, number, recorder);
    return recorder.path();
  }

  int firstCustomerAt(double days) {
    int customer = 0;
    while (customer < daysLeft.length && daysLeft[customer] > days) {
      customer++;
    }
    return customer;
  }

  /** Draws and records a ranking for each simulated customer. */
  private static final class RankingRecorder implements Observer {

    private final Supply supply;
    private final ContinuousSampler exponential;
    private final DoubleStream.Builder daysLeft = DoubleStream.builder();
    private final IntStream.Builder firstPreference = IntStream.builder().add(0);
    private final List<SegmentDemand.Preference> preferences = new ArrayList<>();

    RankingRecorder(Supply supply, long number) {
      this.supply = supply;
      exponential = ZigguratSampler.Exponential.of(RandomSource.XO_SHI_RO_256_PP.create(number));
    }

    @Override
    public void arrived(Customer customer, SegmentDemand segment, SalesDesk desk) {
      List<SegmentDemand.Preference> ranking =
          segment.ranking(customer.period(), customer.taste(), supply::fares, exponential::sample);
      for (int member = 0; member < customer.party() && !ranking.isEmpty(); member++) {
        preferences.addAll(ranking);
        daysLeft.add(desk.sales().daysLeft());
        firstPreference.add(preferences.size());
      }
    }

    CustomerPath path() {
      return new CustomerPath(
          daysLeft.build().toArray(),
          firstPreference.build().toArray(),
          preferences.stream().mapToInt(SegmentDemand.Preference::product).toArray(),
          preferences.stream().mapToInt(SegmentDemand.Preference::level).toArray());
    }
  }
}
