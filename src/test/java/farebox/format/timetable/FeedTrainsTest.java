package farebox.format.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.PublicData;
import farebox.engine.model.Demand;
import farebox.engine.model.Scenario;
import farebox.engine.model.Segment;
import farebox.engine.timetable.Trip;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each vehicle of a feed becomes one service, however many trips list it. */
class FeedTrainsTest {
  private static final String ROUTE = "A 8:00, B 8:40 8:42, C 9:20";
  private static final String ASH_TO_CEDAR = "Ash 8:00, Birch 8:40 8:42, Cedar 9:20";

  @ParameterizedTest(name = "{0} and {1} on route {2}: {3}")
  @CsvSource({
    "101, 101, R, 1",
    "Os 101, REX 0101 Comet, R, 1",
    "101, 102, R, 2",
    "'', '', R, 2",
    "7, 7, BUS, 1",
    "7A, 7B, BUS, 2",
    "'', '', BUS, 2"
  })
  void tripsWithTheSameTimesAreOneServiceOnlyIfTheyHaveOneNumber(
      String number, String other, String route, int services) {
    FeedDay feed =
        new FeedDay()
            .trip("a," + route + "," + number + ",", ROUTE)
            .trip("b," + route + "," + other + ",", ROUTE);

    assertThat(feed.services()).hasSize(services).containsOnly(ASH_TO_CEDAR);
    assertThat(feed.warnings())
        .filteredOn(cause -> cause.contains("more than once"))
        .hasSize(2 - services);
  }

  @Test
  void listingsOfPartsOfATrainsRouteAreThatTrain() {
    FeedDay feed =
        new FeedDay()
            .trip("short,R,101,", "A 8:00, B 8:40")
            .trip("first,R,101,", ROUTE)
            .trip("retimed,R,101,", "A 8:00, B 8:40 8:42, C 9:21")
            .trip("second,R,101,", "B 8:42, C 9:20 9:22, D 10:00")
            .trip("later,R,101,", "A 18:00, B 18:40");

    assertThat(feed.services())
        .containsExactly(
            "Ash 8:00, Birch 8:40 8:42, Cedar 9:20 9:22, Dogwood 10:00", "Ash 18:00, Birch 18:40");
    assertThat(feed.warnings()).singleElement().asString().contains("IC 101 at 8:00");
  }

  @Test
  void aTrainThatChangesItsNumberTakesInItsPartsUnderEither() {
    FeedDay feed =
        new FeedDay()
            .trip("a,R,20,", "A 8:00, B 8:40")
            .trip("b,R,30,", "B 8:42, C 9:20")
            .trip("c,R,20 /30,", ROUTE);

    assertThat(feed.services()).containsExactly(ASH_TO_CEDAR);
  }

  @Test
  void aCallIsOpenIfAnyListingOfItIs() {
    FeedDay feed =
        new FeedDay().trip("a,R,101,", "A 8:00, B 8:40 8:42 1 1, C 9:20").trip("b,R,101,", ROUTE);

    assertThat(feed.changes("Birch – Cedar")).containsExactly(0);
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "1, 0", "2, 30"})
  void noChangeIsSoldBetweenThePortionsOfATrainThatDivides(String number, String buffer) {
    FeedDay feed =
        new FeedDay()
            .trip("a,R,1,", "A 8:00, B 8:40 8:45, C 9:20")
            .trip("b,R," + number + ",", "A 8:00, B 8:40 8:50, E 9:40")
            .set(ImportField.BUFFER, buffer);

    assertThat(feed.changes("Ash – Cedar")).containsExactly(0);
    assertThat(feed.changes("Ash – Elm")).containsExactly(0);
    assertThat(feed.warnings())
        .singleElement()
        .asString()
        .contains("IC 1 at 8:00", "IC " + number + " at 8:00", "coupled from Ash to Birch");
  }

  @Test
  void aChangeBetweenPortionsStaysWhereNeitherMakesTheJourney() {
    FeedDay feed =
        new FeedDay()
            .trip("a,R,1,", "A 8:00, B 8:40 8:50, C 9:20")
            .trip("b,R,2,", "E 7:40, B 8:35 8:50, C 9:20 9:30, D 10:00");

    assertThat(feed.changes("Ash – Cedar")).containsExactly(0);
    assertThat(feed.changes("Elm – Dogwood")).containsExactly(0);
    assertThat(feed.changes("Ash – Dogwood")).containsExactly(1);
  }

  @Test
  void busesThatShareTimesAreNotCalledCoupled() {
    assertThat(new FeedDay().trip("a,BUS,1,", ROUTE).trip("b,BUS,2,", ROUTE).warnings()).isEmpty();
  }

  @ParameterizedTest(name = "{0}, {1}, transfer type {2}: {3}")
  @CsvSource(
      delimiter = '|',
      value = {
        "101,X | 101,X |   | true",
        "101,  | 102,  | 4 | true",
        "101,X | 102,X |   | false",
        "101,X | 101,Y |   | false",
        ",X    | ,X    |   | false",
        "101,X | 101,X | 5 | false"
      })
  void aTrainRunsOnUnderASecondTrip(String first, String second, Integer type, boolean through) {
    FeedDay feed =
        new FeedDay()
            .trip("b,R," + second, "B 8:42 8:42 0 1, C 9:20")
            .trip("a,R," + first, "A 8:00, B 8:40 8:40 1 0")
            .transfers(type == null ? "" : ",," + type + ",,a,b");

    assertThat(feed.services()).hasSize(through ? 1 : 2);
    assertThat(feed.changes("Ash – Cedar")).isEqualTo(through ? List.of(0) : List.of());
    assertThat(feed.changes("Ash – Birch")).containsExactly(0);
    assertThat(feed.changes("Birch – Cedar")).containsExactly(0);
  }

  @Test
  void aThroughTrainMayHaveManyPartsAndPassIntoTheNextServiceDay() {
    FeedDay feed =
        new FeedDay()
            .trip("a,R,1,", "A 22:00, B 23:00")
            .trip("b,R,2,", "B 23:05, C 24:10")
            .trip("c,R,3,", "C 0:15, D 1:00")
            .transfers(",,4,,b,c", ",,4,,a,b");

    assertThat(feed.services())
        .containsExactly("Ash 22:00, Birch 23:00 23:05, Cedar 24:10 24:15, Dogwood 25:00");
  }

  @Test
  void aThroughTrainThatDividesIsDirectToBothEnds() {
    FeedDay feed =
        new FeedDay()
            .trip("a,R,1,", "A 8:00, B 8:40")
            .trip("b,R,2,", "B 8:42, C 9:20")
            .trip("c,R,3,", "B 8:44, E 9:40")
            .transfers("B,B,4,,a,b", "B,B,4,,a,c");

    assertThat(feed.changes("Ash – Cedar")).containsExactly(0);
    assertThat(feed.changes("Ash – Elm")).containsExactly(0);
    assertThat(feed.warnings()).singleElement().asString().contains("coupled from Ash to Birch");
  }

  @Test
  void aShuttleIsNotJoinedWithItsWayBack() {
    FeedDay feed =
        new FeedDay().trip("a,R,1,X", "A 8:00, B 8:40").trip("b,R,1,X", "B 8:50, A 9:30");

    assertThat(feed.services()).hasSize(2);
  }

  @Test
  void aNightTrainCompetesWithTheTrainsOfTheMorning() {
    Scenario scenario =
        new FeedDay()
            .trip("n,R,1,", "A 21:00, C 30:30, D 32:00")
            .trip("m,R,2,", "C 6:35, D 8:05")
            .set(ImportField.MARKETS, "From,To,Customers\nCedar,Dogwood,100")
            .imported()
            .day()
            .scenario();

    List<Segment> leisure =
        scenario.forecast().segments().stream()
            .filter(each -> each.id().endsWith("leisure"))
            .toList();
    assertThat(leisure)
        .extracting(segment -> segment.id().split("/", -1)[1])
        .containsExactly("4", "5", "6", "7", "8");
    List<Demand.Option> atSix = ((Demand.Logit) leisure.get(2).demand()).options();
    assertThat(atSix).hasSize(4);
    assertThat(atSix.get(2).utility()).as("30:30 against 6:35").isEqualTo(atSix.get(0).utility());
  }

  @ParameterizedTest(name = "{0}, {1}, {2}, {3}: {4}")
  @CsvSource({
    "IC, '', 2, 101, IC",
    "'', ICE, 101, '', ICE",
    "'', Ash - Cedar, 2, EC 172 Comet, EC",
    "'', Ash - Cedar, 2, Os3101, Os",
    "Railjet, '', 2, '', Railjet",
    "001G, Ash - Cedar, 2, 101, Rail",
    "IC, '', 714, '', Bus",
    "G1, '', 6, '', Aerial lift",
    "T1, '', 1500, '', Taxi",
    "F, '', 7, '', Funicular",
    "M, '', 405, '', Monorail",
    "H, '', 1702, '', Other"
  })
  void theTrainTypeIsFoundWhereverTheFeedPutsIt(
      String shortName, String longName, String routeType, String number, String type) {
    FeedDay feed =
        new FeedDay()
            .file(
                "routes.txt",
                "route_id,route_short_name,route_long_name,route_type\n"
                    + String.join(",", "R", shortName, longName, routeType))
            .trip("a,R," + number + ",", ROUTE);

    assertThat(feed.imported().day().timetable().trips())
        .extracting(Trip::trainType)
        .containsExactly(type);
  }

  @ParameterizedTest
  @CsvSource({"IC, 200", "Rail, 200", "Bus, 500"})
  void seatsAreThoseOfTheTypeOrElseOfTheModeOrElseOfAllOthers(String type, int seats) {
    Scenario scenario =
        new FeedDay()
            .trip("a,R,1,", ROUTE)
            .set(ImportField.SEATS, "Train type,Cabin,Seats\n" + type + ",second,200\n,second,500")
            .imported()
            .day()
            .scenario();

    assertThat(scenario.network().legs().get(0).cabins().get(0).seats()).isEqualTo(seats);
  }

  @Test
  void theSlovakFeedsTrainThatIsListedFourTimesRunsOnce() {
    List<Trip> trips =
        TimetableFile.read(PublicData.file("timetables/zssk.zip"), LocalDate.of(2025, 8, 18))
            .timetable()
            .trips();

    assertThat(trips)
        .filteredOn(trip -> trip.name().startsWith("EC 172 "))
        .extracting(trip -> trip.calls().size())
        .containsExactly(28);
    assertThat(trips).extracting(Trip::trainType).doesNotContain("Rail");
  }
}
