package farebox.server.account.guard;

import farebox.server.account.Credential;
import farebox.server.account.Role;
import farebox.server.account.Sessions;
import farebox.server.account.Visitor;
import io.vertx.ext.web.RoutingContext;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a request takes, judged by its method and path alone. A route needs no annotation, and is
 * closed unless it is listed here: reading takes a viewer, and anything else an analyst.
 */
enum Clearance {
  ANYONE("nothing"),
  VIEWER("the role viewer"),
  OWN_SESSION("a session in a browser, not a token"),
  ANALYST("the role analyst"),
  ADMIN("the role admin");

  private static final Set<String> READING = Set.of("GET", "HEAD");
  private static final Set<String> SIGNING_IN = Set.of(Sessions.SIGN_IN, Sessions.SINGLE_SIGN_ON);
  private static final Pattern PUBLIC_READS =
      Pattern.compile("/(static|webjars|_static)/.*|/q/health(/(live|ready|started))?");

  /** Pages that hold nothing but a form for a change. */
  private static final Pattern FORMS =
      Pattern.compile("/(?!api/).*/(new|new-\\w+|edit|rename|drafts)(/.*)?");

  private final String words;

  Clearance(String words) {
    this.words = words;
  }

  static Clearance of(RoutingContext request) {
    return of(request.request().method().name(), request.normalizedPath());
  }

  static Clearance of(String method, String path) {
    // Routing drops what follows a semicolon in a segment, so such a path may lead anywhere.
    if (path.contains(";") || isWithin(path, "/accounts")) {
      return ADMIN;
    }
    if (isWithin(path, "/account")) {
      return OWN_SESSION;
    }
    if (SIGNING_IN.contains(path)) {
      return ANYONE;
    }
    if (!READING.contains(method)) {
      return ANALYST;
    }
    if (PUBLIC_READS.matcher(path).matches()) {
      return ANYONE;
    }
    return FORMS.matcher(path).matches() ? ANALYST : VIEWER;
  }

  private static boolean isWithin(String path, String area) {
    return path.equals(area) || path.startsWith(area + "/");
  }

  boolean admits(Visitor visitor) {
    return switch (this) {
      case ANYONE -> true;
      case VIEWER -> visitor.has(Role.VIEWER);
      case OWN_SESSION -> visitor.has(Role.VIEWER) && !usesToken(visitor);
      case ANALYST -> visitor.has(Role.ANALYST);
      case ADMIN -> visitor.has(Role.ADMIN);
    };
  }

  private static boolean usesToken(Visitor visitor) {
    return visitor instanceof Visitor.Member member && member.knownBy() == Credential.Kind.TOKEN;
  }

  /** Completes "This takes ...". */
  String words() {
    return words;
  }
}
