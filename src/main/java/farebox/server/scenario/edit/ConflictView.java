package farebox.server.scenario.edit;

import farebox.server.scenario.Revision;
import farebox.server.scenario.grid.Change;
import farebox.server.scenario.grid.Merge;
import farebox.server.web.Slice;
import java.util.List;

/** The page for someone whose save came second: both sets of changes, and where they clash. */
public record ConflictView(
    OpenDraft draft,
    Revision latest,
    Slice<Change> theirs,
    Slice<Change> mine,
    Slice<Merge.Clash> clashes) {
  private static final int LISTED = 20;

  static ConflictView of(OpenDraft open, Revision latest, List<Change> theirs) {
    List<Change> mine = open.edited().changes();
    return new ConflictView(
        open,
        latest,
        Slice.of(theirs, 1, LISTED),
        Slice.of(mine, 1, LISTED),
        Slice.of(Merge.clashes(mine, theirs), 1, LISTED));
  }
}
