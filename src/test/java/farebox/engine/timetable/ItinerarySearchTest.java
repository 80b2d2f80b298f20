package farebox.engine.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compares the search with the rules applied to a list of all connections, on random timetables.
 */
class ItinerarySearchTest {
  private static final List<String> STATIONS = List.of("A", "B", "C", "D", "E", "F");

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 20})
  void findsWhatListingAndComparingFinds(int buffer) {
    var rules = new ChangeRules(5, 40, buffer);
    for (int seed = 0; seed < 25; seed++) {
      var random = new Random(seed);
      var timetable =
          new Timetable(
              STATIONS, IntStream.range(0, 12).mapToObj(number -> trip(number, random)).toList());

      assertThat(
              ItinerarySearch.markets(timetable, rules, Workers.SERIAL, Progress.NONE).stream()
                  .flatMap(market -> market.itineraries().stream())
                  .map(ItinerarySearchTest::key)
                  .sorted()
                  .toList())
          .isEqualTo(
              ListAndCompare.itineraries(timetable, rules)
                  .map(ItinerarySearchTest::key)
                  .sorted()
                  .toList());
    }
  }

  private static String key(Itinerary itinerary) {
    return itinerary.stages().stream()
        .map(stage -> stage.trip().name() + stage.firstCall() + stage.lastCall())
        .toList()
        .toString();
  }

  private static Trip trip(int number, Random random) {
    List<Integer> stops = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
    Collections.shuffle(stops, random);
    List<Trip.Call> calls = new ArrayList<>();
    int minute = 5 * random.nextInt(20);
    for (int stop : stops.subList(0, 2 + random.nextInt(4))) {
      calls.add(
          new Trip.Call(
              stop,
              minute,
              minute + 5,
              random.nextInt(8) > 0,
              random.nextInt(8) > 0,
              0,
              List.of()));
      minute += 10 + 5 * random.nextInt(5);
    }
    return new Trip("T" + number + ":", "IC", calls);
  }
}
