package farebox.server.scenario.guide;

import farebox.engine.model.Fault;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Validation;
import farebox.engine.validation.Wording;
import farebox.format.table.Cell;
import farebox.format.table.TypedNumber;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Reads fields and notes each one's fault. A faulty number reads as a harmless stand-in. */
public final class FieldReader {
  private final Map<String, Fault> faults = new LinkedHashMap<>();

  public List<Fault> faults() {
    return List.copyOf(faults.values());
  }

  /** What is wrong with a field; empty if nothing is. */
  public String faultOf(Field field) {
    Fault fault = faults.get(field.name());
    return fault == null ? "" : fault.cause() + " " + fault.remedy();
  }

  void fault(Field field, String cause, String remedy) {
    faults.putIfAbsent(field.name(), new Fault(field.label(), cause, remedy));
  }

  String name(Field field) {
    String name = Cell.typed(field.text()).text();
    if (name.isEmpty()) {
      fault(field, "It is empty.", "Give a name.");
    }
    Validation.ofText(name).forEach(found -> fault(field, found.cause(), found.remedy()));
    return name;
  }

  double number(Field field, double least, double most) {
    return within(field, TypedNumber.read(field.text()), least, most);
  }

  int whole(Field field, int least, int most) {
    double number = number(field, least, most);
    if (number != Math.rint(number)) {
      fault(field, Wording.quoted(field.text()) + " is not whole.", "Give a whole number.");
    }
    return (int) number;
  }

  /** A percentage, with or without its sign, as a share. */
  double percent(Field field, double least, double most) {
    return within(field, TypedNumber.percent(field.text()), least, most) / 100;
  }

  /** Some write an elasticity with a minus and some without. Both mean the same. */
  double magnitude(Field field, double least, double most) {
    return within(
        field, TypedNumber.read(field.text().strip().replaceFirst("^[-−–]", "")), least, most);
  }

  private double within(Field field, OptionalDouble typed, double least, double most) {
    double number = typed.orElse(Double.NaN);
    if (number >= least && number <= most) {
      return number;
    }
    String problem = Double.isNaN(number) ? " is not a number." : " is out of range.";
    fault(
        field,
        field.isBlank() ? "It is empty." : Wording.quoted(field.text()) + problem,
        "Give a number from " + NumberText.plain(least) + " to " + NumberText.whole(most) + ".");
    return least;
  }
}
