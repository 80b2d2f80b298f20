package farebox.server.account;

import io.quarkus.arc.Arc;
import io.quarkus.qute.TemplateGlobal;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Who is behind a request. Every template knows them as {@code visitor}. */
public sealed interface Visitor {
  /** Someone who has not signed in, and must. */
  record Anonymous() implements Visitor {
    @Override
    public boolean has(Role needed) {
      return false;
    }
  }

  /** Whoever sits at the machine, while the server is open. */
  record LocalUser() implements Visitor {
    @Override
    public boolean has(Role needed) {
      return true;
    }
  }

  /** The holder of an account, known by a session or a token. */
  record Member(long account, String name, Role role, Credential.Kind knownBy) implements Visitor {
    @Override
    public boolean has(Role needed) {
      return role.includes(needed);
    }
  }

  boolean has(Role needed);

  /** Only a member has one. */
  default @Nullable String name() {
    return null;
  }

  default boolean mayRead() {
    return has(Role.VIEWER);
  }

  default boolean mayChange() {
    return has(Role.ANALYST);
  }

  default boolean isAdmin() {
    return has(Role.ADMIN);
  }

  /** As Quarkus Security carries it through the request. */
  default SecurityIdentity asIdentity() {
    var identity =
        QuarkusSecurityIdentity.builder()
            .setAnonymous(name() == null)
            .setPrincipal(new QuarkusPrincipal(Objects.requireNonNullElse(name(), "")))
            .addAttribute(Visitor.class.getName(), this);
    Role.ALL.stream().filter(this::has).map(Role::word).forEach(identity::addRole);
    if (mayRead()
        && !(this instanceof Member member && member.knownBy() == Credential.Kind.TOKEN)) {
      identity.addRole(Roles.BROWSER);
    }
    return identity.build();
  }

  static Visitor of(SecurityIdentity identity) {
    return Objects.requireNonNullElseGet(
        identity.<Visitor>getAttribute(Visitor.class.getName()), Anonymous::new);
  }

  /** Anonymous on a public path, where nobody is looked up. */
  static Visitor of(@Nullable RoutingContext request) {
    return request != null && request.user() instanceof QuarkusHttpUser user
        ? of(user.getSecurityIdentity())
        : new Anonymous();
  }

  /** Anonymous outside a request. */
  static Visitor current() {
    return Arc.container().requestContext().isActive()
        ? of(Arc.container().select(CurrentVertxRequest.class).get().getCurrent())
        : new Anonymous();
  }

  /** Hands the visitor to the templates. */
  final class InTemplates {
    private InTemplates() {}

    @TemplateGlobal
    static Visitor visitor() {
      return current();
    }
  }
}
