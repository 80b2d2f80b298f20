package farebox.format.booking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.Sketch;
import farebox.engine.model.Fault;
import farebox.format.Samples;
import farebox.format.file.FileBytes;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderReaderTest {

  private static final String PRODUCT = "1-2";
  private static final TravelDateCheck DATE =
      new TravelDateCheck(LocalDate.parse("2031-05-17"), LocalDate.parse("2031-05-10"));
  private static final OrderReader READER =
      new OrderReader(
          new Sketch()
              .bus("N", 40)
              .product(PRODUCT, Sketch.fares(5.99), "N1")
              .segment(Sketch.logit(0.1, Sketch.option(PRODUCT, 1)), 1)
              .indexed()
              .supply());

  @Test
  void eachReferenceThatIsAnErrorIsAFault() {
    assertThat(faults(workbook("formula-error")))
        .extracting(Fault::place)
        .containsExactly(
            "Sheet1, row 2, column A (reference)",
            "Sheet1, row 3, column A (reference)",
            "Sheet1, row 4, column A (reference)");
  }

  @Test
  void anUncalculatedPriceIsNotBookedAtZero() {
    assertThat(faults(workbook("uncomputed-formula")))
        .singleElement()
        .asString()
        .contains("column D (price)", "Open the workbook in a spreadsheet");
  }

  @Test
  void aHiddenSheetIsNoSecondTable() {
    assertThat(READER.table("b.xlsx", workbook("hidden-sheet"), DATE).lines()).hasSize(1);
  }

  @Test
  void aReferenceThatASpreadsheetRoundedIsAFault() {
    String csv = "reference,product,seats,price\n1.23457E+11," + PRODUCT + ",1,5.99";

    assertThat(faults(csv.getBytes(UTF_8))).singleElement().asString().contains("rounded");
  }

  @ParameterizedTest
  @CsvSource({"Travel date, 2031-05-09", "Departure, 18.05.2031 08:30", "Date, 2031-05-18"})
  void aRowForAnotherDateRefusesTheFile(String heading, String cell) {
    assertThat(faults(dated(heading, cell)))
        .singleElement()
        .asString()
        .contains("row 2", "is on 2031-05-17", "1 row for other dates");
  }

  @ParameterizedTest
  @CsvSource({
    "Travel date, 2031-05-17T08:30",
    "Date, 2031-05-09",
    "Date, 17.05.2031",
    "Departure, Ash"
  })
  void itsOwnDateOrWhatMayBeNoTravelDateIsTaken(String heading, String cell) {
    assertThat(READER.table("b.csv", dated(heading, cell), DATE).lines()).hasSize(1);
  }

  @Test
  void anIdNeedNotBeExactWhereOnlyOneProductFits() {
    Sketch line = new Sketch().bus("N", 40);
    Stream.of("Ash–Birch", "1-23", "12-3").forEach(id -> line.product(id, Sketch.fares(5), "N1"));
    var reader =
        new OrderReader(
            line.segment(Sketch.logit(0.1, Sketch.option("1-23", 1)), 1).indexed().supply());
    Function<String, Order> read =
        id ->
            reader.json(
                "{\"reference\": \"K\", \"product\": \"%s\", \"seats\": 1, \"price\": 5}"
                    .formatted(id)
                    .getBytes(UTF_8));

    assertThat(read.apply("ash - BIRCH").product()).isEqualTo("Ash–Birch");
    assertThat(read.apply("12-3").product()).isEqualTo("12-3");
    assertThat(Samples.faultsOf(() -> read.apply("1 23")))
        .singleElement()
        .asString()
        .contains("exactly", "1-23", "12-3");
  }

  private static byte[] dated(String heading, String cell) {
    return "reference,product,seats,price,%s\nK,1-2,1,5.99,%s"
        .formatted(heading, cell)
        .getBytes(UTF_8);
  }

  private static byte[] workbook(String name) {
    return FileBytes.read(Path.of("src/test/resources/format/workbooks", name + ".xlsx"));
  }

  private static List<Fault> faults(byte[] file) {
    return Samples.faultsOf(() -> READER.table("bookings", file, DATE));
  }
}
