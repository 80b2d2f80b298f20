package farebox.engine.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/**
 * The independent sources of chance in a replication. Each is keyed by seed and replication, never
 * by thread or policy, so all policies meet the same customers.
 */
enum RandomStream {
  CUSTOMERS(1),
  SHOCK(2),
  FORECAST_ERROR(3),
  ORGANISER(4),
  LEVEL(5);

  private final int key;

  RandomStream(int key) {
    this.key = key;
  }

  UniformRandomProvider open(long seed, int replication) {
    long mixedSeed = new SplitMix64(seed).nextLong();
    var mixer =
        new SplitMix64(new SplitMix64(mixedSeed ^ ((long) key << 32 | replication)).nextLong());
    return new XoShiRo256PlusPlus(
        mixer.nextLong(), mixer.nextLong(), mixer.nextLong(), mixer.nextLong());
  }
}
