package farebox.server.scenario.history;

import farebox.engine.text.NumberText;
import farebox.server.scenario.Revision;
import farebox.server.scenario.grid.Change;
import farebox.server.web.Slice;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The page that shows what differs between two revisions. */
public record RevisionDifferencesView(Revision from, Revision to, List<Change> all, int page) {
  private static final int ROWS = 50;

  public Slice<Change> changes() {
    return Slice.of(all, page, ROWS);
  }

  /** Such as "3 differences: 2 in Seats, 1 in Products." */
  public String summary() {
    if (all.isEmpty()) {
      return "Their tables hold the same values.";
    }
    Map<String, Long> byTable =
        all.stream()
            .collect(
                Collectors.groupingBy(Change::table, LinkedHashMap::new, Collectors.counting()));
    return byTable.entrySet().stream()
        .map(table -> NumberText.whole(table.getValue()) + " in " + table.getKey())
        .collect(Collectors.joining(", ", NumberText.count(all.size(), "difference") + ": ", "."));
  }

  /** Its address, which the page number ends. */
  public String url() {
    return "/scenarios/%s/differences?from=%s&to=%s&page="
        .formatted(to.scenario().id(), from.number(), to.number());
  }
}
