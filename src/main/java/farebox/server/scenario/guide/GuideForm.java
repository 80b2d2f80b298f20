package farebox.server.scenario.guide;

import farebox.format.table.Cell;
import farebox.server.web.FormDocument;
import farebox.server.web.FormField;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The guided form as it was typed: its fields, and a row for each train and each journey. */
public record GuideForm(FormDocument typed) {
  static final int MAX_STATIONS = 30;
  static final double MAX_MONEY = 1e9;

  private static final int MAX_TRAINS = 50;
  private static final int FIRST_TRAINS = 2;

  public FormField name() {
    return typed.field("name", "Name");
  }

  public FormField currency() {
    return typed.field("currency", "Currency", "EUR");
  }

  public FormField stations() {
    return typed.field("stations", "Stops");
  }

  public FormField minutes() {
    return typed.field("minutes", "Minutes from stop to stop");
  }

  public FormField salesDays() {
    return typed.field("salesDays", "Days on sale", "60");
  }

  public FormField lateDays() {
    return typed.field("lateDays", "Days that count as late", "7");
  }

  public FormField unreserved() {
    return typed.field("unreserved", "Percent who travel unreserved", "0");
  }

  public FormField standingPenalty() {
    return typed.field("standingPenalty", "Cost of a standing passenger", "10");
  }

  public FormField lowest() {
    return typed.field("lowest", "Lowest price", "50");
  }

  public FormField highest() {
    return typed.field("highest", "Highest price", "200");
  }

  public FormField fares() {
    return typed.field("fares", "Fares in percent", "60 80 100 125 150");
  }

  public boolean hasCoaches() {
    return typed.value("capacity").equals("coaches");
  }

  /** Whether one list of fares, in percent of today's price, holds for all journeys. */
  public boolean hasFareList() {
    return typed.value("pricing").equals("fares");
  }

  public boolean hasFaresInMoney() {
    return typed.value("pricing").equals("money");
  }

  /** Whether it was opened from a scenario, whose next revision it then makes. */
  public boolean isReopened() {
    return !typed.value("scenario").isEmpty();
  }

  /** The key of the journey whose demand is drawn; empty if none was picked. */
  public String previewed() {
    return typed.value("preview");
  }

  public List<TrainRow> trains() {
    int shown = 0;
    while (typed.names().contains("train." + (shown + 1))) {
      shown++;
    }
    int rows = Math.max(FIRST_TRAINS, shown + (typed.names().contains("addTrain") ? 1 : 0));
    return IntStream.rangeClosed(1, Math.min(rows, MAX_TRAINS))
        .mapToObj(number -> TrainRow.of(number, typed))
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
        rows.add(new JourneyRow(typed, from, to, title, key));
      }
    }
    return rows;
  }

  /** Where a station stood when the journeys were last listed; -1 if it is new. */
  private int formerPosition(List<String> names, int position) {
    List<String> former = typed.values("listed");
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
}
