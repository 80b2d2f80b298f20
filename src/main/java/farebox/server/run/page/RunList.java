package farebox.server.run.page;

import farebox.server.run.Run;
import farebox.server.run.RunFilter;
import farebox.server.web.Slice;

/** A page of the run history. */
public record RunList(Slice<Run> page, RunFilter filter) {

  public boolean hasRunUnderWay() {
    return page.items().stream().anyMatch(run -> run.status().isUnderWay());
  }

  /** This list's address, for a page number to end. */
  public String url() {
    return "/runs?" + filter.inUrl() + "&page=";
  }
}
