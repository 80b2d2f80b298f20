package farebox.server.run;

import farebox.server.web.Figures;
import farebox.server.web.Slice;

/**
 * A page of the run history.
 *
 * @param scenario the one scenario whose runs these are; 0 for all
 */
public record RunList(Slice<Run> page, int scenario, String search) {
  /** Whether nothing was ever run, rather than nothing found. */
  public boolean isFirstVisit() {
    return page.total() == 0 && scenario == 0 && search.isEmpty();
  }

  public boolean hasRunUnderWay() {
    return page.items().stream().anyMatch(run -> run.status().isUnderWay());
  }

  /** This list's address, for a page number to end. */
  public String url() {
    return "/?scenario=" + scenario + "&search=" + Figures.inUrl(search) + "&page=";
  }
}
