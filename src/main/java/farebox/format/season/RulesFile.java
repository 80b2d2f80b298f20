package farebox.format.season;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Network;
import farebox.engine.season.FareRule;
import farebox.engine.text.NumberText;
import farebox.format.file.InputFile;
import farebox.format.table.Cell;
import farebox.format.table.Column;
import farebox.format.table.Column.Kind;
import farebox.format.table.Table;
import farebox.format.table.TableFiles;
import farebox.format.table.TableInput;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A line's rules as a table with a row for each, in the order in which they apply. */
public record RulesFile(List<FareRule> rules, List<Fault> warnings) {

  /** The name of its sheet in a workbook that has several. */
  public static final String TITLE = "Rules";

  static final Column FIRST_DATE =
      Column.optional("First date", Kind.DATE, "start date", "from date", "date from", "first day");
  static final Column LAST_DATE =
      Column.optional(
          "Last date", Kind.DATE, "end date", "to date", "date to", "last day", "until");
  static final Column WEEKDAYS =
      Column.optional("Weekdays", Kind.TEXT, "weekday", "days of week", "day of week");
  static final Column SERVICE = Column.optional("Service", Kind.TEXT, "train", "train no", "trip");
  static final Column FROM = Column.optional("From", Kind.TEXT, "origin");
  static final Column TO = Column.optional("To", Kind.TEXT, "destination");
  static final Column CABIN = Column.optional("Cabin", Kind.TEXT, "class");
  static final Column PRODUCT = Column.optional("Product", Kind.TEXT);
  static final Column WITHIN_DAYS = Column.optional("Within days", Kind.WHOLE, "days to go");
  static final Column LOAD = Column.optional("Load at least", Kind.SHARE, "load", "min load");
  static final Column ACTION = Column.required("Action", Kind.TEXT);
  static final Column VALUE = Column.optional("Value", Kind.NUMBER, "amount");
  static final Column REASON =
      Column.optional("Reason", Kind.TEXT, "note", "notes", "comment", "comments", "remark");

  static final List<Column> COLUMNS =
      List.of(
          FIRST_DATE,
          LAST_DATE,
          WEEKDAYS,
          SERVICE,
          FROM,
          TO,
          CABIN,
          PRODUCT,
          WITHIN_DAYS,
          LOAD,
          ACTION,
          VALUE,
          REASON);

  public RulesFile {
    rules = List.copyOf(rules);
    warnings = List.copyOf(warnings);
  }

  /**
   * Reads a CSV file or a workbook, and spells its names as the network does.
   *
   * @throws InvalidInputException with the faulty cells
   */
  public static RulesFile read(InputFile file, Network network) {
    return file.reading(
        () -> {
          var input = new TableInput(TableFiles.read(file.name(), file.bytes()));
          List<FareRule> rules = new RulesReader(input, input.table(TITLE), network).read();
          return new RulesFile(rules, input.warnings());
        });
  }

  /** The table that {@link #read} turns back into these rules. */
  public static Table table(List<FareRule> rules) {
    return Table.of(TITLE, rules)
        .text(FIRST_DATE.title(), rule -> iso(rule.dates().first()))
        .text(LAST_DATE.title(), rule -> iso(rule.dates().last()))
        .text(WEEKDAYS.title(), rule -> Weekdays.write(rule.dates().weekdays()))
        .text(SERVICE.title(), rule -> rule.journeys().service())
        .text(FROM.title(), rule -> rule.journeys().from())
        .text(TO.title(), rule -> rule.journeys().to())
        .text(CABIN.title(), rule -> rule.journeys().cabin())
        .text(PRODUCT.title(), rule -> rule.journeys().product())
        .number(WITHIN_DAYS.title(), FareRule::withinDays)
        .number(LOAD.title(), FareRule::loadAtLeast)
        .text(ACTION.title(), rule -> word(rule.action()))
        .column(VALUE.title(), RulesFile::value)
        .text(REASON.title(), FareRule::reason)
        .build();
  }

  /** An action as the table has it. */
  public static String word(FareRule.Action action) {
    return action.name().toLowerCase(Locale.ROOT);
  }

  private static Cell value(FareRule rule) {
    if (rule.action() == FareRule.Action.PERCENT && RulesReader.couldBeAShare(rule.value())) {
      return Cell.of(NumberText.plain(rule.value()) + "%");
    }
    return rule.action() == FareRule.Action.CLOSE ? Cell.blank() : Cell.of(rule.value());
  }

  private static @Nullable String iso(@Nullable LocalDate date) {
    return date == null ? null : date.toString();
  }
}
