package farebox.format.timetable;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import farebox.engine.model.Fault;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTableTest {
  private static final String HEADER = "Train;Station;Arrival;Departure;Km\n";
  private static final String DAY_TRAIN = "Ash 8:30, Birch 10:15 10:20, Cedar 14:45";

  private static TimetableFile read(String text) {
    return TimetableFile.read("schedule.csv", text.getBytes(UTF_8), null);
  }

  /** A train from Ash to Cedar, with its three arrivals and departures in turn. */
  private static TimetableFile withTimes(String times) {
    return read(
        HEADER
            + "D;Ash;%s;%s;0\nD;Birch;%s;%s;180\nD;Cedar;%s;%s;620"
                .formatted((Object[]) times.split(";", -1)));
  }

  private static List<String> services(TimetableFile file) {
    return FeedDay.services(file.timetable());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ;0830;1015;1020;1445;                   | hours and minutes, not as minutes
          ;830;1015;1020;1445;                    | hours and minutes, not as minutes
          ;830.0;1015.0;1020.0;1445.0;            | hours and minutes, not as minutes
          ;510;615;620;885;                       |
          ;08.30;10.15;10.20;14.45;               |
          ;8,30;10,15;10,20;14,45;                |
          ;8.3;10.15;10.2;14.45;                  | not as decimal hours
          ;0.354166667;10:15;10:20;14:45;         |
          -;8:30;10:15;10:20;14:45;--:--          |
          n/a;8:30;10:15;10:20;14:45;–            |
          00:00:00;08:30:00;10:15:30;10:20;14:45;00:00:00 |
          """)
  void theNotationIsDecidedForAllTimesAndNamedIfInDoubt(String times, String warning) {
    TimetableFile file = withTimes(times);

    assertThat(services(file)).containsExactly(DAY_TRAIN);
    assertThat(file.warnings())
        .hasSize(warning == null ? 0 : 1)
        .allMatch(fault -> fault.cause().contains(warning));
  }

  @Test
  void aFewNumbersThatFitBothAreMinutesAndTheWarningSaysSo() {
    TimetableFile file = withTimes(";510;615;620;840;");

    assertThat(services(file)).containsExactly("Ash 8:30, Birch 10:15 10:20, Cedar 14:00");
    assertThat(file.warnings())
        .extracting(Fault::cause)
        .containsExactly(
            "Its times were read as minutes since midnight, not as hours and minutes: 510 is 8:30.");
  }

  @Test
  void manyNumbersThatAllFitTheClockAreClockTimes() {
    String rows =
        IntStream.range(0, 12)
            .mapToObj(
                at ->
                    "D;Stop %d;;%d;%d".formatted(at, 805 + 100 * (at / 3) + 20 * (at % 3), 9 * at))
            .collect(Collectors.joining("\n"));

    assertThat(services(read(HEADER + rows)).get(0)).startsWith("Stop 0 8:05").endsWith("11:45");
  }

  @ParameterizedTest
  @CsvSource({";0830;1015;1080;1445;, 1080", ";8.30;10.15;10.75;14.45;, 10.75"})
  void aTimeThatDoesNotFitTheNotationIsAFaultAtItsCell(String times, String wrong) {
    assertThatThrownBy(() -> withTimes(times)).hasMessageContainingAll("row 3, column D", wrong);
  }

  @Test
  void aWorkbooksNumbersAreClockTimesToo() {
    TimetableFile file =
        TimetableFile.read(Path.of("src/test/resources/format/schedule-hhmm.xlsx"), null);

    assertThat(services(file))
        .containsExactly("Ash 21:00, Birch 23:50 24:05, Cedar 30:30", DAY_TRAIN);
  }

  @ParameterizedTest(name = "{0} to {1} over {2} km: {3}")
  @CsvSource({
    "19:00, 08:30, 1200, 32:30",
    "19:00, 08:30, '', 32:30",
    "19:00, 18:30, 1500, 42:30",
    "23:30, 0:20, 5, 24:20",
    "19:00, 20:30 +1, 1500, 44:30",
    "19:00, 18:58, 40, 19:00",
    "19:00, 09:30, 40, 19:00"
  })
  void aTimeThatGoesBackIsOnTheNextDayIfTheDistanceAllows(
      String departs, String arrives, String km, String read) {
    TimetableFile file =
        read(HEADER + "N;Ash;;%s;0\nN;Birch;%s;;%s".formatted(departs, arrives, km));

    assertThat(services(file)).containsExactly("Ash " + departs + ", Birch " + read);
  }

  @Test
  void anExportMayHaveCodesBesideNamesAndRepeatItsTermini() {
    TimetableFile file =
        read(
            """
            Train No,Train Name,SEQ,Station Code,Station Name,Arrival time,Departure Time,Distance,Source Station,Destination Station Name
            101,Comet,2,NTN,Newtown,11:06:00,11:08:00,32,ASH,Newtown
            101,Comet,1,ASH,Ash,00:00:00,10:25:00,0,ASH,Newtown
            101,Comet,3,NWT,Newtown,12:10:00,00:00:00,78,ASH,Newtown
            """);

    assertThat(services(file))
        .containsExactly("Ash 10:25, Newtown (NTN) 11:06 11:08, Newtown (NWT) 12:10");
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void aCallMayTakeTwoRowsAndRowsThatAreNoCallAreSkipped() {
    String train =
        "D;Ash;;8:30;0\nD;Elm;-;-;90\nD;Birch;10:15;;180\nD;Birch;;10:20;\nD;Cedar;14:45;;620\n";

    TimetableFile file = read(HEADER + train + train);

    assertThat(services(file)).containsExactly(DAY_TRAIN);
    assertThat(file.warnings().toString()).contains("has no time here", "has this call twice");
  }
}
