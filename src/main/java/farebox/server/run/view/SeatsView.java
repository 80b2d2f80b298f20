package farebox.server.run.view;

import static farebox.server.web.PagedTable.number;
import static farebox.server.web.PagedTable.text;

import farebox.engine.run.LegResult;
import farebox.engine.run.PolicyResult;
import farebox.engine.text.NumberText;
import farebox.server.web.Axis;
import farebox.server.web.BarChart;
import farebox.server.web.Chart;
import farebox.server.web.PagedTable;
import farebox.server.web.Slice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The seats sold on each leg and in each fare class, the fullest legs first. */
public final class SeatsView {
  private static final int LEGS_A_PAGE = 10;

  /** A colour for each fare class; the last stands for all the cheaper ones too. */
  private static final int[] CLASS_COLOURS = {0, 6, 3, 8, 4, 9, 7};

  private static final int UNRESERVED_COLOUR = 2;

  private final PolicyResult result;
  private final Slice<LegResult> legs;

  SeatsView(ResultView page) {
    result = page.focus().result();
    List<LegResult> fullestFirst =
        result.legs().stream().sorted(Comparator.comparingDouble(leg -> -leg.load())).toList();
    legs = Slice.of(fullestFirst, page.query().page("legs"), LEGS_A_PAGE);
  }

  public Slice<LegResult> legs() {
    return legs;
  }

  public String sentence() {
    return "It sells %s, with passengers for %s of the seats run. The fullest legs come first."
        .formatted(
            NumberText.count(result.tickets(), "ticket"), NumberText.percent(result.loadFactor()));
  }

  public Chart chart() {
    int classes =
        legs.items().stream().mapToInt(leg -> leg.seatsByFareClass().size()).max().orElse(0);
    int shown = Math.min(classes, CLASS_COLOURS.length);
    List<BarChart.Series> series = new ArrayList<>();
    for (int rank = 0; rank < shown; rank++) {
      series.add(fareClass(rank, rank == shown - 1 ? classes - rank : 1, classes));
    }
    if (result.congestion() != null) {
      series.add(series("Unreserved", UNRESERVED_COLOUR, LegResult::unreservedPassengers));
    }
    series.add(series("Empty seats", PolicyColours.FAINT, SeatsView::emptySeats));
    List<String> names = legs.items().stream().map(LegResult::name).toList();
    return new BarChart(
        "Passengers on each leg, by fare class",
        names,
        Axis.count("Passengers"),
        true,
        true,
        series);
  }

  private BarChart.Series fareClass(int rank, int merged, int classes) {
    String name =
        "Fare " + (rank + 1) + (rank == 0 ? " (dearest)" : "") + (merged > 1 ? " and cheaper" : "");
    return series(
        classes == 1 ? "Reserved" : name,
        CLASS_COLOURS[rank],
        leg ->
            leg.seatsByFareClass().stream()
                .skip(rank)
                .limit(merged)
                .mapToDouble(Double::doubleValue)
                .sum());
  }

  private BarChart.Series series(String name, int colour, ToDoubleFunction<LegResult> seats) {
    return new BarChart.Series(
        name, colour, legs.items().stream().map(seats::applyAsDouble).toList());
  }

  private static double emptySeats(LegResult leg) {
    double seated = leg.reservedPassengers() + leg.unreservedPassengers() - leg.standing();
    return Math.max(0, leg.reservedSeats() + leg.unreservedSeats() - seated);
  }

  public PagedTable table() {
    List<PagedTable.Column<LegResult>> columns = new ArrayList<>();
    columns.add(text("Leg", LegResult::name));
    columns.add(number("Reserved passengers", leg -> NumberText.tenths(leg.reservedPassengers())));
    columns.add(number("Reserved seats", leg -> NumberText.tenths(leg.reservedSeats())));
    if (result.congestion() != null) {
      columns.add(
          number("Unreserved passengers", leg -> NumberText.tenths(leg.unreservedPassengers())));
      columns.add(number("Unreserved seats", leg -> NumberText.tenths(leg.unreservedSeats())));
    }
    if (result.congestion() != null || result.legs().stream().anyMatch(leg -> leg.standing() > 0)) {
      columns.add(number("Standing", leg -> NumberText.tenths(leg.standing())));
    }
    columns.add(number("Load factor", leg -> NumberText.percent(leg.loadFactor())));
    return PagedTable.of(legs.items(), 1, columns);
  }
}
