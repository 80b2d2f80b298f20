package farebox.server.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What may serve as a name or a password. */
final class AccountRules {
  private static final int MIN_PASSWORD_LENGTH = 12;

  /** Bcrypt ignores whatever follows. */
  private static final int MAX_PASSWORD_BYTES = 72;

  private static final int MAX_NAME_LENGTH = 100;
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  private AccountRules() {}

  static void require(String name, String password) {
    refuse(Stream.concat(nameFault("Name", name).stream(), passwordFault(password).stream()));
  }

  static void requireName(String place, String name) {
    refuse(nameFault(place, name).stream());
  }

  static void requirePassword(String password) {
    refuse(passwordFault(password).stream());
  }

  private static void refuse(Stream<Fault> found) {
    List<Fault> faults = found.toList();
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
  }

  private static Optional<Fault> nameFault(String place, String typed) {
    String name = typed.strip();
    if (name.isEmpty() || name.length() > MAX_NAME_LENGTH) {
      String cause = name.isEmpty() ? "It is empty." : "It is too long.";
      return Optional.of(new Fault(place, cause, "Give 1 to " + MAX_NAME_LENGTH + " characters."));
    }
    return INVISIBLE.matcher(name).find()
        ? Optional.of(new Fault(place, "It holds an invisible character.", "Type it afresh."))
        : Optional.empty();
  }

  private static Optional<Fault> passwordFault(String password) {
    if (password.codePointCount(0, password.length()) < MIN_PASSWORD_LENGTH) {
      String remedy = "Give at least " + MIN_PASSWORD_LENGTH + " characters.";
      return Optional.of(new Fault("Password", "It is too short.", remedy));
    }
    String remedy = "Give at most " + MAX_PASSWORD_BYTES + " bytes.";
    return password.getBytes(UTF_8).length > MAX_PASSWORD_BYTES
        ? Optional.of(new Fault("Password", "It is too long.", remedy))
        : Optional.empty();
  }
}
