package farebox.engine.timetable;

import farebox.engine.model.InvalidInputException;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** Finds the station that a user names, in any case and with any punctuation. */
final class StationNames {
  private final List<String> names;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> folded = new HashMap<>();

  /** The stations whose names are a common part and a qualifier, such as "Newtown (NWT)". */
  private final Map<String, List<String>> byCommonPart = new HashMap<>();

  StationNames(List<String> names) {
    this.names = names;
    for (int station = 0; station < names.size(); station++) {
      String name = names.get(station);
      exact.put(name, station);
      folded.putIfAbsent(Spelling.folded(name), station);
      for (int end = name.indexOf(" ("); end > 0; end = name.indexOf(" (", end + 1)) {
        byCommonPart
            .computeIfAbsent(Spelling.folded(name.substring(0, end)), part -> new ArrayList<>())
            .add(name);
      }
    }
  }

  /** The number of a station that is spelt as the timetable spells it. */
  int numberOf(String name) {
    return require(name, "timetable");
  }

  /** Empty if no station has the name. A name that several share is refused with all of theirs. */
  OptionalInt find(String typed, String place) {
    Integer station =
        exact.containsKey(typed) ? exact.get(typed) : folded.get(Spelling.folded(typed));
    if (station != null) {
      return OptionalInt.of(station);
    }
    List<String> namesakes = byCommonPart.getOrDefault(Spelling.folded(typed), List.of());
    if (namesakes.size() > 1) {
      throw new InvalidInputException(
          place,
          namesakes.size() + " stations are called " + Wording.quoted(typed) + ".",
          namesakes.stream()
              .map(Wording::quoted)
              .collect(Collectors.joining(", ", "Name one of: ", ".")));
    }
    return OptionalInt.empty();
  }

  int require(String typed, String place) {
    return find(typed, place)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    place,
                    "Nothing calls at " + Wording.quoted(typed) + " on this day.",
                    Spelling.remedy(typed, names)));
  }
}
