package farebox.format.booking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.Sketch;
import farebox.engine.model.Fault;
import farebox.format.Samples;
import farebox.format.file.FileBytes;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class OrderReaderTest {

  private static final String PRODUCT = "1-2";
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
    assertThat(READER.table("b.xlsx", workbook("hidden-sheet")).lines()).hasSize(1);
  }

  @Test
  void aReferenceThatASpreadsheetRoundedIsAFault() {
    String csv = "reference,product,seats,price\n1.23457E+11," + PRODUCT + ",1,5.99";

    assertThat(faults(csv.getBytes(UTF_8))).singleElement().asString().contains("rounded");
  }

  private static byte[] workbook(String name) {
    return FileBytes.read(Path.of("src/test/resources/format/workbooks", name + ".xlsx"));
  }

  private static List<Fault> faults(byte[] file) {
    return Samples.faultsOf(() -> READER.table("bookings", file));
  }
}
