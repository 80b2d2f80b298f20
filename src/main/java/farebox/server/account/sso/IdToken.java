package farebox.server.account.sso;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The claims of an ID token that Quarkus has verified. They are read here as the provider wrote
 * them, since Quarkus splits a group's name on spaces and takes a missing claim for an empty one.
 */
record IdToken(JsonObject claims) {

  /** A step of a claim's path. One that holds a slash itself stands in quotes. */
  private static final Pattern STEP = Pattern.compile("\"([^\"]*)\"|[^/]+");

  static IdToken decode(String token) {
    byte[] payload = Base64.getUrlDecoder().decode(token.split("\\.", -1)[1]);
    return new IdToken(new JsonObject(Buffer.buffer(payload)));
  }

  /** What tells this user from all others for good; empty if the provider did not say. */
  Optional<String> subject() {
    return text("sub").map(subject -> claims.getString("iss") + " " + subject);
  }

  String name() {
    return Stream.of("preferred_username", "email", "sub")
        .flatMap(claim -> text(claim).stream())
        .findFirst()
        .orElse("");
  }

  /**
   * The groups in a claim: a list of them, or one alone as a string.
   *
   * @return empty if the claim is missing or of another type, which says nothing about the user
   */
  Optional<List<String>> groups(String path) {
    Object claim = claims.containsKey(path) ? claims.getValue(path) : nested(path);
    if (claim instanceof String one) {
      return Optional.of(List.of(one));
    }
    return claim instanceof JsonArray list && list.stream().allMatch(String.class::isInstance)
        ? Optional.of(list.stream().map(String.class::cast).toList())
        : Optional.empty();
  }

  private @Nullable Object nested(String path) {
    Object value = claims;
    for (var step = STEP.matcher(path); step.find(); ) {
      String name = step.group(1) == null ? step.group() : step.group(1);
      value = value instanceof JsonObject parent ? parent.getValue(name) : null;
    }
    return value;
  }

  private Optional<String> text(String claim) {
    return claims.getValue(claim) instanceof String text && !text.isBlank()
        ? Optional.of(text)
        : Optional.empty();
  }
}
