package farebox.format.scenario;

import farebox.engine.model.ByPeriod;
import farebox.engine.model.Demand;
import farebox.engine.model.Forecast;
import farebox.engine.model.Segment;
import farebox.format.document.Document;
import farebox.format.document.JsonInput;
import farebox.format.document.Node;
import farebox.format.document.Origin;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads back what {@link ForecastWriter} wrote, while a page waits for it. The segments are nearly
 * all of a large forecast, so they are read without a tree. {@link ForecastReader} reads the rest.
 */
final class StoredForecastReader {

  private static final Origin ORIGIN = new Origin.Line(1);

  private StoredForecastReader() {}

  static Forecast read(JsonInput in) throws IOException {
    List<Segment> segments = List.of();
    List<String> names = new ArrayList<>();
    List<Node> values = new ArrayList<>();
    while (in.nextField()) {
      names.add(in.field());
      if (in.field().equals("segments")) {
        segments = in.list(StoredForecastReader::segment);
        values.add(new Node.Sequence(ORIGIN, List.of()));
      } else {
        values.add(in.tree());
      }
    }
    return Document.read(new Node.Struct(ORIGIN, names, values), ForecastReader::read)
        .withSegments(segments);
  }

  private static Segment segment(JsonInput in) throws IOException {
    String id = "";
    List<Double> arrivals = List.of();
    double discount = 0;
    ByPeriod priceSensitivity = ByPeriod.ZERO;
    ByPeriod noPurchase = ByPeriod.ZERO;
    List<Demand.Option> options = List.of();
    String product = "";
    Demand willingness = null;
    while (in.nextField()) {
      switch (in.field()) {
        case "id" -> id = in.text();
        case "arrivals" -> arrivals = numbers(in);
        case "discount" -> discount = in.number();
        case "priceSensitivity" -> priceSensitivity = byPeriod(in);
        case "noPurchase" -> noPurchase = byPeriod(in);
        case "options" -> options = in.list(StoredForecastReader::option);
        case "product" -> product = in.text();
        // The writer names the product first.
        case "willingness" -> willingness = willingness(product, in);
        default -> throw in.unknownField();
      }
    }
    Demand demand =
        willingness == null ? new Demand.Logit(options, priceSensitivity, noPurchase) : willingness;
    return new Segment(id, arrivals, demand, discount);
  }

  private static Demand.Option option(JsonInput in) throws IOException {
    Demand.Seller seller = Demand.Seller.OPERATOR;
    String id = "";
    double utility = 0;
    Double priceSensitivity = null;
    while (in.nextField()) {
      switch (in.field()) {
        case "product" -> id = in.text();
        case "rival" -> {
          seller = Demand.Seller.RIVAL;
          id = in.text();
        }
        case "utility" -> utility = in.number();
        case "priceSensitivity" -> priceSensitivity = in.number();
        default -> throw in.unknownField();
      }
    }
    return new Demand.Option(seller, id, utility, priceSensitivity);
  }

  private static Demand willingness(String product, JsonInput in) throws IOException {
    List<Double> prices = List.of();
    List<List<Double>> shares = List.of();
    while (in.nextField()) {
      switch (in.field()) {
        case "prices" -> prices = numbers(in);
        case "shares" -> shares = in.list(StoredForecastReader::numbers);
        default -> throw in.unknownField();
      }
    }
    return new Demand.Willingness(product, prices, shares);
  }

  private static ByPeriod byPeriod(JsonInput in) throws IOException {
    return in.isList() ? new ByPeriod(numbers(in)) : ByPeriod.constant(in.number());
  }

  private static List<Double> numbers(JsonInput in) throws IOException {
    return in.list(JsonInput::number);
  }
}
