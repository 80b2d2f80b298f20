package farebox.server.scenario.guide;

import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import farebox.server.web.Axis;
import farebox.server.web.Chart;
import farebox.server.web.LineChart;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** One journey's demand curves, drawn while the rest of the form may still be empty. */
public final class LinePreview {
  private static final int STEPS = 50;
  private static final double REACH = 2.5;

  private final JourneyRow row;
  private final LineDescription.Travellers journey;
  private final Money money;

  private LinePreview(JourneyRow row, Money money) {
    this.row = row;
    this.money = money;
    journey = row.read(false);
  }

  /** Of the picked journey if its numbers can be read, or else of the first whose can. */
  static Optional<LinePreview> of(GuideForm form) {
    Money money = Money.in(form.currency().text().strip().toUpperCase(Locale.ROOT));
    return form.journeys().stream()
        .filter(LinePreview::isReadable)
        .min(Comparator.comparing(row -> !row.key().equals(form.previewed())))
        .map(row -> new LinePreview(row, money));
  }

  private static boolean isReadable(JourneyRow row) {
    row.read(false);
    return row.fields().stream().allMatch(field -> field.fault().isEmpty());
  }

  public String title() {
    return row.title();
  }

  public String sentence() {
    double today = journey.early().price();
    return "%s at %s. A price 10%% higher keeps %s, and one 10%% lower brings %s."
        .formatted(
            NumberText.count(passengersAt(today), "passenger"),
            money.price(today),
            NumberText.whole(passengersAt(1.1 * today)),
            NumberText.whole(passengersAt(0.9 * today)));
  }

  public Chart chart() {
    return new LineChart(
        "Passengers at each price, " + title(),
        Axis.money("Price", money),
        Axis.count("Passengers"),
        false,
        List.of(
            line("All", 1, this::passengersAt),
            line("Booking early", 0, journey.early()::passengersAt),
            line("Booking late", 2, journey.late()::passengersAt)));
  }

  private double passengersAt(double price) {
    return journey.early().passengersAt(price) + journey.late().passengersAt(price);
  }

  private LineChart.Series line(String name, int colour, DoubleUnaryOperator passengers) {
    return new LineChart.Series(
        name,
        colour,
        IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> REACH * journey.early().price() * step / STEPS)
            .mapToObj(price -> new LineChart.Point(price, passengers.applyAsDouble(price)))
            .toList());
  }
}
