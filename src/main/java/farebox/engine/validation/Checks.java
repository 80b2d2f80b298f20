package farebox.engine.validation;

import farebox.engine.text.NumberText;
import java.util.ArrayList;
import java.util.List;

/** Collects findings, and makes the checks that many fields share. Each says whether it held. */
final class Checks {

  private final List<Finding> faults = new ArrayList<>();
  private final List<Finding> warnings = new ArrayList<>();

  Validation result() {
    return new Validation(faults, warnings);
  }

  int faultCount() {
    return faults.size();
  }

  void fault(FieldPath at, String cause, String remedy) {
    faults.add(new Finding(at, cause, remedy));
  }

  void warn(FieldPath at, String cause, String remedy) {
    warnings.add(new Finding(at, cause, remedy));
  }

  boolean between(FieldPath at, double value, double least, double most) {
    if (value >= least && value <= most) {
      return true;
    }
    String range =
        value < least
            ? "of " + NumberText.plain(least) + " or more"
            : "of at most " + NumberText.plain(most);
    fault(at, NumberText.plain(value) + " is out of range.", "Give a number " + range + ".");
    return false;
  }

  boolean notNegative(FieldPath at, double value) {
    return between(at, value, 0, Limits.MAGNITUDE);
  }

  boolean finite(FieldPath at, double value) {
    return between(at, value, -Limits.MAGNITUDE, Limits.MAGNITUDE);
  }

  boolean share(FieldPath at, double value) {
    if (value >= 0 && value <= 1 + Validation.TOLERANCE) {
      return true;
    }
    fault(at, NumberText.plain(value) + " is no share.", "Give 0 to 1, such as 0.3 for 30%.");
    return false;
  }

  /** A share that must leave something over, such as that of the customers who cancel. */
  void partialShare(FieldPath at, double value) {
    if (share(at, value)) {
      between(at, value, 0, Limits.PARTIAL_SHARE);
    }
  }

  void addsUpToOne(FieldPath at, double sum) {
    if (Math.abs(sum - 1) > Validation.TOLERANCE * (1 + Validation.TOLERANCE)) {
      fault(at, "The shares add up to " + NumberText.plain(sum) + ".", "Make them add up to 1.");
    }
  }

  /** Checks that a list has at least one item, and at most {@code most}. */
  boolean size(FieldPath at, List<?> items, String noun, int most) {
    if (items.isEmpty()) {
      fault(at, "There is no " + noun + ".", "Add at least one.");
    } else if (items.size() > most) {
      String limit = "Use at most " + NumberText.count(most, noun) + ".";
      fault(at, "There are " + NumberText.count(items.size(), noun) + ".", limit);
    }
    return !items.isEmpty() && items.size() <= most;
  }

  boolean name(FieldPath at, String name) {
    if (name.isBlank()) {
      fault(at, "It is empty.", "Fill it in.");
      return false;
    }
    return text(at, name, Limits.NAME_LENGTH);
  }

  /** Checks that a database and a workbook can hold this text. */
  boolean text(FieldPath at, String text, int longest) {
    if (text.length() > longest) {
      String limit = "Shorten it to " + NumberText.count(longest, "character") + ".";
      fault(at, "It has " + NumberText.count(text.length(), "character") + ".", limit);
      return false;
    }
    if (text.codePoints().anyMatch(Checks::unprintable)) {
      fault(at, Wording.quoted(text) + " holds a control character.", "Type it again.");
      return false;
    }
    return true;
  }

  private static boolean unprintable(int character) {
    boolean control = Character.isISOControl(character) && "\t\n\r".indexOf(character) < 0;
    boolean noCharacter = character == 0xFFFE || character == 0xFFFF;
    return control || noCharacter || Character.getType(character) == Character.SURROGATE;
  }
}
