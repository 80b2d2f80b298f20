package farebox.format.scenario;

import farebox.engine.model.ByPeriod;
import farebox.engine.model.Cancellations;
import farebox.engine.model.Demand;
import farebox.engine.model.Forecast;
import farebox.engine.model.NoShows;
import farebox.engine.model.Period;
import farebox.engine.model.Rival;
import farebox.engine.model.Segment;
import farebox.format.document.Fields;
import farebox.format.document.Node;
import farebox.format.document.Value;
import java.util.List;

/** Makes a forecast of a document's values. */
final class ForecastReader {

  private static final List<String> FORECAST =
      List.of(
          "periods",
          "groupShares",
          "levelSpread",
          "cancellations",
          "noShows",
          "rivals",
          "segments");
  private static final List<String> NO_SHOWS = List.of("share", "refund", "deniedCost");
  private static final List<String> RIVAL = List.of("id", "price");
  private static final List<String> PERIOD = List.of("daysBefore", "slots");
  private static final List<String> SEGMENT =
      List.of(
          "id",
          "arrivals",
          "discount",
          "options",
          "priceSensitivity",
          "noPurchase",
          "product",
          "willingness");
  private static final List<String> OPTION =
      List.of("product", "rival", "utility", "priceSensitivity");
  private static final List<String> WILLINGNESS = List.of("prices", "shares");

  private ForecastReader() {}

  static Forecast read(Value value) {
    Fields forecast = value.fields(FORECAST);
    return new Forecast(
        forecast.get("periods").list(ForecastReader::period),
        forecast.get("groupShares").orElse(Forecast.SINGLES, ForecastReader::numbers),
        forecast.get("segments").list(ForecastReader::segment),
        forecast.get("levelSpread").orElse(0.0, Value::number),
        forecast.get("rivals").orElse(List.of(), rivals -> rivals.list(ForecastReader::rival)),
        forecast.get("cancellations").orElse(Cancellations.NONE, CancellationsJson::read),
        forecast.get("noShows").orElse(NoShows.NONE, ForecastReader::noShows));
  }

  private static Rival rival(Value value) {
    Fields rival = value.fields(RIVAL);
    return new Rival(rival.get("id").text(), byPeriod(rival.get("price")));
  }

  private static NoShows noShows(Value value) {
    Fields noShows = value.fields(NO_SHOWS);
    return new NoShows(
        noShows.get("share").orElse(0.0, Value::number),
        noShows.get("refund").orElse(0.0, Value::number),
        noShows.get("deniedCost").orElse(0.0, Value::number));
  }

  private static Period period(Value value) {
    Fields period = value.fields(PERIOD);
    return new Period(
        period.get("daysBefore").number(), period.get("slots").optional(Value::whole));
  }

  private static Segment segment(Value value) {
    Fields segment = value.fields(SEGMENT);
    boolean willing =
        segment.has("willingness") || (segment.has("product") && !segment.has("options"));
    return new Segment(
        segment.get("id").text(),
        numbers(segment.get("arrivals")),
        willing ? willingness(segment) : logit(segment),
        segment.get("discount").orElse(0.0, Value::number));
  }

  private static Demand logit(Fields segment) {
    segment.forbid(
        List.of("product"),
        "A segment with options names its products there.",
        "Remove this product, or give a willingness to pay instead of the options.");
    Value options = segment.get("options");
    if (!options.isPresent()) {
      options.reject(
          "The segment has no demand.", "Give it options, or a product and a willingness to pay.");
    }
    return new Demand.Logit(
        options.orElse(List.of(), list -> list.list(ForecastReader::option)),
        segment.get("priceSensitivity").orElse(ByPeriod.ZERO, ForecastReader::byPeriod),
        segment.get("noPurchase").orElse(ByPeriod.ZERO, ForecastReader::byPeriod));
  }

  private static Demand.Option option(Value value) {
    Fields option = value.fields(OPTION);
    boolean rival = option.has("rival");
    if (rival) {
      option.forbid(
          List.of("product"), "The option is both a product and a rival.", "Keep one of them.");
    }
    return new Demand.Option(
        rival ? Demand.Seller.RIVAL : Demand.Seller.OPERATOR,
        option.get(rival ? "rival" : "product").text(),
        option.get("utility").number(),
        option.get("priceSensitivity").optional(Value::number));
  }

  private static ByPeriod byPeriod(Value value) {
    if (!(value.node() instanceof Node.Sequence)) {
      return ByPeriod.constant(value.number());
    }
    List<Double> numbers = numbers(value);
    if (numbers.contains(Double.NaN)) {
      value.markUnread();
    }
    return new ByPeriod(numbers);
  }

  private static Demand willingness(Fields segment) {
    segment.forbid(
        List.of("options", "priceSensitivity", "noPurchase"),
        "This belongs to logit demand, but the segment has a willingness to pay.",
        "Keep one kind of demand.");
    String product = segment.get("product").text();
    Value value = segment.get("willingness");
    if (!value.isPresent()) {
      value.reject(
          "The segment has a product but no willingness to pay.", "Give prices and shares.");
      return new Demand.Willingness(product, List.of(), List.of());
    }
    Fields willingness = value.fields(WILLINGNESS);
    return new Demand.Willingness(
        product, numbers(willingness.get("prices")), shares(willingness.get("shares")));
  }

  /** The one row that stands for all periods may go without its outer brackets. */
  private static List<List<Double>> shares(Value value) {
    if (value.node() instanceof Node.Sequence rows
        && !rows.items().isEmpty()
        && rows.items().stream().allMatch(Node.Numeric.class::isInstance)) {
      return List.of(numbers(value));
    }
    return value.list(ForecastReader::numbers);
  }

  private static List<Double> numbers(Value value) {
    return value.list(Value::number);
  }
}
