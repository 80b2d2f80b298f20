package farebox.server.scenario;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import farebox.server.scenario.grid.Change;
import farebox.server.scenario.grid.Differences;
import farebox.server.scenario.grid.Grid;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Revisions laid out as tables. The last few are kept, since each page of a table needs them. */
@ApplicationScoped
public class RevisionGrids {
  private static final int KEPT_IN_MEMORY = 4;

  private final Cache<Long, List<Grid>> grids =
      Caffeine.newBuilder().maximumSize(KEPT_IN_MEMORY).softValues().build();
  private final Scenarios scenarios;

  RevisionGrids(Scenarios scenarios) {
    this.scenarios = scenarios;
  }

  public List<Grid> of(Revision revision) {
    return grids.get(revision.id(), id -> Grid.allOf(scenarios.content(revision).source()));
  }

  public List<Change> differences(Revision from, Revision to) {
    return Differences.between(of(from), of(to));
  }
}
