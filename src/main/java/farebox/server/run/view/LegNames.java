package farebox.server.run.view;

import farebox.engine.run.LegResult;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Names the legs that a plan knows by id, as the rest of the page does. */
final class LegNames {

  record Key(String leg, String cabin) {}

  private final Map<Key, LegResult> legs;

  LegNames(List<LegResult> results) {
    legs =
        results.stream()
            .collect(Collectors.toMap(leg -> new Key(leg.leg(), leg.cabin()), leg -> leg));
  }

  String of(String leg, String cabin) {
    LegResult found = legs.get(new Key(leg, cabin));
    return found == null ? leg : found.name();
  }
}
