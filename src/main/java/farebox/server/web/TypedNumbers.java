package farebox.server.web;

import farebox.engine.model.Fault;
import farebox.engine.policy.Setting;
import farebox.engine.policy.SettingValue;
import farebox.engine.validation.Wording;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Reads numbers from a form or an address, and keeps a fault for each that cannot be used. */
public final class TypedNumbers {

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
    return read(Setting.number(field, place, "", byDefault, 0, most), byDefault);
  }

  public int whole(String field, String place, int byDefault, int most) {
    return read(Setting.integer(field, place, "", byDefault, 0, most), byDefault);
  }

  private <T> T read(Setting<T> field, T byDefault) {
    String text = typed.apply(field.name()).strip();
    Optional<T> value =
        text.isEmpty() ? Optional.of(byDefault) : field.read(new SettingValue.Text(text));
    if (value.isEmpty()) {
      faults.add(
          new Fault(
              field.label(),
              Wording.quoted(text) + " cannot be used.",
              "Give " + field.expects() + "."));
    }
    return value.orElse(byDefault);
  }
}
