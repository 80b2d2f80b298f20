package farebox.server.scenario.guide;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The fields of one journey. One without a price and passengers is not sold. */
public record JourneyRow(
    int from,
    int to,
    String title,
    Field price,
    Field passengers,
    Field lateShare,
    Field earlyElasticity,
    Field lateElasticity) {
  private static final double MIN_ELASTICITY = 0.01;
  private static final double MAX_ELASTICITY = 20;

  /** Takes what was typed for this journey by the start of a field's name; null if it is new. */
  static JourneyRow of(int from, int to, String title, Function<String, @Nullable String> typed) {
    Maker maker = new Maker(from + "." + to, title, typed);
    return new JourneyRow(
        from,
        to,
        title,
        maker.field("price", "Today's price", ""),
        maker.field("passengers", "Passengers", ""),
        maker.field("lateShare", "Percent who book late", "40"),
        maker.field("earlyElasticity", "Elasticity early on", "1.5"),
        maker.field("lateElasticity", "Elasticity near departure", "0.8"));
  }

  private record Maker(String key, String title, Function<String, @Nullable String> typed) {
    Field field(String name, String label, String byDefault) {
      String text = Objects.requireNonNullElse(typed.apply(name), byDefault);
      return new Field(name + "." + key, label + ", " + title, text);
    }
  }

  public String key() {
    return from + "." + to;
  }

  public List<Field> fields() {
    return List.of(price, passengers, lateShare, earlyElasticity, lateElasticity);
  }

  boolean isBlank() {
    return price.isBlank() && passengers.isBlank();
  }

  LineDescription.Journey read(FieldReader reader) {
    double today = reader.number(price, 0.01, GuideForm.MAX_MONEY);
    double all = reader.number(passengers, 0.01, 1_000_000);
    double late = reader.percent(lateShare, 0, 100);
    return new LineDescription.Journey(
        from,
        to,
        new JourneyDemand(
            today,
            all * (1 - late),
            reader.magnitude(earlyElasticity, MIN_ELASTICITY, MAX_ELASTICITY)),
        new JourneyDemand(
            today, all * late, reader.magnitude(lateElasticity, MIN_ELASTICITY, MAX_ELASTICITY)));
  }
}
