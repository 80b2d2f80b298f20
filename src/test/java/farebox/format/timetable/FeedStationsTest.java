package farebox.format.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import farebox.engine.validation.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which stops of a feed are one station, and which changes it allows. */
class FeedStationsTest {
  private static FeedDay changeOfSixMinutes(String arrivesAt, String leavesFrom) {
    return new FeedDay()
        .stops(
            "B1,Birch 1,50.6,8,B",
            "B2,Birch 2,50.6,8,B",
            "L,Birch Low Level,50.6001,8.0001",
            "F,Birch Ferry,50.61,8")
        .trip("a,R,1,", "A 8:00, " + arrivesAt + " 8:40")
        .trip("b,BUS,2,", leavesFrom + " 8:46, C 9:35");
  }

  @ParameterizedTest(name = "{0} to {1} under {2}: {3}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          B1 | B2 | ''                       | 1
          B1 | B2 | B,B,2,1200               | 0
          B1 | B2 | B,B,2,360                | 1
          B1 | B2 | B,B,2,361                | 0
          B1 | B2 | B,B,3                    | 0
          B1 | B2 | B2,B1,3                  | 1
          B1 | B2 | B,B,2,1200;B1,B2,2,120   | 1
          B1 | B2 | B,B,2,1200;B,B,1,,a,b    | 1
          B1 | B2 | B,B,2,1200;B,B,1,,b,a    | 0
          B1 | B2 | B,B,3,,,,R,BUS           | 0
          B1 | B2 | B,B,3,,,,BUS,R           | 1
          B1 | B2 | B,B,3,,,,R,BUS;B,B,0,,a  | 1
          B1 | L  | ''                       | 0
          B1 | L  | B,L,2,300                | 1
          B1 | L  | L,B,2,300                | 0
          B1 | L  | B2,L,2,300               | 0
          B1 | L  | B,L,                     | 1
          B1 | F  | B,F,0                    | 0
          """)
  void theMostSpecificRuleDecidesAChange(String from, String to, String rules, int itineraries) {
    FeedDay feed = changeOfSixMinutes(from, to).transfers(rules.split(";", -1));

    assertThat(feed.changes("Ash – Cedar")).hasSize(itineraries);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"B,B,1 | 1", "B,B,2,60 | 0"})
  void onlyATimedTransferMayBeShorterThanTheShortestChange(String rule, int itineraries) {
    FeedDay feed =
        changeOfSixMinutes("B", "B").transfers(rule).set(ImportField.SHORTEST_CHANGE, "10");

    assertThat(feed.changes("Ash – Cedar")).hasSize(itineraries);
  }

  @Test
  void aWalkBetweenStationsBecomesAProduct() {
    FeedDay feed = changeOfSixMinutes("B", "L").transfers("B,L,2,300");

    assertThat(feed.imported().day().scenario().network().products())
        .anyMatch(product -> product.id().equals("Ash – Cedar 8:00 second"));
    assertThat(feed.warnings()).isEmpty();
    assertThat(Validation.of(feed.imported().day().scenario()).warnings()).isEmpty();
  }

  @Test
  void adjacentStationsWithoutAChangeAreNamed() {
    assertThat(changeOfSixMinutes("B", "L").warnings())
        .singleElement()
        .asString()
        .contains("Birch / Birch Low Level");
  }

  @Test
  void brokenTransfersAreWarnedOfAndTheFeedImports() {
    assertThat(changeOfSixMinutes("B", "B").transfers("B,B,9", "B,X,2,60", ",,4,,a").warnings())
        .hasSize(3);
    assertThat(changeOfSixMinutes("B", "B").file("transfers.txt", "from,to\nB,B").warnings())
        .containsExactly("It has no header row. The file was left out.");
  }

  @Test
  void stopsOfOneNameCloseTogetherAreOneStation() {
    FeedDay feed = changeOfSixMinutes("B", "B3").stops("B3,BIRCH,50.6001,8.0001");

    assertThat(feed.imported().day().timetable().stations())
        .containsExactly("Ash", "Birch", "Cedar");
    assertThat(feed.changes("Ash – Cedar")).containsExactly(1);
    assertThat(feed.warnings()).isEmpty();
  }

  @Test
  void callsAtTwoPlatformsOfAStationAreOneCall() {
    FeedDay feed =
        new FeedDay()
            .stops("A1,Ash 1,50,8,A", "A2,Ash 2,50,8,A")
            .trip("a,R,1,", "A2 7:55, A1 8:00, B 9:00");

    assertThat(feed.services()).containsExactly("Ash 7:55 8:00, Birch 9:00");
  }

  private static FeedDay twoNewtowns(String one, String other) {
    return new FeedDay()
        .stops(one, other)
        .trip("a,R,1,", "A 8:00, " + one.substring(0, one.indexOf(',')) + " 9:00")
        .trip("b,R,2,", "D 8:00, " + other.substring(0, other.indexOf(',')) + " 9:00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,Newtown,50.1,8,,NTN | 2,Newtown,52,8,,NWT | NTN      | NWT",
        "NTN,Newtown,50.1,8    | NWT,Newtown,52,8    | NTN      | NWT",
        "1,Newtown,50.1,8      | 2,Newtown,52,8      | near Ash | near Dogwood",
        "1,Newtown,50.1,8      | 2,Newtown,50.2,8    | 1        | 2"
      })
  void stationsOfOneNameAreToldApart(String one, String other, String first, String second) {
    FeedDay feed = twoNewtowns(one, other);
    String[] names = {"Newtown (" + first + ")", "Newtown (" + second + ")"};

    assertThat(feed.imported().day().timetable().stations()).contains(names);
    assertThat(feed.warnings()).singleElement().asString().contains(names);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "STATIONS | Ash/newtown",
        "EXCLUDED | From,To/Ash,Newtown",
        "MARKETS | From,To,Customers/Ash,Newtown,10"
      })
  void aNameThatTwoStationsShareIsRefusedWithBoth(ImportField field, String text) {
    FeedDay feed =
        twoNewtowns("1,Newtown,50.1,8", "2,Newtown,52,8").set(field, text.replace('/', '\n'));

    assertThatThrownBy(feed::imported)
        .hasMessageContainingAll("Newtown (near Ash)", "Newtown (near Dogwood)");
  }

  @Test
  void coordinatesThatNoTrainCouldReachAreNotUsed() {
    FeedDay feed =
        new FeedDay().stops("X,Yew,5.1,8").trip("a,R,1,", "A 8:00, B 8:40, X 9:00, C 9:20");

    assertThat(feed.imported().day().timetable().trips().get(0).calls().get(3).km())
        .as("1.2 degrees of latitude")
        .isCloseTo(133.4, within(0.1));
    assertThat(feed.warnings()).singleElement().asString().startsWith("\"Yew\" has coordinates");
  }
}
