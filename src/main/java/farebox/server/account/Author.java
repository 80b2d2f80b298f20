package farebox.server.account;

import io.quarkus.arc.Arc;
import io.quarkus.security.identity.SecurityIdentity;
import org.jspecify.annotations.Nullable;

/** Who is making a change. Rows keep the name as text, so it outlives the account. */
public final class Author {
  private Author() {}

  /** The name of the account behind this request; null in a job, or if there are no accounts. */
  public static @Nullable String current() {
    if (!Arc.container().requestContext().isActive()) {
      return null;
    }
    SecurityIdentity identity = Arc.container().select(SecurityIdentity.class).get();
    return identity.isAnonymous() ? null : identity.getPrincipal().getName();
  }
}
