package farebox.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import farebox.format.Samples;
import farebox.format.ScenarioFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class WorkbookTest {

  private static final String STRICT = "http://purl.oclc.org/ooxml";

  @Test
  void aFormulasErrorIsNoText() {
    Table bookings = TableFiles.read(fixture("formula-error")).all().get(0);

    assertThat(bookings.cell(1, 0)).isEqualTo(new Cell.Broken("#N/A"));
    assertThat(Samples.faultsOf(() -> ScenarioFiles.read(fixture("scenario-ref-error"))))
        .singleElement()
        .asString()
        .contains("only \"#REF!\"");
  }

  @Test
  void aFormulaThatWasNeverCalculatedIsNotZero() throws IOException {
    assertThat(TableFiles.read(fixture("uncomputed-formula")).all().get(0).cell(1, 3))
        .isEqualTo(new Cell.Broken("=5.99*1.1"));
    assertThat(rows("<row><c><f>1-1</f><v>0</v></c><c t='str'><f>A9</f><v></v></c></row>", ""))
        .as("in a workbook that was calculated")
        .containsExactly(List.of(Cell.of(0), Cell.blank()));
  }

  @Test
  void bothDateSystemsGiveTheSameDates() {
    assertThat(writtenOut("history-1904")).isEqualTo(writtenOut("history-1900"));
  }

  @Test
  void aHiddenSheetIsPassedOverUnlessItIsAskedFor() {
    Tables tables = TableFiles.read(fixture("hidden-sheet"));

    assertThat(tables.all()).extracting(Table::name).containsExactly("B");
    assertThat(new TableInput(tables).table("Lists").name()).isEqualTo("Lists");
  }

  @Test
  void readsTheStrictFormsDatesAndRichText() throws IOException {
    String row =
        """
        <row r='1'><c r='A1' t='d'><v>2026-03-02T18:00:00Z</v></c><c r='B1' t='d'><v>06:00:00</v></c>
        <c r='D1' t='inlineStr'><is><r><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh></is></c></row>""";

    assertThat(rows(row, ""))
        .containsExactly(
            List.of(new Cell.Moment(46083.75), new Cell.Moment(0.25), Cell.blank(), Cell.of("東京")));
  }

  @Test
  void aMergedCellHoldsItsValueInEveryRow() throws IOException {
    String cells = "<row><c t='str'><v>IC 1</v></c><c/><c><v>5</v></c></row><row/>";
    String merged = "<mergeCells><mergeCell ref='A1:B2'/><mergeCell ref='C1:D1'/></mergeCells>";

    assertThat(rows(cells, merged))
        .containsExactly(
            List.of(Cell.of("IC 1"), Cell.blank(), Cell.of(5), Cell.of(5)),
            List.of(Cell.of("IC 1")));
  }

  @Test
  void aDamagedSheetIsAFault() throws IOException {
    for (String cells : List.of("<row><c t='s'><v>7</v></c></row>", "<row r='x'/>", "<row><c>")) {
      byte[] workbook = strict(cells, "");
      assertThat(Samples.faultsOf(() -> TableFiles.read("t.xlsx", workbook)))
          .asString()
          .contains("damaged");
    }
  }

  private static Path fixture(String name) {
    return Path.of("src/test/resources/format/workbooks", name + ".xlsx");
  }

  private static List<String> writtenOut(String name) {
    return TableFiles.read(fixture(name)).all().stream()
        .flatMap(table -> table.rows().stream())
        .flatMap(List::stream)
        .map(cell -> cell instanceof Cell.Moment moment ? Stamp.of(moment).toString() : cell.text())
        .toList();
  }

  private static List<List<Cell>> rows(String cells, String after) throws IOException {
    return TableFiles.read("t.xlsx", strict(cells, after)).all().get(0).rows();
  }

  /** The smallest workbook in Strict Office Open XML. */
  private static byte[] strict(String cells, String after) throws IOException {
    String main =
        " xmlns='%s/spreadsheetml/main' xmlns:r='%<s/officeDocument/relationships'>"
            .formatted(STRICT);
    String relation =
        "<Relationships><Relationship Id='a' Type='"
            + STRICT
            + "/%s' Target='%s'/></Relationships>";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types/>",
            "_rels/.rels",
            relation.formatted("officeDocument", "/xl/book.xml"),
            "xl/book.xml",
            "<workbook" + main + "<sheets><sheet name='T' r:id='a'/></sheets></workbook>",
            "xl/_rels/book.xml.rels",
            relation.formatted("worksheet", "../xl/one.xml"),
            "xl/one.xml",
            "<worksheet" + main + "<sheetData>" + cells + "</sheetData>" + after + "</worksheet>");
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
