package farebox.format.timetable;

import farebox.engine.model.InvalidInputException;
import farebox.engine.timetable.Purpose;
import farebox.engine.timetable.Purpose.Attribute;
import farebox.engine.validation.Limits;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.format.table.Column;
import farebox.format.table.Column.Kind;
import farebox.format.table.Table;
import farebox.format.table.TableInput;
import farebox.format.table.TableReader;
import farebox.format.table.TypedRow;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads coefficients: a row for each attribute, and a column for each travel purpose. */
final class CoefficientTable {
  private static final Column ATTRIBUTE =
      Column.required("Attribute", Kind.TEXT, "Coefficient", "Name");

  /** An estimate's table has these too. */
  private static final List<Column> FIXED =
      List.of(
          ATTRIBUTE,
          Column.optional("Standard error", Kind.NUMBER),
          Column.optional("Table", Kind.TEXT));

  private static final Map<String, Attribute> ALIASES =
      Map.of(
          "cost",
          Attribute.PRICE,
          "fare",
          Attribute.PRICE,
          "time",
          Attribute.TRAVEL_TIME,
          "transfers",
          Attribute.CHANGES,
          "km",
          Attribute.DISTANCE);
  private static final String CABIN = "cabin";
  private static final String TYPE = "type";

  private CoefficientTable() {}

  static List<Purpose> read(TableInput input, Table table) {
    List<Column> columns =
        TableReader.otherHeadings(table, FIXED).stream()
            .filter(name -> !isRemarks(name))
            .map(name -> Column.required(name, Kind.SHARE))
            .toList();
    List<Purpose> purposes =
        columns.stream()
            .map(
                column ->
                    new Purpose(
                        column.title().equalsIgnoreCase("value") ? "all" : column.title(),
                        new EnumMap<>(Attribute.class),
                        new TreeMap<>(),
                        new TreeMap<>()))
            .toList();
    Set<String> seen = new HashSet<>();
    for (TypedRow row :
        input.rows(table, Stream.concat(FIXED.stream(), columns.stream()).toList())) {
      String name = row.text(ATTRIBUTE);
      String folded = Spelling.folded(name);
      Optional<Attribute> attribute = attribute(folded);
      if (attribute.isEmpty() && !folded.matches("(" + CABIN + "|" + TYPE + ").+")) {
        Stream<String> known =
            Stream.concat(
                Arrays.stream(Attribute.values()).map(Attribute::title),
                Stream.of("cabin NAME", "type NAME"));
        row.fault(
            ATTRIBUTE,
            "An itinerary has no attribute " + Wording.quoted(name) + ".",
            Spelling.remedy(name, known.toList()));
      } else if (!seen.add(attribute.map(Attribute::title).orElse(folded))) {
        row.fault(ATTRIBUTE, "This attribute is listed twice.", "Keep one row.");
      } else {
        for (int at = 0; at < columns.size(); at++) {
          put(
              purposes.get(at),
              folded,
              row.number(columns.get(at), -Limits.MAGNITUDE, Limits.MAGNITUDE));
        }
      }
    }
    input.throwFaults();
    purposes.forEach(purpose -> check(purpose, table.name()));
    return purposes;
  }

  /** Any other heading names a travel purpose. */
  private static boolean isRemarks(String heading) {
    return Spelling.folded(heading).matches("(remark|note|comment|source|unit|description)s?");
  }

  private static Optional<Attribute> attribute(String folded) {
    return Arrays.stream(Attribute.values())
        .filter(each -> Spelling.folded(each.title()).equals(folded))
        .findFirst()
        .or(() -> Optional.ofNullable(ALIASES.get(folded)));
  }

  private static void put(Purpose purpose, String folded, double value) {
    if (folded.startsWith(CABIN)) {
      purpose.cabins().put(folded.substring(CABIN.length()), value);
    } else if (folded.startsWith(TYPE)) {
      purpose.trainTypes().put(folded.substring(TYPE.length()), value);
    } else {
      purpose.coefficients().put(attribute(folded).orElseThrow(), value);
    }
  }

  private static void check(Purpose purpose, String table) {
    String place = table + ", column " + Wording.quoted(purpose.name());
    if (purpose.of(Attribute.PRICE) >= 0) {
      throw new InvalidInputException(
          place,
          "A higher price must put customers off.",
          "Give a row \"price\" with a number below 0.");
    }
    for (Attribute attribute : List.of(Attribute.SHARE, Attribute.DAYS_AHEAD)) {
      if (purpose.of(attribute) <= 0) {
        throw new InvalidInputException(
            place,
            "Its " + Wording.quoted(attribute.title()) + " is not above 0.",
            "Raise it, or delete the column.");
      }
    }
  }
}
