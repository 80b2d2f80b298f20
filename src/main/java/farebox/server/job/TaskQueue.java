package farebox.server.job;

import java.time.Duration;

/** A queue with a table and threads of its own, so that its tasks never wait for another queue. */
public enum TaskQueue {
  GENERAL("scheduled_tasks", Duration.ofSeconds(1)),

  /** The shards of runs. They are short, so an idle worker looks for one more often. */
  SHARDS("shard_tasks", Duration.ofMillis(250));

  private final String table;
  private final Duration polling;

  TaskQueue(String table, Duration polling) {
    this.table = table;
    this.polling = polling;
  }

  String table() {
    return table;
  }

  Duration polling() {
    return polling;
  }
}
