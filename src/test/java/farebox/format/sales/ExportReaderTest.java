package farebox.format.sales;

import static farebox.format.sales.Exports.LATER;
import static farebox.format.sales.Exports.PARIS;
import static farebox.format.sales.Exports.file;
import static farebox.format.sales.Exports.files;
import static farebox.format.sales.Exports.lines;
import static farebox.format.sales.Exports.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import farebox.engine.history.Event;
import farebox.engine.history.Item;
import farebox.engine.history.LocalDays;
import farebox.engine.history.Offers;
import farebox.engine.history.SalesHistory;
import farebox.format.Samples;
import farebox.format.file.InputFile;
import farebox.format.table.ColumnMapping;
import farebox.format.table.Export;
import farebox.format.table.NamedColumns;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportReaderTest {

  private static final String PLAIN =
      "Booked at,Travel date,Service,From,To,Seats,Price\n2026-03-02 18:05,2026-03-20,7,Ash,Birch,2,12.5\n";
  private static final String SALE = "7 Ash-Birch 2026-03-20: 2 at 12.5, 2026-03-02T18:05";

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN,
        "PNR,Booking date,Date of journey,Train No.,Origin,Destination,Pax,Total fare,Passenger name\nX1,02/03/2026 18:05,20/03/2026,7,Ash,Birch,2,25.00,\"Doe, Jane\"",
        "Verkäufe März\n\nBuchungsdatum;Buchungszeit;Reisetag;Zug;Von;Nach;Anzahl;Betrag (EUR)\n02.03.2026;18:05;20.03.2026;7;Ash;Birch;2;25,00 €\nSumme;;;;;;2;25,00 €",
        "booked_at_utc\tdeparture\ttrip_id\tfrom_stop\tto_stop\tqty\tfare\tunit_price\n2026-03-02 17:05:00\t2026-03-19T23:30:00Z\t7\tAsh\tBirch\t2.0\tSaver\t12.50",
        "From,2026-03-01,To,2026-03-31\nDate,Travel date,Route,Departure,Arrival,Tickets,Fare\n3/2/2026 6:05 PM,3/20/2026,7,Ash,Birch,2,$12.50\nPrinted by the night job",
        "SALE_DATE|DEP_DT|SVC|ORIG|DEST|PAX|AMT|CXL_DATE\n20260302180500|20MAR26|7|Ash|Birch|2|25.000000|NULL",
        "Sale Date;Dep. Date;Coach No;Board Stop;Alight Stop;Pax;Net Amount\n02/03/2026 18:05;20/03/2026;7;Ash;Birch;2;25,00",
        "Sold on,Travel date,Coach No,Train Name,Start Point,End Point,Qty,Fare\n2026-03-02 18:05,2026-03-20,C,7,Ash,Birch,2,12.5",
        "Sold at,Travel date,Service,Departure,Departure station,Arrival,Arrival station,Seats,Price\n2026-03-02 18:05,2026-03-20,7,morning,Ash,noon,Birch,2,12.5",
        "Sold at,Travel date,Service,From,To,Seats,Price,Cancelled\n2026-03-02T12:05-05:00,2026-03-20T00:00:00Z,7,Ash,Birch,2,12.5,1900-01-01"
      })
  void readsTheSameSaleAsSeveralSystemsWriteIt(String export) throws IOException {
    assertThat(lines(read(export))).containsExactly(SALE);
    assertThat(lines(read(stored(file(export))))).as("once stored").containsExactly(SALE);
  }

  @Test
  void readsGzipAndNamesAFileThatIsCutShort() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var gzip = new GZIPOutputStream(bytes)) {
      gzip.write(PLAIN.getBytes(UTF_8));
    }
    InputFile whole = InputFile.of("sales.gz", bytes.toByteArray());
    InputFile cut = InputFile.of("sales.gz", Arrays.copyOf(bytes.toByteArray(), bytes.size() - 12));

    assertThat(lines(files(whole).read(null, LATER))).containsExactly(SALE);
    assertThatThrownBy(() -> files(cut).read(null, LATER))
        .hasMessageStartingWith("sales.gz: It is damaged or cut short.");
  }

  @Test
  void findsTheSheetOfSalesInAWorkbook() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var workbook = new Workbook(bytes, "Test", "1.0")) {
      workbook.newWorksheet("Read me").value(0, 0, "Synthetic");
      Worksheet sheet = workbook.newWorksheet("March");
      List<String> headings =
          List.of("Booked at", "Travel date", "Service", "From", "To", "Seats", "Price");
      IntStream.range(0, headings.size()).forEach(at -> sheet.value(2, at, headings.get(at)));
      sheet.value(3, 0, LocalDateTime.parse("2026-03-02T18:05"));
      sheet.value(3, 1, LocalDate.parse("2026-03-20"));
      sheet.range(3, 0, 3, 1).style().format("dd/mm/yyyy").set();
      sheet.value(3, 2, 7);
      sheet.value(3, 3, "Ash");
      sheet.value(3, 4, "Birch");
      sheet.value(3, 5, 2);
      sheet.value(3, 6, 12.5);
    }
    InputFile file = InputFile.of("sales.xlsx", bytes.toByteArray());

    assertThat(lines(files(file).read(null, LATER))).containsExactly(SALE);
    assertThat(ExportKind.SALES.open(file, NamedColumns.NONE).mapping().samples())
        .containsExactly(
            List.of("2026-03-02T18:05", "2026-03-20", "7", "Ash", "Birch", "2", "12.5"));
  }

  @Test
  void aColumnThatIsNotNeededIsNamedAndNeitherDecodedNorStored() throws IOException {
    String text = "Passenger,Travel date,Pax\nИванова,2026-03-20,2\nSmith,2026-03-21,1";
    InputFile file = InputFile.of("sales.csv", text.getBytes(Charset.forName("windows-1251")));

    assertThat(files(file).read(null, LATER).notes())
        .asString()
        .contains("left out: \"Passenger\"", "\"Pax\" as Seats");
    assertThat(stored(file).lines())
        .containsExactly("Travel date,Seats", "2026-03-20,2", "2026-03-21,1");
  }

  @Test
  void evidenceFarDownTheFileSettlesDatesAndNumbers() {
    String export =
        "Travel date;Amount\n" + "03/04/2026;1.250\n".repeat(5_000) + "13/04/2026;12,50\n";

    assertThat(lines(read(export)).get(0)).endsWith("2026-04-03: 1 at 1250");
  }

  @Test
  void headingsThatAreNotKnownAreListedAndCanBeNamed() {
    InputFile file = file("Report\nD1,N,Class\n2026-03-20,3,Y");
    var named = new NamedColumns(Map.of("travel date", "d1", "Seats", "N", "Cabin", ""));
    ColumnMapping mapping = ExportKind.SALES.open(file, named).mapping();

    assertThatThrownBy(() -> files(file).read(null, LATER))
        .hasMessageContainingAll("row 2", "\"D1\", \"N\", \"Class\"", "--column 'Travel date=");
    assertThat(mapping.headingOf(ExportColumns.TRAVEL_DATE)).hasValue("D1");
    assertThat(mapping.leftOut()).containsExactly("Class");
    assertThatThrownBy(() -> withNamed(file, "Travel dat", "D1"))
        .hasMessageContaining("mean \"Travel date\"");
    assertThatThrownBy(() -> withNamed(file, "Travel date", "D2"))
        .hasMessageContaining("no heading \"D2\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2026-03-02,2026-13-01,7,Ash,Birch,1,9|row 3, column B (Travel date): "2026-13-01" cannot be read
          2026-03-02,soon,7,Ash,Birch,1,9|row 3, column B (Travel date): "soon" is not a date
          2026-03-02,2026-03-20,7,Ash,Birch,1.5,9|column F (Seats): 1.5 is not a whole number
          2026-03-02,2026-03-20,7,Ash,Birch,1,free|column G (Price): "free" is not a number
          2026-03-02,2026-03-20,#N/A,Ash,Birch,1,9|column C (Service): The cell has no value
          2026-03-02,2026-03-20,7,Ash,Birch,1,9,50|row 3: The row has more values than there are headings
          2026-03-02,2026-03-20,7,Ash,Bi|row 3: The file ends in the middle of this row
          """)
  void aFaultyRowRefusesTheFile(String row, String message) {
    Export export = ExportKind.SALES.open(file(PLAIN + row), NamedColumns.NONE);

    assertThat(
            Samples.faultsOf(() -> new ExportReader(null, PARIS).check(ExportKind.SALES, export)))
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void aFileFullOfFaultsIsGivenUpEarly() {
    assertThat(Samples.faultsOf(() -> read(PLAIN + "x,2026-03-20,7,Ash,Birch,1,9\n".repeat(500))))
        .hasSize(20);
  }

  @Test
  void readsOffersAndEventsBesideTheSales() {
    InputFile sales = file("Travel date,Service\n02/03/2026,N7\n20/03/2026,N7");
    InputFile offers =
        file(
            """
            Seen at,Travel date,Service,Fare
            2026-03-01 06:00,2026-03-20,n7,9.5
            2026-03-02 06:00,2026-03-20,N7,
            2026-03-03 06:00,2026-03-20,N7,Sold out
            2027-03-03 06:00,2027-03-20,N7,9.5""");
    InputFile events =
        file(
            """
            Date,Until,Event,Service,Factor,Exclude
            03/04/2026,06/04/2026,Easter,,,
            01/05/2027,,EASTER,n7,120%,yes""");

    SalesExport export =
        new SalesFiles(List.of(sales), List.of(offers), List.of(events), NamedColumns.NONE, PARIS)
            .read(null, LATER);

    SalesHistory history = export.history();
    assertThat(history.items()).hasSize(1);
    assertThat(IntStream.range(0, history.offers().size()).mapToDouble(history.offers()::price))
        .containsExactly(9.5, Offers.CLOSED, Offers.CLOSED);
    assertThat(history.events())
        .containsExactly(
            new Event("Easter", day("2026-04-03"), day("2026-04-06"), null, null, false),
            new Event("Easter", day("2027-05-01"), day("2027-05-01"), "N7", 1.2, true));
    assertThat(export.notes()).asString().contains("\"03/04/2026\" was read as 2026-04-03");
  }

  private static int day(String date) {
    return LocalDays.day(LocalDate.parse(date));
  }

  private static void withNamed(InputFile file, String title, String heading) {
    var named = new NamedColumns(Map.of(title, heading));
    new SalesFiles(List.of(file), List.of(), List.of(), named, PARIS).read(null, LATER);
  }

  private static String stored(InputFile file) {
    byte[] packed =
        new ExportReader(null, PARIS)
            .neededColumns(ExportKind.SALES, ExportKind.SALES.open(file, NamedColumns.NONE));
    return new String(InputFile.of("stored", packed).bytes(), UTF_8);
  }

  @Test
  void withoutANetworkANameKeepsItsFirstSpelling() {
    SalesExport export =
        Exports.read(
            """
            Travel date,Service,From,To
            2026-03-20,1.11,St Ives,Ash
            2026-03-20,1.11,ST. IVES,Ash.
            2026-03-20,1.11,St-Ives,Ａｓｈ
            2026-03-20,11.1,St Ives,Ash
            """);

    assertThat(export.history().items())
        .containsExactly(Item.of("1.11", "St Ives", "Ash"), Item.of("11.1", "St Ives", "Ash"));
  }
}
