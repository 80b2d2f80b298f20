package farebox.server.run.view;

import static farebox.server.web.PagedTable.number;
import static farebox.server.web.PagedTable.text;

import farebox.engine.policy.PlanReport;
import farebox.engine.text.NumberText;
import farebox.server.web.PagedTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The plan of the policy in focus, as it stands when sales open. */
public final class PlanView {
  private final ResultView page;
  private final PlanReport plan;
  private final LegNames legs;

  PlanView(ResultView page) {
    this.page = page;
    this.plan = page.focus().result().plan();
    this.legs = new LegNames(page.focus().result().legs());
  }

  public PlanReport report() {
    return plan;
  }

  public String sentence() {
    if (!plan.bookingLimits().isEmpty()) {
      return "A fare stays open on a leg while more seats are left than are kept for dearer fares.";
    }
    return plan.bidPrices().stream()
        .filter(bid -> bid.value() > 0)
        .max(Comparator.comparingDouble(PlanReport.BidPrice::value))
        .map(
            bid ->
                "When sales open, a seat is worth most on %s, at %s."
                    .formatted(legs.of(bid.leg(), bid.cabin()), page.money().price(bid.value())))
        .orElse("What this policy has decided when sales open.");
  }

  /** A row for each leg, and a column for each fare class. */
  public PagedTable bookingLimits() {
    List<List<PlanReport.BookingLimit>> byLeg =
        List.copyOf(
            plan.bookingLimits().stream()
                .collect(
                    Collectors.groupingBy(
                        limit -> List.of(limit.leg(), limit.cabin()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    List<PagedTable.Column<List<PlanReport.BookingLimit>>> columns = new ArrayList<>();
    columns.add(text("Leg", limits -> legs.of(limits.get(0).leg(), limits.get(0).cabin())));
    IntStream.range(0, byLeg.stream().mapToInt(List::size).max().orElse(0))
        .forEach(
            at ->
                columns.add(
                    number(
                        "Fare " + (at + 1),
                        limits -> at < limits.size() ? limit(limits.get(at)) : NumberText.DASH)));
    return PagedTable.of(byLeg, page.query().page("limits"), columns);
  }

  private static String limit(PlanReport.BookingLimit limit) {
    return NumberText.tenths(limit.seats()) + " (" + NumberText.whole(limit.protectedSeats()) + ")";
  }

  /** The scarcest legs first. */
  public PagedTable bidPrices() {
    return PagedTable.of(
        plan.bidPrices().stream().sorted(Comparator.comparingDouble(bid -> -bid.value())).toList(),
        page.query().page("bids"),
        List.of(
            text("Leg", bid -> legs.of(bid.leg(), bid.cabin())),
            number("Bid price", bid -> page.money().price(bid.value()))));
  }

  public SeatValuesView seatValues() {
    return new SeatValuesView(page, legs);
  }
}
