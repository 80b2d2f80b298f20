package farebox.engine.simulation;

import farebox.engine.demand.DemandModel;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.demand.WillingnessDemand;
import farebox.engine.index.Horizon;
import farebox.engine.index.IndexedScenario;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/** Whom the group organiser of {@link Conditions.Organiser} replaces, and whom he buys for. */
final class GroupOrganiser {

  /** One of his party: the most that they would pay, and whether their ticket comes back. */
  record Participant(double mostPaid, boolean returns) {}

  private final Conditions.Organiser terms;
  private final int product;
  private final Horizon horizon;

  GroupOrganiser(IndexedScenario scenario, Conditions.Organiser terms) {
    this.terms = terms;
    this.product = scenario.supply().productIndex(terms.product());
    this.horizon = scenario.horizon();
  }

  int product() {
    return product;
  }

  double fee() {
    return terms.fee();
  }

  boolean replaces(Customer customer, SegmentDemand segment) {
    return segment instanceof WillingnessDemand willingness
        && willingness.product() == product
        && customer.taste < willingness.share(customer.period, terms.fromPrice());
  }

  List<Participant> drawParty(DemandModel demand, double level, UniformRandomProvider random) {
    List<Participant> party = new ArrayList<>();
    for (int segment : demand.segmentsOf(product)) {
      if (demand.segment(segment) instanceof WillingnessDemand willingness) {
        for (int period = 0; period < horizon.periodCount(); period++) {
          double share = willingness.share(period, terms.fromPrice());
          double expected = terms.factor() * level * willingness.arrivals(period) * share;
          for (int count = expected > 0 ? PoissonSampler.of(random, expected).sample() : 0;
              count > 0;
              count--) {
            double mostPaid = willingness.mostPaid(period, share * random.nextDouble());
            party.add(new Participant(mostPaid, random.nextDouble() < terms.returnShare()));
          }
        }
      }
    }
    return party;
  }
}
