package farebox.format.sales;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import farebox.engine.Sketch;
import farebox.engine.model.ClockTime;
import farebox.engine.model.Leg;
import farebox.engine.model.Network;
import farebox.engine.model.PriceRules;
import farebox.engine.model.Product;
import farebox.engine.model.Route;
import farebox.engine.model.Service;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkItemsTest {

  private static final String HEADER =
      "Travel date,Service,From,To,Class,Product,Departure time,Price\n";

  private static final Network NETWORK =
      new Network(
          Stream.of("IC 7", "IC 9", "12", "1-2").map(id -> new Service(id, null)).toList(),
          List.of(
              leg("a", "IC 7", "Zürich HB", "St. Gallen", 8),
              leg("b", "IC 9", "Zürich HB", "St. Gallen", 10),
              leg("c", "12", "St. Gallen", "Chur", 11),
              leg("d", "1-2", "St. Gallen", "Chur", 12)),
          List.of(
              product("7 second", "standard", 20, "a"),
              product("7 first", "first", 40, "a"),
              product("9 second", "standard", 20, "b"),
              product("through", "standard", 30, "a", "c"),
              product("12 saver", "standard", 5, "c"),
              product("12 flex", "standard", 9, "c"),
              product("late", "standard", 5, "d")),
          PriceRules.NONE);

  @ParameterizedTest(name = "{0} is {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          IC 9,Zürich HB,St. Gallen,,,,|9 second
          ic-009,ZURICH-HB,st gallen,Saver,Adult,,|9 second
          9.0,Zürich HB,St. Gallen,,,,|9 second
          IC 7,Zürich HB,St. Gallen,1st class,,,|7 first
          IC 7,Zürich HB,St. Gallen,2,,,|7 second
          IC 7,Zürich HB,St. Gallen,,,,40|7 first
          IC 7,Zürich HB,St. Gallen,,,,33|SEVERAL_PRODUCTS
          ,Zürich HB,St. Gallen,Economy,,10:00,|9 second
          IC 7 + 12,Zürich HB,Chur,,,,|through
          IC7/12,Zürich HB,Chur,,,,|through
          IC 7,Zürich HB,Chur,,,,|through
          12,St. Gallen,Chur,,12 FLEX,,5|12 flex
          1-2,St. Gallen,Chur,,,,|late
          ,,,,Through,,|through
          ,,,,Adult,,|UNKNOWN_PRODUCT
          RE 9,Zürich HB,St. Gallen,,,,|UNKNOWN_SERVICE
          IC 9,Basel,St. Gallen,,,,|UNKNOWN_STOP
          IC 9,St. Gallen,Zürich HB,,,,|UNKNOWN_JOURNEY
          IC 9 + 12,Zürich HB,Chur,,,,|UNKNOWN_JOURNEY
          IC 9,Zürich HB,St. Gallen,First,,,|UNKNOWN_CABIN
          IC 9,Zürich HB,St. Gallen,Sleeper,,,|UNKNOWN_CABIN
          ,Zürich HB,St. Gallen,,,9:00,20|UNKNOWN_SERVICE
          ,Zürich HB,St. Gallen,,,10:05,|9 second
          """)
  void matchesLooselyWhereOnlyOneProductFits(String row, String expected) {
    SalesExport export = read(HEADER + "2026-03-20," + row);

    assertThat(
            Stream.concat(
                export.history().items().stream()
                    .map(item -> NETWORK.products().get(item.productIndex()).id()),
                export.rowNotes().stream()
                    .map(RowNotes.Note::cause)
                    .filter(RowNotes.Cause::isUnmatched)
                    .map(Enum::name)))
        .containsExactly(expected);
  }

  @Test
  void unmatchedRowsAreCountedByCauseWithDifferentExamples() {
    String rows = "2026-03-20,RE 1\n".repeat(1_200) + "2026-03-20,RE 2\n2026-03-20,IC 9\n";

    assertThat(read("Travel date,Service\n" + rows).notes())
        .singleElement()
        .asString()
        .contains("no such service: 1,201 rows, such as \"RE 1\" in row 2; \"RE 2\" in row 1202.");
  }

  @Test
  void aFileMustSayWhatWasSold() {
    assertThatThrownBy(() -> read("Travel date,Rel\n2026-03-20,X"))
        .hasMessageContainingAll("No column says what was sold", "\"Rel\"");
  }

  private static SalesExport read(String text) {
    return Exports.files(Exports.file(text)).read(NETWORK, Exports.LATER);
  }

  private static Leg leg(String id, String service, String from, String to, int hour) {
    return new Leg(id, service, from, to, new ClockTime(60 * hour), null, null, List.of());
  }

  private static Product product(String id, String cabin, double fare, String... legs) {
    return new Product(id, cabin, new Route.Reserved(List.of(legs)), Sketch.fares(fare));
  }
}
