package farebox.format.gtfs;

import farebox.engine.text.NumberText;
import farebox.engine.validation.Wording;
import java.util.List;
import java.util.stream.Collectors;

/** Wording for a warning that concerns many trips or stations at once. */
final class FeedWarnings {
  private static final int MAX_NAMED = 8;

  private FeedWarnings() {}

  /** The first few names in quotes, and a count of the rest. */
  static String some(List<String> names) {
    String named =
        names.stream().limit(MAX_NAMED).map(Wording::quoted).collect(Collectors.joining(", "));
    int rest = names.size() - MAX_NAMED;
    return rest > 0 ? named + " and " + NumberText.count(rest, "other") : named;
  }
}
