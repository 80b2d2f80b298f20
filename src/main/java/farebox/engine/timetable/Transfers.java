package farebox.engine.timetable;

import java.util.List;

/** What a timetable itself says about changing trains, beyond the {@link ChangeRules}. */
public interface Transfers {
  /** The time that a change takes if it is not possible at all. */
  int FORBIDDEN = Integer.MAX_VALUE;

  /** Passengers change within a station, and always need the usual time. */
  Transfers NONE =
      new Transfers() {
        @Override
        public List<Integer> reachableFrom(int station) {
          return List.of(station);
        }

        @Override
        public int minutesNeeded(Stage arriving, Trip onward, int call, int usual) {
          return usual;
        }
      };

  /** The stations at which a passenger who alights at this one may board, itself included. */
  List<Integer> reachableFrom(int station);

  /**
   * The minimum connection time from the end of a stage to a call of another trip, or {@link
   * #FORBIDDEN}.
   *
   * @param usual the minutes that a change needs where the timetable says nothing
   */
  int minutesNeeded(Stage arriving, Trip onward, int call, int usual);
}
