package farebox.server.departure.override;

import com.fasterxml.jackson.annotation.JsonValue;
import farebox.server.departure.SolveRules;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of override, and the fields that each takes beside its reason. */
public enum Action {
  PIN("product", "price"),
  CLOSE("product"),
  RELEASE("product"),
  FIX_COACHES("service", "reserved", "unreserved"),
  FREE_COACHES("service"),
  FORECAST("scenario", "revision"),
  RULES(SolveRules.FIELDS.toArray(String[]::new));

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<String> fields;

  Action(String... own) {
    fields = Stream.concat(Stream.of("action", "reason"), Stream.of(own)).toList();
  }

  public static Optional<Action> named(String word) {
    return Stream.of(values()).filter(action -> action.word().equals(word)).findFirst();
  }

  boolean concernsProduct() {
    return fields.contains("product");
  }

  public List<String> fields() {
    return fields;
  }

  @JsonValue
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
