package farebox.server.run;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;

/** The runs that this process has lately worked on, so that it solves each of their plans once. */
@ApplicationScoped
public class OpenRuns {
  private static final int KEPT_IN_MEMORY = 32;
  private static final Duration KEPT_FOR = Duration.ofMinutes(15);

  private final Cache<Long, OpenRun> open =
      Caffeine.newBuilder()
          .maximumSize(KEPT_IN_MEMORY)
          .expireAfterAccess(KEPT_FOR)
          .softValues()
          .build();
  private final Runs runs;

  OpenRuns(Runs runs) {
    this.runs = runs;
  }

  /** The run must belong to an open session. */
  public OpenRun of(Run run) {
    return open.get(run.id(), id -> new OpenRun(runs.scenario(run), run.request()));
  }
}
