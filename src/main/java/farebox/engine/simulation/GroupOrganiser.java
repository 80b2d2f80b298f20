package farebox.engine.simulation;

import farebox.engine.compiled.CompiledScenario;
import farebox.engine.compiled.Horizon;
import farebox.engine.demand.CompiledDemand;
import farebox.engine.demand.SegmentDemand;
import farebox.engine.demand.WillingnessDemand;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/** Whom the group organiser of {@link Conditions.Organiser} replaces, and whom he buys for. */
final class GroupOrganiser {

  /** One of his party: the most that they would pay, and whether their ticket comes back. */
  record Participant(double mostPaid, boolean returns) {}

  /** The keenest share of one segment's customers in one period, and his tickets for them. */
  private record Source(WillingnessDemand segment, int period, double share, double expected) {

    /** For one of them, by their place among the rest, from 0 to 1. */
    double mostPaid(double place) {
      return segment.mostPaid(period, share * place);
    }
  }

  private final Conditions.Organiser terms;
  private final int product;
  private final Horizon horizon;

  GroupOrganiser(CompiledScenario scenario, Conditions.Organiser terms) {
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

  boolean replaces(Customer customer, CompiledDemand demand) {
    SegmentDemand segment = demand.segment(customer.segment);
    return segment.products()[0] == product
        && demand.willingnessFor(product).contains(segment)
        && customer.taste < segment.weight(customer.period, 0, terms.fromPrice());
  }

  /** His party, whose size, willingness to pay and returns are all left to chance. */
  List<Participant> drawParty(CompiledDemand demand, double level, UniformRandomProvider random) {
    List<Participant> party = new ArrayList<>();
    for (Source source : sources(demand)) {
      double expected = level * source.expected();
      int count = expected > 0 ? PoissonSampler.of(random, expected).sample() : 0;
      for (int member = 0; member < count; member++) {
        party.add(
            new Participant(
                source.mostPaid(random.nextDouble()), random.nextDouble() < terms.returnShare()));
      }
    }
    return party;
  }

  /** His party where requests come exactly as expected: so do his tickets and his returns. */
  List<Participant> evenParty(CompiledDemand demand) {
    List<Participant> party = new ArrayList<>();
    double expected = 0;
    for (Source source : sources(demand)) {
      expected += source.expected();
      for (int n = party.size() + 1; n <= EvenRequests.whole(expected); n++) {
        boolean returns =
            EvenRequests.whole(n * terms.returnShare())
                > EvenRequests.whole((n - 1) * terms.returnShare());
        party.add(new Participant(source.mostPaid(EvenRequests.spread(n)), returns));
      }
    }
    return party;
  }

  private List<Source> sources(CompiledDemand demand) {
    List<Source> sources = new ArrayList<>();
    for (WillingnessDemand willingness : demand.willingnessFor(product)) {
      for (int period = 0; period < horizon.periodCount(); period++) {
        double share = willingness.share(period, terms.fromPrice());
        sources.add(
            new Source(
                willingness, period, share, terms.factor() * willingness.arrivals(period) * share));
      }
    }
    return sources;
  }
}
