package farebox.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.model.Fault;
import farebox.format.Samples;
import farebox.format.document.Node;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {

  private static final Column NAME = Column.required("Name", Column.Kind.TEXT);
  private static final Column FARE = Column.optional("Fare", Column.Kind.NUMBER);

  private static final Column SEATS = Column.optional("Seats", Column.Kind.WHOLE);

  private final TableFindings findings = new TableFindings();

  @ParameterizedTest(name = "{1} is {2}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          NUMBER|12,5|12.5
          NUMBER|0,125|0.125
          NUMBER|1.234,5|1234.5
          NUMBER|1,234.5|1234.5
          NUMBER|1.234.567|1234567.0
          NUMBER|1,00,000|100000.0
          NUMBER|1 234,5|1234.5
          NUMBER|1\u202f234|1234.0
          NUMBER|1 234,567|1234.567
          NUMBER|1’234.50|1234.5
          NUMBER|€ 9,99|9.99
          NUMBER|9,99\u00a0€|9.99
          NUMBER|-$5.50|-5.5
          NUMBER|CHF 12.-|12.0
          NUMBER|(5.5)|-5.5
          NUMBER|−0.5|-0.5
          NUMBER|0.5-|-0.5
          TEXT|Zu\u0308rich\u00a0HB|Zürich HB
          NUMBER|1,025E-03|0.001025
          NUMBER|１２|12.0
          WHOLE|1.200|1200.0
          SHARE|33,3 %|0.333
          SHARE|1,000|1.0
          TIME|08:05:00|8:05
          TIME|6:05 PM|18:05
          TIME|12:10 a.m.|0:10
          TIME|18h05|18:05
          TIME|18.05|18:05
          TIME|110:29|110:29
          TIME|0,753472222|18:05
          TIME|1.006944444|24:10
          FLAG|WAHR|true
          TEXT|="007"|007
          TEXT|'s-Hertogenbosch|'s-Hertogenbosch
          """)
  void readsWhatPeopleType(Column.Kind kind, String typed, String meant) {
    Column column = Column.required("Value", kind);

    Node node = rows("Name;Value\nx;" + typed, NAME, column).get(0).get(column);

    assertThat(findings.faults()).isEmpty();
    assertThat(node).extracting("value").asString().isEqualTo(meant);
  }

  @ParameterizedTest(name = "{1}: {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NUMBER|1,234|could be a decimal or 1234
          NUMBER|1.234|could be a decimal or 1234
          NUMBER|10%|percentage
          NUMBER|1.2.3|not a number
          NUMBER|12 5|not a number
          NUMBER|1€5|not a number
          NUMBER|ICE 5|not a number
          NUMBER|NaN|not a number
          TIME|18.75|not a time
          TIME|18:05:30|not a time
          FLAG|maybe|neither yes nor no
          """)
  void namesWhatIsAmbiguousOrWrong(Column.Kind kind, String typed, String words) {
    Column column = Column.required("Value", kind);

    Node node = rows("Name;Value\nx;" + typed, NAME, column).get(0).get(column);

    assertThat(node).isInstanceOf(Node.Unreadable.class);
    assertThat(faults())
        .singleElement()
        .asString()
        .startsWith("t.csv, row 2, column B (Value)")
        .contains(words);
  }

  @Test
  void otherNumbersSettleAnAmbiguousOne() {
    assertThat(fares("Name;Fare\na;1,234\nb;2,5")).containsExactly(1.234, 2.5);
    assertThat(fares("Name;Fare\na;1,234\nb;2.5")).containsExactly(1234.0, 2.5);
    assertThat(fares("Name,Fare\na,1.234")).containsExactly(1.234);
    assertThat(findings.warnings()).isEmpty();
    assertThat(fares("Name,Fare\na,\"1,234\"")).containsExactly(1234.0);
    assertThat(findings.warnings()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Fares, spring\r\n\r\n FARE ;name;\r\n;;\r\n2,5;a;\r\n\r\n",
        "sep=;\nName;Fare\na;2,5",
        "```csv\nName,Fare\na,2.5\n```\n",
        "Name\tFare\ra\t2.5\rName\tFare\r",
        "\"Name\", \"Fare\"\n\"a;b;c\", 2.5"
      })
  void findsTheHeaderAndTheSeparator(String csv) {
    assertThat(fares(csv)).containsExactly(2.5);
    assertThat(faults()).isEmpty();
  }

  @Test
  void aWholeNumberWithThreeZerosIsNeverReadInSilence() {
    assertThat(seats("Name,Seats\na,1.000\nb,1.200")).containsExactly(1000.0, 1200.0);
    assertThat(seats("Name;Seats;Fare\na;1.000;2,5")).containsExactly(1000.0);
    assertThat(findings.warnings()).isEmpty();

    assertThat(seats("Name,Seats,Fare\na,1.000,2.5\nb,40.000,3")).containsExactly(1.0, 40.0);
    assertThat(findings.warnings()).singleElement().asString().contains("\"1.000\" was read as 1,");
    assertThat(faults()).isEmpty();

    rows("Name,Seats\na,1.000\nb,800", NAME, SEATS).get(0).get(SEATS);
    assertThat(faults()).singleElement().asString().contains("could be a decimal or 1000");
    assertThat(TypedNumber.whole("1.000")).hasValue(1000);
  }

  @Test
  void aFormulasErrorIsAFaultInCsvToo() {
    rows("Name,Fare\n#N/A,1\n#BEZUG!,1\n#1,1", NAME, FARE).forEach(row -> row.get(NAME));
    assertThat(faults()).hasSize(2).allMatch(fault -> fault.contains("has no value"));

    Table named = Table.of("T", List.of("#REF!")).text("Name", name -> name).build();
    assertThat(table(new String(Csv.write(named), UTF_8)).rows()).isEqualTo(named.rows());
  }

  private List<Double> seats(String csv) {
    return rows(csv, NAME, SEATS, FARE).stream()
        .map(row -> ((Node.Numeric) row.get(SEATS)).value().doubleValue())
        .toList();
  }

  @Test
  void dropsNoColumnInSilence() {
    rows("Name,Frae,name\na,2,a,5", NAME, FARE);

    assertThat(faults())
        .hasSize(3)
        .anyMatch(fault -> fault.contains("column C (name): The table has this column twice"))
        .anyMatch(fault -> fault.contains("column B (Frae)") && fault.contains("mean \"Fare\""))
        .anyMatch(fault -> fault.contains("row 2, column D: \"5\" stands in a column without"));
  }

  @Test
  void namesAColumnOfTheUsersOwnAndARowOfTotals() {
    assertThat(fares("Name,Remarks,Fare\na,cheap,2\nTotal,,2")).containsExactly(2.0, 2.0);
    assertThat(faults()).isEmpty();
    assertThat(findings.warnings())
        .extracting(warning -> warning.address().toString())
        .containsExactly("t.csv, row 1, column B (Remarks)", "t.csv, row 3, column A (Name)");
  }

  @Test
  void aNumberedSeriesMayNotSkipANumber() {
    rows("Name,Fare 1,Fare 3\na,2,3", NAME, FARE.repeated(Column.Repeats.BY_NUMBER));

    assertThat(faults()).singleElement().asString().contains("\"Fare 2\" is missing");
  }

  @Test
  void listsTheColumnsThatTheUserNamed() {
    assertThat(TableReader.otherHeadings(table("time,NAME,cost\n1,a,2"), List.of(NAME)))
        .containsExactly("time", "cost");
  }

  @Test
  void anUnclosedQuoteNamesItsRow() {
    assertThat(Samples.faultsOf(() -> table("Name,Fare\na,1\n\"b,2\nc,3")))
        .extracting(Fault::place)
        .containsExactly("t.csv, row 3");
  }

  private List<Double> fares(String csv) {
    return rows(csv, NAME, FARE).stream()
        .map(row -> ((Node.Numeric) row.get(FARE)).value().doubleValue())
        .toList();
  }

  private List<Row> rows(String csv, Column... columns) {
    return TableReader.rows(table(csv), List.of(columns), findings);
  }

  private static Table table(String csv) {
    return TableFiles.read("t.csv", csv.getBytes(UTF_8)).all().get(0);
  }

  private List<String> faults() {
    return findings.faults().stream().map(fault -> fault.toFault().toString()).toList();
  }
}
