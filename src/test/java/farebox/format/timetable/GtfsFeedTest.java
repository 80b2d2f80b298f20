package farebox.format.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import farebox.PublicData;
import farebox.engine.model.Fault;
import farebox.engine.model.Product;
import farebox.engine.timetable.ChangeRules;
import farebox.engine.timetable.ItinerarySearch;
import farebox.engine.timetable.ListAndCompare;
import farebox.engine.timetable.StationPair;
import farebox.engine.timetable.Timetable;
import farebox.engine.timetable.Trip;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GtfsFeedTest {
  private static final LocalDate MONDAY = LocalDate.of(2026, 1, 5);
  private static final String WEEKS =
      "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\n";
  private static final String CALLS =
      "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type\n";

  private static TimetableFile read(String... files) {
    return TimetableFile.read("feed.zip", Feeds.with(files), MONDAY);
  }

  private static List<StationPair> markets(TimetableFile file) {
    return ItinerarySearch.markets(
        file.timetable(), ChangeRules.USUAL, Workers.SERIAL, Progress.NONE);
  }

  private static List<Integer> departures(TimetableFile file) {
    return file.timetable().trips().get(0).calls().stream().map(Trip.Call::departs).toList();
  }

  @Test
  void passengersChangeBetweenThePlatformsOfAStation() {
    TimetableFile file =
        read("frequencies.txt", "", "calendar_dates.txt", " service_id , date , exception_type ");

    assertThat(file.warnings()).isEmpty();
    assertThat(file.timetable().trips())
        .extracting(Trip::name, Trip::trainType)
        .containsExactly(tuple("ICE 1 at 8:00", "ICE"), tuple("IC 2 at 9:10", "IC"));
    assertThat(markets(file)).extracting(StationPair::name).contains("Ash – Dogwood").hasSize(5);
    assertThat(markets(file).get(0).km())
        .as("one degree of latitude")
        .isCloseTo(111.2, within(0.1));
  }

  @Test
  void nobodyBoardsOrAlightsWhereTheFeedForbidsIt() {
    TimetableFile file =
        read(
            "stop_times.txt",
            CALLS
                + "T1,8:00:00,8:00:00,A,1\nT1,9:00:00,9:00:00,B,2,1,3\nT1,9:30:00,9:30:00,D,3,0,1\nT1,12:00:00,12:00:00,C,4");

    assertThat(markets(file))
        .extracting(StationPair::name)
        .containsExactly("Ash – Birch", "Ash – Cedar", "Dogwood – Cedar");
  }

  @Test
  void blankTimesAreSpreadByDistanceAndHoursMayHaveThreeDigits() {
    assertThat(
            departures(
                read(
                    "stop_times.txt",
                    CALLS + "T1,104:01:00,,C,30\nT1,100:00:00,100:00:00,A,1\nT1,,,B,2")))
        .containsExactly(6000, 6060, 6241);
  }

  @Test
  void brokenRowsAreMendedOrSkippedAndNamed() {
    TimetableFile file =
        read(
            "stop_times.txt",
            CALLS
                + """
        T1,23:00:00,23:00:00,A,1
        T1,22:58:00,23:30:00,B,2
        T1,23:40:00,23:40:00,X,3
        T1,00:20:00,00:20:00,C,4
        T2,09:10:00,09:10:00,B,1
        """);

    assertThat(departures(file)).containsExactly(1380, 1410, 1460);
    assertThat(file.warnings())
        .extracting(Fault::place)
        .containsExactlyInAnyOrder(
            "stop_times.txt, row 3",
            "stop_times.txt, row 4",
            "stop_times.txt, row 5",
            "trips.txt, row 3");
  }

  @Test
  void aHeadwayMakesATripOfEachStart() {
    TimetableFile file =
        read(
            "frequencies.txt",
            "trip_id,start_time,end_time,headway_secs\nT2,07:00:00,08:00:00,1800");

    assertThat(file.timetable().trips())
        .extracting(trip -> trip.calls().get(1).arrives())
        .containsExactly(540, 500, 530);
  }

  @Test
  void timesAreTheAgencysWhateverTheZoneOfAStop() {
    TimetableFile file =
        read(
            "stops.txt",
            "stop_id,stop_name,stop_lat,stop_lon,stop_timezone\nA,Ash,50,8,Europe/London\nB1,Birch,51,8,Europe/Kyiv\nC,Cedar,54,8,");

    assertThat(departures(file)).containsExactly(480, 542, 720);
  }

  @Test
  void aTripMayCallAtTwoPlatformsOfOneStationAndReturnToItsStart() {
    TimetableFile file =
        read(
            "stop_times.txt",
            CALLS
                + "T1,8:00:00,8:00:00,A,1\nT1,9:00:00,9:00:00,B1,2\nT1,9:05:00,9:05:00,B2,3\nT1,10:00:00,10:00:00,A,4");

    assertThat(
            TimetableImport.of(
                    "feed.zip", file, ImportRequest.DEFAULTS, Workers.SERIAL, Progress.NONE)
                .day()
                .scenario()
                .network()
                .products())
        .extracting(Product::id)
        .containsExactlyInAnyOrder(
            "Ash – Birch 8:00 second",
            "Ash – Birch 8:00 first",
            "Birch – Ash 9:05 second",
            "Birch – Ash 9:05 first");
  }

  @Test
  void datesNeedNoCalendar() {
    byte[] feed =
        Feeds.with(
            "calendar.txt",
            "",
            "calendar_dates.txt",
            "service_id,date,exception_type\nS,20260301,1");

    assertThat(TimetableFile.read("feed.zip", feed, null).date()).isEqualTo("2026-03-01");
  }

  @Test
  void aDateWithoutServiceNamesThoseWithSome() {
    assertThatThrownBy(
            () -> read("calendar_dates.txt", "service_id,date,exception_type\nS,20260105,2"))
        .hasMessageContaining("2026-01-06 to 2026-01-09, 2026-01-12 to 2026-01-16");
  }

  @Test
  void theBusiestDateIsFoundHoweverLongACalendarRuns() {
    byte[] feed =
        Feeds.with(
            "trips.txt",
            "route_id,service_id,trip_id\nR1,S,T1\nR2,N,T2",
            "calendar.txt",
            WEEKS + "S,1,1,1,1,1,1,1,20000101,99991231\nN,1,0,0,0,0,0,0,20270101,20271231",
            "calendar_dates.txt",
            "service_id,date,exception_type\nN,20270104,2\nN,20270111,2");

    assertThat(TimetableFile.read("feed.zip", feed, null).date()).isEqualTo("2027-01-18");
  }

  @Test
  void theDatesWithServiceAreNamedToTheirEnd() {
    assertThatThrownBy(() -> read("calendar.txt", WEEKS + "S,1,1,1,1,1,1,1,20270101,20401231"))
        .hasMessageContaining("2027-01-01 to 2040-12-31");
  }

  @Test
  void aFeedWithoutEitherCalendarIsToldSo(@TempDir Path folder) throws IOException {
    for (String file : List.of("stops.txt", "trips.txt", "stop_times.txt")) {
      Files.writeString(folder.resolve(file), "");
    }

    assertThatThrownBy(() -> TimetableFile.read(folder, null))
        .hasMessageContaining("Both calendar.txt and calendar_dates.txt are missing");
  }

  @Test
  void onDemandCallsAreLeftOutWithOneWarning() {
    TimetableFile file =
        read(
            "stop_times.txt",
            """
            trip_id,arrival_time,departure_time,stop_id,location_id,stop_sequence,start_pickup_drop_off_window
            T1,08:00:00,08:00:00,A,,1,
            T1,,,B,,2,08:00:00
            T1,12:00:00,12:00:00,C,,3,
            T2,,,,Z,1,08:00:00
            T2,,,,Z,2,08:00:00
            """);

    assertThat(FeedDay.services(file.timetable())).containsExactly("Ash 8:00, Cedar 12:00");
    assertThat(file.warnings()).singleElement().asString().contains("on-demand calls of 2 trips");
  }

  @Test
  void anOvernightLegMayStartTheClockAgain() {
    assertThat(departures(read("stop_times.txt", CALLS + "T1,19:00:00,,A,1\nT1,08:30:00,,C,2")))
        .containsExactly(19 * 60, 32 * 60 + 30);
  }

  /** Unpacking these shapes would fail, as their compressed bytes are broken. */
  @Test
  void filesThatAreNotNeededAreNeitherUnpackedNorCounted(@TempDir Path folder) throws IOException {
    Path zip = folder.resolve("feed.zip");
    try (var out = new ZipArchiveOutputStream(zip);
        var feed =
            ZipFile.builder()
                .setByteArray(Feeds.with("readme.txt", "x", "docs/README.txt", "y"))
                .get()) {
      feed.copyRawEntries(out, entry -> true);
      var shapes = new ZipArchiveEntry("feed/shapes.txt");
      shapes.setMethod(ZipArchiveEntry.DEFLATED);
      shapes.setSize(2L << 30);
      shapes.setCompressedSize(1);
      shapes.setCrc(0);
      out.addRawArchiveEntry(shapes, new ByteArrayInputStream(new byte[] {-1}));
    }

    assertThat(TimetableFile.read(zip, MONDAY).timetable().trips()).hasSize(2);
    assertThat(TimetableFile.read("feed.zip", Files.readAllBytes(zip), MONDAY).timetable().trips())
        .hasSize(2);
  }

  /**
   * An independent program counts 341,799 and 31,074 itineraries by the thesis's three rules. The
   * fourth takes away the needless changes.
   */
  @ParameterizedTest
  @CsvSource({
    "db-fernverkehr-2019.zip, 2019-02-01, 773, 9206, 341799, 7844",
    "sncf-tgv.zip, 2025-01-10, 704, 2881, 31074, 1704"
  })
  void publicFeedsGiveTheCountsOfAnIndependentProgram(
      String feed, LocalDate date, int services, int legs, int itineraries, int needlessChanges) {
    TimetableFile file = TimetableFile.read(PublicData.file("timetables/" + feed), date);

    assertThat(file.timetable().trips()).hasSize(services);
    assertThat(file.timetable().legCount()).isEqualTo(legs);
    assertThat(markets(file).stream().mapToInt(market -> market.itineraries().size()).sum())
        .isEqualTo(itineraries - needlessChanges);
  }

  @Test
  void theThesissRulesAloneGiveTheIndependentProgramsCount() {
    Timetable timetable =
        TimetableFile.read(PublicData.file("timetables/sncf-tgv.zip"), LocalDate.of(2025, 1, 10))
            .timetable();

    assertThat(ListAndCompare.byTheThesis(timetable, ChangeRules.USUAL).mapToInt(List::size).sum())
        .isEqualTo(31074);
    assertThat(ListAndCompare.itineraries(timetable, ChangeRules.USUAL).count())
        .isEqualTo(31074 - 1704);
  }
}
