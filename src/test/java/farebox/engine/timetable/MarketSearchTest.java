package farebox.engine.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import farebox.engine.model.Period;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the search of a day that is over the limit with that of the whole day. */
class MarketSearchTest {
  private static final int LIMIT = 500;
  private static final int TOP = 10;

  /** The larger timetable is judged by a sample, and the smaller by a search that is given up. */
  @ParameterizedTest
  @ValueSource(ints = {60, 1000})
  void theLargestMarketsAreThoseOfTheWholeDay(int stations) {
    Timetable timetable = randomTimetable(stations);
    ImportSettings settings = settings(List.of(), List.of());

    ServiceDay limited = day(timetable, settings, LIMIT);

    assertThat(limited.markets()).hasSize(TOP);
    assertThat(limited.isFullySearched()).isFalse();
    assertThat(priced(limited)).isEqualTo(priced(day(timetable, settings, Long.MAX_VALUE)));
    assertThat(limited.warnings().get(0).cause()).contains("only the markets to be priced");
    assertThat(limited.scenario().description()).contains("others are left out");
  }

  @Test
  void onlyMarketsBetweenTheChosenStationsAreSearched() {
    Timetable timetable = randomTimetable(60);
    ImportSettings settings = settings(List.of("S1", "S2", "S7"), List.of());

    assertThat(day(timetable, settings, LIMIT).markets())
        .isNotEmpty()
        .isEqualTo(priced(day(timetable, settings, Long.MAX_VALUE)));
  }

  @Test
  void withMarketSizesTheScenarioIsThatOfTheWholeDay() {
    Timetable timetable = randomTimetable(60);
    List<ImportSettings.MarketSize> sizes =
        IntStream.range(1, 40)
            .mapToObj(
                to ->
                    new ImportSettings.MarketSize(
                        new ImportSettings.Pair("S0", "S" + to, "row"), to))
            .toList();
    ImportSettings settings = settings(List.of(), sizes);

    assertThat(day(timetable, settings, LIMIT).scenario())
        .isEqualTo(day(timetable, settings, Long.MAX_VALUE).scenario());
  }

  @Test
  void marketsThatAreThemselvesOverTheLimitAreRefused() {
    assertThatThrownBy(() -> day(randomTimetable(60), settings(List.of(), List.of()), 5))
        .hasMessageContaining("Ask for fewer markets");
  }

  private static List<StationPair> priced(ServiceDay day) {
    return day.ranked().stream().filter(SizedMarket::priced).map(SizedMarket::market).toList();
  }

  private static ServiceDay day(Timetable timetable, ImportSettings settings, long limit) {
    return new ServiceDay(timetable, settings, limit, Workers.SERIAL, Progress.NONE);
  }

  private static ImportSettings settings(
      List<String> chosen, List<ImportSettings.MarketSize> sizes) {
    return new ImportSettings(
        "Synthetic",
        "EUR",
        ChangeRules.USUAL,
        TOP,
        chosen,
        List.of(),
        List.of(new ImportSettings.Seats("", "second", 100)),
        List.of(new Tariff("second", List.of(new Tariff.Step(0, 5, 10, 50)))),
        List.of(new Purpose("all", Map.of(Purpose.Attribute.PRICE, -0.1), Map.of(), Map.of())),
        sizes,
        0.25,
        List.of(new Period(30, null)),
        null);
  }

  /** Stations with low numbers are the busier. */
  private static Timetable randomTimetable(int stations) {
    var random = new Random(stations);
    List<Trip> trips = new ArrayList<>();
    for (int number = 0; number < 100 + stations / 2; number++) {
      List<Trip.Call> calls = new ArrayList<>();
      int minute = random.nextInt(900);
      double km = 0;
      for (int station :
          random.doubles().mapToInt(u -> (int) (u * u * stations)).distinct().limit(6).toArray()) {
        calls.add(new Trip.Call(station, minute, minute + 2, true, true, km, List.of()));
        minute += 20 + random.nextInt(40);
        km += 20 + 100 * random.nextDouble();
      }
      trips.add(new Trip("T" + number, "IC", calls));
    }
    return new Timetable(IntStream.range(0, stations).mapToObj(at -> "S" + at).toList(), trips);
  }
}
