package farebox.server.run.view;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import farebox.engine.run.LegResult;
import farebox.engine.text.NumberText;
import farebox.server.web.Slice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The heat map of trains by legs: congestion where passengers may stand, and else the load. */
public final class CrowdingView {
  private static final int TRAINS_A_PAGE = 8;

  /** Where each of the style sheet's {@code heat-N} ends. */
  private static final double[] CONGESTION_STEPS = {0.6, 0.85, 1, 1.5, 2.5};

  private static final double[] LOAD_STEPS = {0.4, 0.6, 0.8, 0.9, 0.97};

  private final List<LegResult> legs;
  private final boolean hasUnreserved;
  private final boolean showsCongestion;
  private final Slice<List<LegResult>> trains;

  /** The trains that call at the same stops, under one row of headings. */
  public record Block(List<String> legs, List<Row> rows) {}

  /** One cabin of one train. */
  public record Row(String name, List<Cell> cells) {}

  public record Cell(String value, String remark, int heat) {}

  CrowdingView(ResultView page) {
    legs = page.focus().result().legs();
    hasUnreserved = legs.stream().anyMatch(leg -> leg.congestion() != null);
    showsCongestion = hasUnreserved && !page.query().text("measure").equals("load");
    List<List<LegResult>> all =
        List.copyOf(
            legs.stream()
                .collect(groupingBy(LegResult::train, LinkedHashMap::new, toList()))
                .values());
    if (all.size() > TRAINS_A_PAGE) {
      all =
          all.stream()
              .sorted(Comparator.comparingDouble(train -> -heightOf(worstOf(train))))
              .toList();
    }
    trains = Slice.of(all, page.query().page("trains"), TRAINS_A_PAGE);
  }

  public boolean hasUnreserved() {
    return hasUnreserved;
  }

  public boolean showsCongestion() {
    return showsCongestion;
  }

  public Slice<List<LegResult>> trains() {
    return trains;
  }

  public String sentence() {
    LegResult worst = worstOf(legs);
    String where = "%s from %s to %s".formatted(worst.train(), worst.from(), worst.to());
    String height = NumberText.percent(heightOf(worst));
    if (!showsCongestion) {
      return "The fullest leg is %s, with passengers for %s of its seats.".formatted(where, height);
    }
    long crowded = legs.stream().filter(leg -> heightOf(leg) > 1).count();
    return "The most crowded leg is %s, with unreserved passengers for %s of the unreserved seats. On average, they outnumber their seats on %s of %s."
        .formatted(
            where,
            height,
            crowded == 0 ? "none" : NumberText.whole(crowded),
            NumberText.count(legs.size(), "leg"));
  }

  public List<Block> blocks() {
    return trains.items().stream()
        .collect(
            groupingBy(
                train -> train.stream().map(LegResult::stops).toList(),
                LinkedHashMap::new,
                toList()))
        .entrySet()
        .stream()
        .map(block -> new Block(block.getKey(), block.getValue().stream().map(this::row).toList()))
        .toList();
  }

  /** What each colour stands for, the coolest first. */
  public List<Cell> key() {
    double[] steps = steps();
    List<Cell> key = new ArrayList<>();
    for (double step : steps) {
      key.add(new Cell("up to " + NumberText.percent(step), "", key.size()));
    }
    key.add(new Cell("more", "", steps.length));
    return key;
  }

  private Row row(List<LegResult> train) {
    return new Row(train.get(0).train(), train.stream().map(this::cell).toList());
  }

  private Cell cell(LegResult leg) {
    String remark =
        showsCongestion && Math.round(leg.standing()) > 0
            ? NumberText.whole(leg.standing()) + " stand"
            : "";
    int heat = (int) Arrays.stream(steps()).filter(step -> heightOf(leg) > step).count();
    return new Cell(NumberText.percent(measureOf(leg)), remark, heat);
  }

  private double[] steps() {
    return showsCongestion ? CONGESTION_STEPS : LOAD_STEPS;
  }

  private LegResult worstOf(List<LegResult> some) {
    return Collections.max(some, Comparator.comparingDouble(this::heightOf));
  }

  private double heightOf(LegResult leg) {
    return Objects.requireNonNullElse(measureOf(leg), 0.0);
  }

  private @Nullable Double measureOf(LegResult leg) {
    return showsCongestion ? leg.congestion() : leg.loadFactor();
  }
}
