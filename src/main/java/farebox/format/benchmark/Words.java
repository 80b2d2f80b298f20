package farebox.format.benchmark;

import farebox.engine.model.InvalidInputException;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Wording;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The numbers of a benchmark file, one after another, without comments and brackets. */
final class Words {

  private static final Pattern WORD = Pattern.compile("[^\\s\\p{Z}\\[\\]]+");

  private final Iterator<String> lines;
  private Matcher words = WORD.matcher("");
  private int line;

  Words(String text) {
    this.lines = text.lines().iterator();
  }

  double number(String what, double most) {
    if (!advance()) {
      throw fault("The file ends where " + what + " should stand.", "Check that it is whole.");
    }
    String word = words.group();
    try {
      double number = new BigDecimal(word).doubleValue();
      if (number >= 0 && number <= most) {
        return number;
      }
    } catch (NumberFormatException notANumber) {
      throw fault(
          Wording.quoted(word) + " stands where " + what + " should.",
          "Give a number with a decimal point, or start a comment with #.");
    }
    throw fault(
        Wording.quoted(word) + " is out of range for " + what + ".",
        "Give 0 to " + NumberText.plain(most) + ", and check the counts above.");
  }

  int whole(String what, int most) {
    double number = number(what, most);
    if (number != Math.rint(number)) {
      throw fault(
          NumberText.plain(number) + " stands where " + what + " should.",
          "Give a whole number, and check the counts above.");
    }
    return (int) number;
  }

  void expectEnd() {
    if (advance()) {
      throw fault("More follows the last period.", "Check the number of periods at the top.");
    }
  }

  InvalidInputException fault(String cause, String remedy) {
    return new InvalidInputException("line " + Math.max(1, line), cause, remedy);
  }

  private boolean advance() {
    while (!words.find()) {
      if (!lines.hasNext()) {
        return false;
      }
      String next = lines.next();
      line++;
      words = WORD.matcher(next.indexOf('#') < 0 ? next : next.substring(0, next.indexOf('#')));
    }
    return true;
  }
}
