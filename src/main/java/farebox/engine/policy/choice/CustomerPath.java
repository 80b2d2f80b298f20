package farebox.engine.policy.choice;

import farebox.engine.compiled.Supply;
import farebox.engine.demand.LogitDemand;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.demand.WillingnessDemand;
import farebox.engine.sales.Control;
import farebox.engine.sales.SalesDesk;
import farebox.engine.simulation.Customer;
import farebox.engine.simulation.Observer;
import farebox.engine.simulation.Simulator;
import java.util.ArrayList;
import java.util.Comparator;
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
 * @param firstWish where each customer's wishes start, and then their number
 * @param products by wish
 * @param levels by wish
 */
record CustomerPath(double[] daysLeft, int[] firstWish, int[] products, int[] levels) {

  static CustomerPath draw(Supply supply, Simulator simulator, int number) {
    var interviewer = new Interviewer(supply, number);
    simulator.newPlayer().play(sales -> product -> Control.CLOSED, number, interviewer);
    return interviewer.path();
  }

  int firstCustomerAt(double days) {
    int customer = 0;
    while (customer < daysLeft.length && daysLeft[customer] > days) {
      customer++;
    }
    return customer;
  }

  /** Asks each simulated customer for a ranking. */
  private static final class Interviewer implements Observer {

    /** The lower the rank, the more it is wanted. */
    private record Wish(int product, int level, double rank) {}

    private final Supply supply;
    private final ContinuousSampler exponential;
    private final DoubleStream.Builder daysLeft = DoubleStream.builder();
    private final IntStream.Builder firstWish = IntStream.builder().add(0);
    private final List<Wish> wishes = new ArrayList<>();

    Interviewer(Supply supply, long number) {
      this.supply = supply;
      exponential = ZigguratSampler.Exponential.of(RandomSource.XO_SHI_RO_256_PP.create(number));
    }

    @Override
    public void arrived(Customer customer, SegmentDemand segment, SalesDesk desk) {
      List<Wish> ranking =
          segment instanceof LogitDemand logit
              ? ranking(logit, customer.period())
              : affordable((WillingnessDemand) segment, customer);
      for (int member = 0; member < customer.party() && !ranking.isEmpty(); member++) {
        wishes.addAll(ranking);
        daysLeft.add(desk.sales().daysLeft());
        firstWish.add(wishes.size());
      }
    }

    /** Sorting by an exponential draw over the weight is sorting by utility plus Gumbel noise. */
    private List<Wish> ranking(LogitDemand segment, int period) {
      List<Wish> ranking = new ArrayList<>();
      double leaving = exponential.sample();
      for (int option = 0; option < segment.products().length; option++) {
        int product = segment.products()[option];
        double[] fares = supply.fares(product);
        double noise = exponential.sample();
        for (int level = 0; level < fares.length; level++) {
          double rank = noise / segment.weight(period, option, fares[level]);
          if (rank < leaving) {
            ranking.add(new Wish(product, level, rank));
          }
        }
      }
      ranking.sort(Comparator.comparingDouble(Wish::rank));
      return ranking;
    }

    private List<Wish> affordable(WillingnessDemand segment, Customer customer) {
      double[] fares = supply.fares(segment.product());
      double mostPaid = segment.mostPaid(customer.period(), customer.taste());
      return IntStream.range(0, fares.length)
          .filter(level -> fares[level] <= mostPaid)
          .mapToObj(level -> new Wish(segment.product(), level, level))
          .toList();
    }

    CustomerPath path() {
      return new CustomerPath(
          daysLeft.build().toArray(),
          firstWish.build().toArray(),
          wishes.stream().mapToInt(Wish::product).toArray(),
          wishes.stream().mapToInt(Wish::level).toArray());
    }
  }
}
