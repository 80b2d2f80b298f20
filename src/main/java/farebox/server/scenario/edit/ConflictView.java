package farebox.server.scenario.edit;

import farebox.server.scenario.Revision;
import farebox.server.scenario.grid.Change;
import farebox.server.scenario.grid.Merge;
import farebox.server.web.Slice;
import java.util.List;

/** The page for someone whose save came second: both sets of changes, and where they clash. */
public final class ConflictView {
  private static final int LISTED = 20;

  private final OpenDraft open;
  private final Revision latest;
  private final List<Change> theirs;
  private final List<Change> mine;
  private final List<Merge.Clash> clashes;

  ConflictView(OpenDraft open, Revision latest, List<Change> theirs) {
    this.open = open;
    this.latest = latest;
    this.theirs = theirs;
    mine = open.edited().changes();
    clashes = Merge.clashes(mine, theirs);
  }

  public String path() {
    return open.path();
  }

  public int version() {
    return open.version();
  }

  public Revision base() {
    return open.base();
  }

  public Revision latest() {
    return latest;
  }

  public Slice<Change> theirs() {
    return Slice.of(theirs, 1, LISTED);
  }

  public Slice<Change> mine() {
    return Slice.of(mine, 1, LISTED);
  }

  public Slice<Merge.Clash> clashes() {
    return Slice.of(clashes, 1, LISTED);
  }
}
