package farebox.engine.timetable;

import farebox.engine.validation.Spelling;
import java.util.Arrays;

/** A mode of transport. Its title is the train type of a trip that has no more exact one. */
public enum Mode {
  RAIL("Rail"),
  BUS("Bus"),
  TRAM("Tram"),
  METRO("Metro"),
  MONORAIL("Monorail"),
  FUNICULAR("Funicular"),
  AERIAL_LIFT("Aerial lift"),
  FERRY("Ferry"),
  AIR("Air"),
  TAXI("Taxi"),
  OTHER("Other");

  private final String title;

  Mode(String title) {
    this.title = title;
  }

  /** The mode of a train type. A type that names no mode, such as "IC", is a kind of train. */
  public static Mode of(String trainType) {
    String folded = Spelling.folded(trainType);
    return Arrays.stream(values())
        .filter(mode -> Spelling.folded(mode.title).equals(folded))
        .findFirst()
        .orElse(folded.equals("coach") ? BUS : RAIL);
  }

  public String title() {
    return title;
  }
}
