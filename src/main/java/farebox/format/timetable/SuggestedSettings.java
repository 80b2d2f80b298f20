package farebox.format.timetable;

import farebox.engine.timetable.Mode;
import farebox.engine.timetable.Timetable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The settings with which an import starts on its page: fare ladders, and tables that suit the
 * timetable's mode. Commands and routes keep the plain defaults, on which scripts depend.
 */
public final class SuggestedSettings {
  private static final Map<ImportField, String> LADDERS =
      Map.of(ImportField.FARE_STEPS, "8", ImportField.PRICE_ENDING, "99");

  /**
   * One cabin, lower fares, more leisure travel, and sales that open later. All are illustrative.
   */
  private static final Map<ImportField, String> COACHES =
      Map.of(
          ImportField.PERIODS,
          "60, 7",
          ImportField.SEATS,
          """
          Train type,Cabin,Seats
          ,standard,50
          """,
          ImportField.FARES,
          """
          Cabin,Km,Lowest,Fallback,Highest
          standard,0,4,6,12
          standard,200,8,14,32
          standard,800,19,35,75
          """,
          ImportField.COEFFICIENTS,
          """
          Attribute,business,leisure
          share,0.15,0.85
          days ahead,3,12
          constant,0.2,0.6
          price,-0.06,-0.12
          distance,0.0015,0.0035
          extra time,-0.015,-0.008
          waiting time,-0.005,-0.005
          changes,-0.9,-1
          time from wish,-0.012,-0.005
          """);

  private SuggestedSettings() {}

  /** Keeps whatever the user has changed in an earlier import, and suggests the rest. */
  public static ImportRequest of(ImportRequest earlier, Timetable timetable) {
    Map<ImportField, String> settings = new HashMap<>(LADDERS);
    settings.putAll(earlier.typed());
    // The tables name one another's cabins, so they are replaced together or not at all.
    if (COACHES.keySet().stream().allMatch(field -> isUnchanged(field, earlier))) {
      settings.keySet().removeAll(COACHES.keySet());
      if (timetable.trips().stream().allMatch(trip -> Mode.of(trip.trainType()) == Mode.BUS)) {
        settings.putAll(COACHES);
      }
    }
    return new ImportRequest(settings);
  }

  private static boolean isUnchanged(ImportField field, ImportRequest request) {
    List<String> lines = request.get(field).lines().toList();
    return Stream.of(field.byDefault(), COACHES.getOrDefault(field, ""))
        .anyMatch(suggested -> suggested.lines().toList().equals(lines));
  }
}
