package farebox.server.estimate.view;

import static farebox.server.web.TrendChart.at;
import static farebox.server.web.TrendChart.line;

import farebox.engine.forecast.ForecastRow;
import farebox.engine.text.DateText;
import farebox.engine.text.NumberText;
import farebox.server.web.Axis;
import farebox.server.web.BarChart;
import farebox.server.web.Query;
import farebox.server.web.SelectOption;
import farebox.server.web.TrendChart;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The seats expected on the coming dates: in all, and of one product with its band. The bands of
 * several products do not add up to one that holds 80 %, so the totals have none.
 *
 * @param products each one's rows, the best-selling first
 */
public record ForecastView(List<Total> totals, List<List<ForecastRow>> products, int chosen) {
  /** A date's seats, over all products. */
  public record Total(LocalDate date, double booked, double expected) {}

  public static ForecastView of(List<ForecastRow> rows, Query query) {
    Map<LocalDate, List<ForecastRow>> byDate =
        rows.stream()
            .collect(Collectors.groupingBy(ForecastRow::date, TreeMap::new, Collectors.toList()));
    List<Total> totals =
        byDate.entrySet().stream()
            .map(
                day ->
                    new Total(
                        day.getKey(),
                        sum(day.getValue(), ForecastRow::booked),
                        sum(day.getValue(), ForecastRow::expected)))
            .toList();
    List<List<ForecastRow>> products =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    ForecastRow::product, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .sorted(Comparator.comparingDouble(own -> -sum(own, ForecastRow::expected)))
            .toList();
    int wanted = query.number("product", 0);
    return new ForecastView(totals, products, wanted < products.size() ? wanted : 0);
  }

  private static <T> double sum(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).sum();
  }

  public boolean isEmpty() {
    return totals.isEmpty();
  }

  public String headline() {
    if (isEmpty()) {
      return "Nothing has sold lately, so there are no seats to forecast.";
    }
    return "Expect %s in the %s from %s, with %s booked so far."
        .formatted(
            NumberText.count(sum(totals, Total::expected), "seat"),
            NumberText.count(totals.size(), "day"),
            DateText.of(totals.get(0).date()),
            NumberText.whole(sum(totals, Total::booked)));
  }

  public BarChart all() {
    return new BarChart(
        "The seats booked and still to come on each date",
        totals.stream().map(total -> DateText.written(total.date(), "EEE d MMM")).toList(),
        Axis.count("Seats"),
        true,
        false,
        List.of(
            new BarChart.Series("Booked", 0, totals.stream().map(Total::booked).toList()),
            new BarChart.Series(
                "Still to come",
                6,
                totals.stream()
                    .map(total -> Math.rint(total.expected() - total.booked()))
                    .toList())));
  }

  public List<SelectOption> options() {
    return IntStream.range(0, products.size())
        .mapToObj(at -> new SelectOption(at, name(products.get(at).get(0)), at == chosen))
        .toList();
  }

  private static String name(ForecastRow row) {
    return row.from().isEmpty()
        ? row.product()
        : Stream.of(row.service(), row.from() + " to " + row.to(), row.cabin())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
  }

  public TrendChart product() {
    List<ForecastRow> rows = products.get(chosen);
    return TrendChart.overDates(
            "The seats expected for " + name(rows.get(0)) + ", with their band",
            Axis.count("Seats"),
            line("Expected", 0, rows, row -> at(row.date()), ForecastRow::expected),
            line("Booked", 2, rows, row -> at(row.date()), ForecastRow::booked))
        .withBand(
            rows.stream()
                .map(row -> new TrendChart.Edges(at(row.date()), row.low(), row.high()))
                .toList());
  }
}
