package farebox.format.run;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Limits;
import farebox.engine.validation.Validation;
import farebox.format.document.Document;
import farebox.format.document.Fields;
import farebox.format.document.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The name and notes of a run or a sweep, as {@code PATCH} changes them.
 *
 * @param name null to leave it as it is, as with the notes
 */
public record NameAndNotes(@Nullable String name, @Nullable String notes) {

  /** Reads it, or throws {@link InvalidInputException} with every fault of its shape. */
  public static NameAndNotes read(byte[] json) {
    return Document.read(
        json,
        value -> {
          Fields body = value.fields(List.of("name", "notes"));
          return new NameAndNotes(
              body.get("name").optional(Value::text), body.get("notes").optional(Value::text));
        });
  }

  /**
   * The same, ready to be stored.
   *
   * @throws InvalidInputException if the name is blank, or either is too long
   */
  public NameAndNotes checked() {
    List<Fault> faults = new ArrayList<>();
    if (name != null) {
      if (name.isBlank()) {
        faults.add(new Fault("name", "It is empty.", "Give a name to find it by."));
      }
      Validation.ofText(name)
          .forEach(found -> faults.add(new Fault("name", found.cause(), found.remedy())));
    }
    if (notes != null && notes.length() > Limits.DESCRIPTION_LENGTH) {
      faults.add(
          new Fault(
              "notes",
              "They have " + NumberText.count(notes.length(), "character") + ".",
              "Keep to " + NumberText.count(Limits.DESCRIPTION_LENGTH, "character") + "."));
    }
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
    return new NameAndNotes(
        name == null ? null : name.strip(), notes == null ? null : notes.strip());
  }

  /**
   * The name for a new run or sweep: the one given, unless that is blank.
   *
   * @throws InvalidInputException if it could not be changed to that name later
   */
  public static String nameOr(@Nullable String given, String byDefault) {
    return Objects.requireNonNullElse(typed(given, null).checked().name(), byDefault);
  }

  /** As a form sends it: a blank name stays as it was, and notes that are missing were emptied. */
  public static NameAndNotes typed(@Nullable String name, @Nullable String notes) {
    return new NameAndNotes(
        name == null || name.isBlank() ? null : name, notes == null ? "" : notes);
  }
}
