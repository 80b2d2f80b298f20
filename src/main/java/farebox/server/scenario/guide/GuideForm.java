package farebox.server.scenario.guide;

import farebox.format.table.Cell;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The guided form as it was typed: its fields, and a row for each train and each journey. */
public final class GuideForm {
  static final int MAX_STATIONS = 30;
  static final double MAX_MONEY = 1e9;

  private static final int MAX_TRAINS = 50;
  private static final int FIRST_TRAINS = 2;

  private final MultivaluedMap<String, String> typed;

  GuideForm(MultivaluedMap<String, String> typed) {
    this.typed = typed;
  }

  public Field name() {
    return field("name", "Name", "");
  }

  public Field currency() {
    return field("currency", "Currency", "EUR");
  }

  public Field stations() {
    return field("stations", "Stations", "");
  }

  public Field salesDays() {
    return field("salesDays", "Days on sale", "60");
  }

  public Field lateDays() {
    return field("lateDays", "Days that count as late", "7");
  }

  public Field unreserved() {
    return field("unreserved", "Percent who travel unreserved", "0");
  }

  public Field standingPenalty() {
    return field("standingPenalty", "Cost of a standing passenger", "10");
  }

  public Field lowest() {
    return field("lowest", "Lowest price", "50");
  }

  public Field highest() {
    return field("highest", "Highest price", "200");
  }

  public Field fares() {
    return field("fares", "Fares", "60 80 100 125 150");
  }

  public boolean hasCoaches() {
    return text("capacity").equals("coaches");
  }

  public boolean hasFareList() {
    return text("pricing").equals("fares");
  }

  /** The key of the journey whose demand is drawn; empty if none was picked. */
  public String previewed() {
    return text("preview");
  }

  public List<TrainRow> trains() {
    int shown = 0;
    while (typed.containsKey("train." + (shown + 1))) {
      shown++;
    }
    int rows = Math.max(FIRST_TRAINS, shown + (typed.containsKey("addTrain") ? 1 : 0));
    return IntStream.rangeClosed(1, Math.min(rows, MAX_TRAINS))
        .mapToObj(number -> TrainRow.of(number, this::text))
        .toList();
  }

  public boolean hasRoomForTrain() {
    return trains().size() < MAX_TRAINS;
  }

  List<String> stationNames() {
    return stations()
        .text()
        .lines()
        .map(line -> Cell.typed(line).text())
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** The stations that the journeys are listed for. The form sends them back with the journeys. */
  public List<String> listed() {
    return stationNames().stream().limit(MAX_STATIONS).toList();
  }

  /** Every pair of stations. What was typed follows a station that is moved or respelt. */
  public List<JourneyRow> journeys() {
    List<String> names = listed();
    int[] before = IntStream.range(0, names.size()).map(at -> formerPosition(names, at)).toArray();
    List<JourneyRow> rows = new ArrayList<>();
    for (int from = 0; from < names.size(); from++) {
      for (int to = from + 1; to < names.size(); to++) {
        String key =
            "." + Math.min(before[from], before[to]) + "." + Math.max(before[from], before[to]);
        String title = names.get(from) + " – " + names.get(to);
        rows.add(JourneyRow.of(from, to, title, name -> typed.getFirst(name + key)));
      }
    }
    return rows;
  }

  /** Where a station stood when the journeys were last listed; -1 if it is new. */
  private int formerPosition(List<String> names, int position) {
    List<String> former = typed.getOrDefault("listed", List.of());
    String name = names.get(position);
    if (position < former.size() && former.get(position).equals(name)) {
      return position;
    }
    if (former.contains(name)) {
      return former.indexOf(name);
    }
    // The first new name stands for the first that went, and so on.
    long newBefore = names.stream().limit(position).filter(each -> !former.contains(each)).count();
    return IntStream.range(0, former.size())
        .filter(at -> !names.contains(former.get(at)))
        .skip(newBefore)
        .findFirst()
        .orElse(-1);
  }

  private Field field(String name, String label, String byDefault) {
    return new Field(name, label, Objects.requireNonNullElse(typed.getFirst(name), byDefault));
  }

  private String text(String name) {
    return field(name, "", "").text();
  }
}
