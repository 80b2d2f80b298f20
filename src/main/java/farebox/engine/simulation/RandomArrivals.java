package farebox.engine.simulation;

import farebox.engine.compiled.Horizon;
import farebox.engine.model.Period;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Customers drawn one at a time: a Poisson process in some periods, one chance a slot in others.
 */
final class RandomArrivals implements Arrivals {

  private final ArrivalRates rates;
  private final Horizon horizon;
  private final double level;
  private final UniformRandomProvider random;
  private final ContinuousSampler exponential;
  private final DiscreteSampler companions;
  private DiscreteSampler segments;
  private int period;
  private double parties;
  private int slots;

  /** How far the period has run: in expected parties if Poisson, otherwise in slots. */
  private double position;

  private double daysPerPosition;

  /**
   * Starts at the opening of sales.
   *
   * @param level the factor on all rates in this replication
   */
  RandomArrivals(ArrivalRates rates, double level, UniformRandomProvider random) {
    this.rates = rates;
    this.horizon = rates.horizon();
    this.level = level;
    this.random = random;
    this.exponential = ZigguratSampler.Exponential.of(random);
    this.companions = rates.companionSampler(random);
    enterPeriod();
  }

  private void enterPeriod() {
    segments = rates.segmentSampler(period, random);
    parties = level * rates.parties(period);
    slots =
        horizon.slots(period) == 0 ? 0 : Math.max(horizon.slots(period), Period.slotsFor(parties));
    position = slots == 0 ? 0 : -0.5;
    daysPerPosition = horizon.days(period) / (slots == 0 ? parties : slots);
  }

  @Override
  public boolean next(Customer customer) {
    while (!(slots == 0 ? nextPoisson() : nextSlot())) {
      if (period + 1 == horizon.periodCount()) {
        return false;
      }
      period++;
      enterPeriod();
    }
    customer.period = period;
    customer.daysLeft = horizon.start(period) - position * daysPerPosition;
    customer.segment = segments.sample();
    customer.party = 1 + companions.sample();
    customer.taste = random.nextDouble();
    customer.afterSaleBits = random.nextLong();
    return true;
  }

  private boolean nextPoisson() {
    position += exponential.sample();
    return position < parties;
  }

  /** An arrival comes in the middle of its slot, so that rounding cannot put it in another. */
  private boolean nextSlot() {
    do {
      position++;
    } while (position < slots && random.nextDouble() * slots >= parties);
    return position < slots;
  }
}
