package farebox.server.scenario.edit;

import farebox.engine.explain.Journey;
import farebox.engine.validation.Wording;
import farebox.format.table.Column;
import farebox.server.scenario.grid.EditedGrid;
import farebox.server.scenario.grid.GridFault;
import farebox.server.scenario.grid.Heading;
import farebox.server.web.Slice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The editor's page around its grid: the tabs, the faults, the filter and the bulk change. */
public final class EditorView {
  private static final int LISTED_FAULTS = 50;

  private final OpenDraft open;
  private final EditorPosition position;
  private final EditedGrid edited;
  private final RowJourneys journeys;
  private final GridView grid;
  private final List<Integer> ticked;

  /**
   * A table's tab, with its unsaved changes and its faults counted. An unused one is folded away.
   */
  public record Tab(String title, boolean current, int changes, long faults, boolean unused) {}

  /** A fault, and its place in words. */
  public record PlacedFault(GridFault fault, String place) {}

  /** A choice in a list. */
  public record Choice(String value, String label) {}

  EditorView(OpenDraft open, EditorPosition position, List<Integer> ticked) {
    this.open = open;
    this.position = position;
    this.ticked = ticked;
    edited = open.edited().grid(position.table());
    journeys = open.journeysIn(edited);
    grid = new GridView(edited, journeys, position, faultsIn(edited).toList());
  }

  public OpenDraft draft() {
    return open;
  }

  public EditorPosition position() {
    return position;
  }

  public GridView grid() {
    return grid;
  }

  public boolean isTicked(int row) {
    return ticked.contains(row);
  }

  public List<Tab> tabs() {
    return open.edited().grids().stream()
        .map(
            each ->
                new Tab(
                    each.table().title(),
                    each.table().equals(edited.table()),
                    each.changes(),
                    faultsIn(each).count(),
                    each.rows().isEmpty()
                        && faultsIn(each).findAny().isEmpty()
                        && !each.table().equals(edited.table())))
        .toList();
  }

  /**
   * The days of the period that a column stands for, such as "60–7 days"; empty for any other
   * column.
   */
  public String daysOf(Heading heading) {
    if (heading.column().repeats() != Column.Repeats.BY_NUMBER) {
      return "";
    }
    EditedGrid periods = open.edited().grid("Periods");
    List<String> starts =
        periods.rows().stream()
            .filter(row -> !periods.isRemoved(row))
            .map(row -> periods.text(row, periods.headings().get(0)))
            .toList();
    int number = heading.number();
    if (edited.widthOf(heading.column()) == 1 || number > starts.size()) {
      return "";
    }
    return starts.get(number - 1)
        + "–"
        + (number < starts.size() ? starts.get(number) : "0")
        + " days";
  }

  public boolean hasUnusedTables() {
    return tabs().stream().anyMatch(Tab::unused);
  }

  private Stream<GridFault> faultsIn(EditedGrid table) {
    return open.edited().edits().faults().stream()
        .filter(fault -> fault.table().equals(table.table().title()));
  }

  public Slice<PlacedFault> faults() {
    return Slice.of(open.edited().edits().faults(), 1, LISTED_FAULTS).map(this::placed);
  }

  private PlacedFault placed(GridFault fault) {
    EditedGrid table = open.edited().grid(fault.table());
    String row = fault.row() == 0 ? "" : table.text(fault.row(), table.headings().get(0));
    return new PlacedFault(
        fault,
        Stream.of(fault.table(), Wording.shortened(row), fault.heading())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", ")));
  }

  public List<String> origins() {
    return journeys.stops(Journey::from);
  }

  public List<String> destinations() {
    return journeys.stops(Journey::to);
  }

  /** What a bulk change can alter, numbers first: each series as a whole, and every column. */
  public List<Choice> bulkColumns() {
    List<Choice> choices = new ArrayList<>();
    for (Heading heading :
        edited.headings().stream()
            .sorted(Comparator.comparing(each -> !each.isNumeric()))
            .toList()) {
      String title = heading.column().title();
      String label = title.equals("Arrivals") ? "Demand (arrivals)" : title;
      boolean several = edited.widthOf(heading.column()) > 1;
      if (heading.number() == 1) {
        choices.add(new Choice(title, several ? label + ", all columns" : label));
      }
      if (several) {
        choices.add(new Choice(heading.name(), heading.name()));
      }
    }
    return choices;
  }
}
