package farebox.engine.method;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** A setting's value as a user gave it, before it is checked against the {@link Setting}. */
public sealed interface SettingValue {

  record Scalar(double value) implements SettingValue {}

  record Flag(boolean value) implements SettingValue {}

  record Series(List<Double> values) implements SettingValue {
    public Series {
      values = List.copyOf(values);
    }
  }

  /** As typed into a form or on the command line. */
  record Text(String value) implements SettingValue {}

  /** The value as a user would type it. */
  default String asText() {
    if (this instanceof Scalar scalar) {
      return plain(scalar.value());
    }
    if (this instanceof Series series) {
      return series.values().stream().map(SettingValue::plain).collect(Collectors.joining(", "));
    }
    return this instanceof Flag flag ? String.valueOf(flag.value()) : ((Text) this).value();
  }

  private static String plain(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : String.valueOf(number);
  }
}
