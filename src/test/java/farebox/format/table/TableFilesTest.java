package farebox.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import farebox.format.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class TableFilesTest {

  @Test
  void noTextRunsAsAFormulaAndNumbersStayNumbers() {
    Table table =
        Table.of("T", List.of("=1+1", "+1", "-x", "@x", "\t=1"))
            .text("Text", text -> text)
            .number("Number", text -> -2.5)
            .build();

    assertThat(new String(Csv.write(table), UTF_8).lines().skip(1))
        .containsExactly("'=1+1,-2.5", "'+1,-2.5", "'-x,-2.5", "'@x,-2.5", "'\t=1,-2.5");
    assertThat(TableFiles.read("t.xlsx", Excel.write(List.of(table))).all().get(0).rows())
        .isEqualTo(table.rows());
  }

  @Test
  void severalTablesMakeOneRectangle() {
    Table first = Table.of("A", List.of(1)).number("x", n -> n).number("y", n -> 2).build();
    Table second = Table.of("B", List.of(3)).number("y", n -> n).number("z", n -> 4).build();

    assertThat(new String(Csv.writeAsOne(List.of(first, second)), UTF_8).lines())
        .containsExactly("Table,x,y,z", "A,1,2,", "B,,3,4");
  }

  @Test
  void tellsAWorkbooksTimesFromItsNumbers() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("T");
      List<String> formats =
          List.of("h:mm", "[h]:mm", "0%", "#,##0.00 \"days\"", "[$CHF-807] 0.00;[Red]0.00");
      for (int column = 0; column < formats.size(); column++) {
        sheet.value(2, column, 0.75);
        sheet.style(2, column).format(formats.get(column)).set();
      }
      sheet.formula(2, formats.size(), "A3+1");
    }
    Cell time = new Cell.Moment(0.75);
    Cell number = Cell.of(0.75);
    Cell share = new Cell.Numeric(0.75, true);

    assertThat(TableFiles.read("t.xlsx", bytes.toByteArray()).all().get(0).rows().get(2))
        .containsExactly(time, time, share, number, number, new Cell.Broken("=A3+1"));
  }

  @Test
  void skipsWhatAMacAddsToAZip() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name :
          List.of("line/Line - Legs.CSV", "__MACOSX/line/._Legs.csv", "line/.DS_Store")) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write('x');
      }
    }

    assertThat(TableFiles.read("line.zip", bytes.toByteArray()).all())
        .extracting(Table::title)
        .containsExactly("Legs");
  }

  @Test
  void refusesAZipThatWouldUnpackBeyondTheLimit() {
    byte[] zip = Csv.zip(List.of(Table.of("T", List.of("x")).text("Text", text -> text).build()));
    int directory = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    int highByteOfUnpackedSize = directory + 27;
    zip[highByteOfUnpackedSize] = 0x7F;

    assertThat(Samples.faultsOf(() -> TableFiles.read("t.zip", zip)))
        .asString()
        .contains("512 MB, unpacked");
  }

  @Test
  void namesAWorkbookThatItCannotRead() {
    byte[] whole =
        Excel.write(List.of(Table.of("T", List.of("x")).text("Text", text -> text).build()));
    byte[] old = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    assertThat(Samples.faultsOf(() -> TableFiles.read("t.xlsx", Arrays.copyOf(whole, 500))))
        .asString()
        .contains("cut short");
    assertThat(Samples.faultsOf(() -> TableFiles.read("t.xls", old)))
        .asString()
        .contains("as .xlsx");
  }
}
