package farebox.engine.run;

import farebox.engine.simulation.Outcome;
import java.util.ArrayList;
import java.util.List;

/**
 * A range of replications under one policy. Shards merge exactly, wherever and in whatever order
 * they were simulated.
 *
 * @param first the number of its first replication
 */
public record Shard(int first, List<Outcome> outcomes, Tally tally, double seconds) {

  /** The number of the replication after its last. */
  public int end() {
    return first + outcomes.size();
  }

  /** Joins shards that follow each other from replication 0, holding one at a time. */
  static Shard join(Iterable<Shard> shards, Sampling sampling) {
    List<Outcome> outcomes = new ArrayList<>();
    Tally tally = Tally.empty(sampling);
    double seconds = 0;
    for (Shard shard : shards) {
      if (shard.first() != outcomes.size()) {
        throw new IllegalArgumentException(
            "A shard starts at replication " + shard.first() + ", not " + outcomes.size());
      }
      outcomes.addAll(shard.outcomes());
      tally.add(shard.tally());
      seconds += shard.seconds();
    }
    return new Shard(0, outcomes, tally, seconds);
  }
}
