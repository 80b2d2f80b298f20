package farebox.server.web;

import farebox.engine.method.Setting;
import farebox.engine.model.Fault;
import farebox.engine.validation.Wording;
import farebox.format.table.TypedNumber;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Reads numbers from a form or an address, and keeps a fault for each that cannot be used. */
public final class TypedNumbers {
  private static final double PERCENT = 100;

  private final UnaryOperator<String> typed;
  private final List<Fault> faults;

  /**
   * Starts reading.
   *
   * @param typed gives a field's text, which is empty if it is absent
   */
  public TypedNumbers(UnaryOperator<String> typed, List<Fault> faults) {
    this.typed = typed;
    this.faults = faults;
  }

  /** A number from 0 up to a most, or its default where the field is empty or at fault. */
  public double number(String field, String place, double byDefault, double most) {
    return read(field, place, TypedNumber::read, "a number", most).orElse(byDefault);
  }

  /** The same for a share that is typed in percent. The default and the most are shares. */
  public double share(String field, String place, double byDefault, double most) {
    OptionalDouble percent = read(field, place, TypedNumber::percent, "a number", PERCENT * most);
    return percent.isPresent() ? percent.getAsDouble() / PERCENT : byDefault;
  }

  public int whole(String field, String place, int byDefault, int most) {
    return (int) read(field, place, TypedNumber::whole, "a whole number", most).orElse(byDefault);
  }

  private OptionalDouble read(
      String field,
      String place,
      Function<String, OptionalDouble> reader,
      String kind,
      double most) {
    String text = typed.apply(field).strip();
    OptionalDouble value =
        reader.apply(text).stream().filter(number -> number >= 0 && number <= most).findFirst();
    if (value.isEmpty() && !text.isEmpty()) {
      String remedy = "Give %s %s.".formatted(kind, Setting.range(0, most));
      faults.add(new Fault(place, Wording.quoted(text) + " cannot be used.", remedy));
    }
    return value;
  }
}
