package farebox.server.run.view;

import static farebox.server.web.PagedTable.number;
import static farebox.server.web.PagedTable.text;

import farebox.engine.model.Leg;
import farebox.engine.run.LegResult;
import farebox.engine.run.PolicyResult;
import farebox.engine.text.NumberText;
import farebox.server.web.PagedTable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The legs of a large network that run all but full; first those on which a seat is worth most. */
public final class BottlenecksView {
  private static final double FULL = 0.95;

  /** The heat map shows a network of up to this many legs at a glance. */
  private static final int SMALL_NETWORK = 40;

  private final ResultView page;
  private final PolicyResult result;
  private final Map<LegNames.Key, Double> bidPrices = new HashMap<>();
  private final List<LegResult> full;

  BottlenecksView(ResultView page) {
    this.page = page;
    result = page.focus().result();
    result
        .plan()
        .bidPrices()
        .forEach(bid -> bidPrices.put(new LegNames.Key(bid.leg(), bid.cabin()), bid.value()));
    full =
        result.legs().stream()
            .filter(leg -> leg.load() > FULL)
            .sorted(
                Comparator.comparingDouble(this::bidPrice)
                    .thenComparingDouble(LegResult::load)
                    .reversed())
            .toList();
  }

  private double bidPrice(LegResult leg) {
    return bidPrices.getOrDefault(new LegNames.Key(leg.leg(), leg.cabin()), 0.0);
  }

  public boolean isShown() {
    return result.legs().size() > SMALL_NETWORK && !full.isEmpty();
  }

  public String sentence() {
    return "These cabins are all but full on an average day. "
        + (bidPrices.isEmpty()
            ? "The fullest come first."
            : "Those in which one more seat would earn most come first.");
  }

  public PagedTable table() {
    Map<String, String> times = new HashMap<>();
    for (Leg leg : page.scenario().get().source().network().legs()) {
      times.put(leg.id(), Objects.toString(leg.departs(), NumberText.DASH));
    }
    return PagedTable.of(
        full,
        page.query().page("bottlenecks"),
        List.of(
            text("Leg", LegResult::name),
            number("Departs", leg -> times.getOrDefault(leg.leg(), NumberText.DASH)),
            number("Load", leg -> NumberText.finePercent(leg.load())),
            number(
                "Bid price",
                leg -> page.money().price(bidPrices.isEmpty() ? null : bidPrice(leg)))));
  }
}
