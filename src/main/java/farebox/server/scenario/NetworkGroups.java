package farebox.server.scenario;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import farebox.server.web.Slice;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * A page of scenarios, grouped by the network that they share.
 *
 * @param archive whether these are the archived scenarios
 * @param archived how many scenarios the archive holds
 */
public record NetworkGroups(Slice<Revision> page, boolean archive, long archived) {
  /** A network and the scenarios on it, newest first. */
  public record Group(List<Revision> scenarios) {
    public Revision newest() {
      return scenarios.get(0);
    }
  }

  public List<Group> groups() {
    return page.items().stream()
        .collect(groupingBy(revision -> revision.network().id(), LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(Group::new)
        .toList();
  }
}
