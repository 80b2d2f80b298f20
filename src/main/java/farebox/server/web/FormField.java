package farebox.server.web;

import farebox.engine.method.Setting;
import farebox.engine.model.Fault;
import farebox.engine.validation.Validation;
import farebox.engine.validation.Wording;
import farebox.format.table.Cell;
import farebox.format.table.TypedNumber;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.OptionalDouble;

/**
 * One field of a {@link FormDocument}. Numbers are read as leniently as in a table: 1,200, 9,99 or
 * € 12. One that cannot be used leaves a fault in the form and reads as the lowest allowed, so that
 * reading goes on and finds the other faults too.
 *
 * @param label names it in a list of faults, and to a screen reader
 */
public record FormField(FormDocument form, String name, String label, String text) {
  public boolean isBlank() {
    return text.isBlank();
  }

  /** The same field with another text, such as one item of a list that was typed into it. */
  public FormField with(String other) {
    return new FormField(form, name, label, other);
  }

  public double number(double min, double max) {
    return within(TypedNumber.read(text), "a number", min, max);
  }

  /** The share that was typed in percent, with or without the sign. The limits are shares too. */
  public double share(double min, double max) {
    return within(TypedNumber.percent(text), "a number", 100 * min, 100 * max) / 100;
  }

  public long whole(long min, long max) {
    return (long) within(TypedNumber.whole(text), "a whole number", (double) min, (double) max);
  }

  /** An ISO date, as a browser's date field sends it. */
  public LocalDate date() {
    try {
      return LocalDate.parse(text.strip());
    } catch (DateTimeException malformed) {
      reject(Wording.quoted(text) + " is no date.", "Write it as in 2031-05-31.");
      return LocalDate.EPOCH;
    }
  }

  /** A name that people will see, without the spaces around it. */
  public String asName() {
    String stripped = Cell.typed(text).text();
    if (stripped.isEmpty()) {
      reject("It is empty.", "Give a name.");
    }
    Validation.ofText(stripped).forEach(found -> reject(found.cause(), found.remedy()));
    return stripped;
  }

  /** Records a fault, unless the field has one already. */
  public void reject(String cause, String remedy) {
    form.faultsByName().putIfAbsent(name, new Fault(label, cause, remedy));
  }

  /** What is wrong with it; empty if nothing is. */
  public String fault() {
    Fault fault = form.faultsByName().get(name);
    return fault == null ? "" : fault.cause() + " " + fault.remedy();
  }

  private double within(OptionalDouble typed, String kind, double min, double max) {
    double number = typed.orElse(Double.NaN);
    if (number >= min && number <= max) {
      return number;
    }
    String problem = " is out of range.";
    if (typed.isEmpty()) {
      problem = TypedNumber.read(text).isEmpty() ? " is not a number." : " is not whole.";
    }
    reject(
        isBlank() ? "It is empty." : Wording.quoted(text.strip()) + problem,
        "Give " + kind + (Double.isFinite(min) ? " " + Setting.range(min, max) : "") + ".");
    return min;
  }
}
