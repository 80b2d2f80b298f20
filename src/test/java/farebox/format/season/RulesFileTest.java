package farebox.format.season;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import farebox.engine.forecast.SyntheticOperator;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Network;
import farebox.engine.season.FareRule;
import farebox.engine.season.FareRule.Action;
import farebox.engine.season.Journeys;
import farebox.engine.season.TravelDates;
import farebox.format.file.InputFile;
import farebox.format.table.Csv;
import farebox.format.table.Excel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesFileTest {

  private static final Network NETWORK = new SyntheticOperator().line().network();

  private static final FareRule JULY =
      new FareRule(
          new TravelDates(
              LocalDate.of(2026, 7, 1),
              LocalDate.of(2026, 7, 31),
              Set.of(DayOfWeek.FRIDAY, DayOfWeek.SUNDAY)),
          new Journeys("S1", "Stop A", "Stop C", "standard", null),
          7,
          0.8,
          Action.PERCENT,
          12.5,
          "=Festival, \"as agreed\"");

  private static List<FareRule> read(byte[] file) {
    return RulesFile.read(InputFile.of("rules.csv", file), NETWORK).rules();
  }

  private static List<FareRule> read(String text) {
    return read(text.getBytes(UTF_8));
  }

  @Test
  void whatIsWrittenIsReadBack() {
    List<FareRule> rules =
        List.of(
            JULY,
            FareRule.of(TravelDates.ALL, Journeys.ofProduct("S2 AB"), Action.CLOSE, 0),
            FareRule.of(TravelDates.ALL, Journeys.ALL, Action.PERCENT, -0.5),
            FareRule.of(TravelDates.ALL, Journeys.ALL, Action.STEPS, -2),
            FareRule.of(TravelDates.ALL, Journeys.ALL, Action.FLOOR, 1.125));

    assertThat(read(Csv.write(RulesFile.table(rules)))).isEqualTo(rules);
    assertThat(read(Excel.write(List.of(RulesFile.table(rules))))).isEqualTo(rules);
    assertThat(read(Csv.write(RulesFile.table(List.of())))).isEmpty();
  }

  @Test
  void aTableIsReadAsPeopleTypeIt() {
    assertThat(
            read(
                """
                Summer rules
                ACTION;Value;Start date;End date;Weekdays;Train;Origin;Destination;Class;Within days;Load;Note
                Percent;+12,5 %;1.7.2026;31.7.2026;Sundays and fri;s1;STOP A;stop c;Standard;7;80;"=Festival, ""as agreed\"""
                """))
        .containsExactly(JULY);
  }

  @Test
  void aWorkbooksPercentageIsTheOneThatItShows() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var book = new Workbook(bytes, "Test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Sheet1");
      sheet.value(0, 0, "Action");
      sheet.value(0, 1, "Value");
      for (int row = 1; row <= 3; row++) {
        sheet.value(row, 0, "percent");
        sheet.value(row, 1, row == 1 ? 0.07 : 1);
      }
      sheet.range(1, 1, 2, 1).style().format("0%").set();
    }

    assertThat(read(bytes.toByteArray()))
        .extracting(FareRule::value)
        .containsExactly(7.0, 100.0, 1.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      value = {
        "Mon-Wed: Mon Tue Wed",
        "fr to mo: Mon Fri Sat Sun",
        "Tues., Thurs.: Tue Thu",
        "Sat/Sun: Sat Sun",
        "weekend + Friday: Fri Sat Sun",
        "daily: ''"
      })
  void weekdaysMayBeListedInManyWays(String typed, String plain) {
    assertThat(Weekdays.read(typed).map(Weekdays::write)).hasValue(plain);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Value,Action           | 5,flor                    | B | Did you mean "floor"
          Value,Action           | 5,                        | B | The cell is empty
          Action,Value           | floor,-5                  | B | a price of 0 or more
          Action,Value           | floor,5%                  | B | It is a percentage
          Action,Value           | steps,1.5                 | B | a whole number of fares
          Action,Value           | percent,-100              | B | above -100
          Action,Value           | percent,0.1               | B | could mean 0.1% or 10%
          Action,Value           | percent,ten               | B | is not a number
          Action,Value           | close,20                  | B | no value with close
          Action,Value           | pin,                      |   | needs a Value
          Action,Weekdays        | close,Fry                 | B | no list of weekdays
          Action,Weekdays        | close,not Sun             | B | no list of weekdays
          Action,Weekdays        | close,5                   | B | no list of weekdays
          Action,Service         | close,S9                  | B | There is no service "S9"
          Action,From            | close,Stop Z              | B | no journey from "Stop Z"
          Action,From,To         | close,Stop B,Stop B       |   | has no fares from Stop B to Stop B
          Action,Load at least   | close,120%                | B | out of range
          Action,Within days     | close,-1                  | B | out of range
          Action,First date      | close,2026-02-30          | B | 2026-02-30
          Action,First date,Last date | close,2026-07-02,2026-07-01 | C | ends before it starts
          Action,First date,Last date,Weekdays | close,2026-07-01,2026-07-02,Fri | D | None of the rule
          """)
  void aFaultNamesItsCell(String header, String row, String column, String words) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> read(header + "\n" + row + "\n"))
        .satisfies(
            invalid ->
                assertThat(invalid.faults())
                    .singleElement()
                    .asString()
                    .startsWith("rules.csv, row 2" + (column == null ? ":" : ", column " + column))
                    .contains(words));
  }
}
