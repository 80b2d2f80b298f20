package farebox.server.account;

import farebox.engine.model.InvalidInputException;
import java.util.List;
import java.util.Locale;

/** What an account may do. Each role includes those before it. */
public enum Role {
  VIEWER,
  ANALYST,
  ADMIN;

  static final List<Role> ALL = List.of(values());

  /** The role that a form names, among those that it offered. */
  static Role named(String word, List<Role> offered) {
    return offered.stream()
        .filter(role -> role.word().equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "Role", "\"" + word + "\" is not on offer.", "Choose one from the list."));
  }

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }

  Role atMost(Role ceiling) {
    return includes(ceiling) ? ceiling : this;
  }

  /** As pages and settings know it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
