package farebox.engine.study;

import farebox.engine.simulation.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A stretch of replications under one policy. Shards merge exactly, wherever and in whatever order
 * they were simulated.
 *
 * @param first the number of its first replication
 */
public record Shard(int first, List<Outcome> outcomes, Tally tally, double seconds) {

  /** Joins shards that together hold each replication once. */
  static Shard merge(List<Shard> shards, Sampling sampling) {
    List<Outcome> outcomes = new ArrayList<>();
    Tally tally = Tally.empty(sampling);
    for (Shard shard : shards.stream().sorted(Comparator.comparingInt(Shard::first)).toList()) {
      if (shard.first() != outcomes.size()) {
        throw new IllegalArgumentException(
            "A shard starts at replication " + shard.first() + ", not " + outcomes.size());
      }
      outcomes.addAll(shard.outcomes());
      tally.add(shard.tally());
    }
    return new Shard(0, outcomes, tally, shards.stream().mapToDouble(Shard::seconds).sum());
  }
}
