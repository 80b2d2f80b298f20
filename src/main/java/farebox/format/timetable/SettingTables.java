package farebox.format.timetable;

import farebox.engine.timetable.ImportSettings;
import farebox.engine.timetable.Tariff;
import farebox.engine.validation.Limits;
import farebox.engine.validation.Spelling;
import farebox.format.table.Column;
import farebox.format.table.Column.Kind;
import farebox.format.table.Table;
import farebox.format.table.TableInput;
import farebox.format.table.TypedRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the tables of seats, fares, excluded pairs and market sizes. */
final class SettingTables {
  private static final Column TYPE = Column.optional("Train type", Kind.TEXT, "Type");
  private static final Column CABIN = Column.required("Cabin", Kind.TEXT, "Class");
  private static final Column SEATS = Column.required("Seats", Kind.WHOLE, "Capacity");
  private static final Column KM = Column.required("Km", Kind.NUMBER, "Distance");
  private static final Column LOWEST = Column.required("Lowest", Kind.NUMBER, "Min price");
  private static final Column FALLBACK = Column.required("Fallback", Kind.NUMBER, "Fallback fare");
  private static final Column HIGHEST = Column.required("Highest", Kind.NUMBER, "Max price");
  private static final Column FROM = Column.required("From", Kind.TEXT, "Origin");
  private static final Column TO = Column.required("To", Kind.TEXT, "Destination");
  private static final Column CUSTOMERS =
      Column.required("Customers", Kind.NUMBER, "Customers a day", "Size", "Demand");

  private record FareRow(TypedRow row, String cabin, Tariff.Step step) {}

  private SettingTables() {}

  static List<ImportSettings.Seats> seats(TableInput input, Table table) {
    Set<List<String>> seen = new HashSet<>();
    List<ImportSettings.Seats> all = new ArrayList<>();
    for (TypedRow row : input.rows(table, List.of(TYPE, CABIN, SEATS))) {
      var seats =
          new ImportSettings.Seats(
              row.textOrEmpty(TYPE), row.text(CABIN), (int) row.number(SEATS, 0, Limits.SEATS));
      requireNew(seen, seats.trainType(), seats.cabin(), row, "train type and cabin");
      all.add(seats);
    }
    return all;
  }

  static List<Tariff> tariffs(TableInput input, Table table) {
    Map<String, List<FareRow>> cabins = new LinkedHashMap<>();
    for (TypedRow row : input.rows(table, List.of(CABIN, KM, LOWEST, FALLBACK, HIGHEST))) {
      var fares =
          new FareRow(
              row,
              row.text(CABIN),
              new Tariff.Step(
                  amount(row, KM),
                  amount(row, LOWEST),
                  amount(row, FALLBACK),
                  amount(row, HIGHEST)));
      if (fares.step().lowest() > fares.step().highest()) {
        row.fault("The lowest fare is above the highest.", "Swap them, or change one.");
      }
      cabins.computeIfAbsent(Spelling.folded(fares.cabin()), cabin -> new ArrayList<>()).add(fares);
    }
    return cabins.values().stream().map(SettingTables::tariff).toList();
  }

  private static Tariff tariff(List<FareRow> rows) {
    rows.sort(Comparator.comparingDouble(row -> row.step().km()));
    for (int at = 1; at < rows.size(); at++) {
      Tariff.Step near = rows.get(at - 1).step();
      Tariff.Step far = rows.get(at).step();
      if (far.km() == near.km()) {
        rows.get(at).row().fault("This cabin and distance are listed twice.", "Keep one row.");
      } else if (far.lowest() < near.lowest()) {
        rows.get(at)
            .row()
            .fault(
                "The lowest fare falls with distance, but a longer journey may not be cheaper.",
                "Raise it.");
      }
    }
    return new Tariff(rows.get(0).cabin(), rows.stream().map(FareRow::step).toList());
  }

  static List<ImportSettings.Pair> excluded(TableInput input, Table table) {
    return input.rows(table, List.of(FROM, TO)).stream().map(SettingTables::pair).toList();
  }

  static List<ImportSettings.MarketSize> marketSizes(TableInput input, Table table) {
    Set<List<String>> seen = new HashSet<>();
    List<ImportSettings.MarketSize> sizes = new ArrayList<>();
    for (TypedRow row : input.rows(table, List.of(FROM, TO, CUSTOMERS))) {
      ImportSettings.Pair pair = pair(row);
      requireNew(seen, pair.from(), pair.to(), row, "origin and destination");
      sizes.add(new ImportSettings.MarketSize(pair, row.number(CUSTOMERS, 0, Limits.CUSTOMERS)));
    }
    return sizes;
  }

  private static ImportSettings.Pair pair(TypedRow row) {
    return new ImportSettings.Pair(row.text(FROM), row.text(TO), row.place());
  }

  private static double amount(TypedRow row, Column column) {
    return row.number(column, 0, Limits.MAGNITUDE);
  }

  private static void requireNew(
      Set<List<String>> seen, String one, String other, TypedRow row, String what) {
    if (!seen.add(List.of(Spelling.folded(one), Spelling.folded(other)))) {
      row.fault("This " + what + " are listed twice.", "Keep one row.");
    }
  }
}
