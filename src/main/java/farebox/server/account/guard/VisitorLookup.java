package farebox.server.account.guard;

import farebox.server.account.Accounts;
import farebox.server.account.Credential.Kind;
import farebox.server.account.Credentials;
import farebox.server.account.Visitor;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.BaseAuthenticationRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks the database who holds a secret, or whether the server is still open. */
@Singleton
class VisitorLookup implements IdentityProvider<VisitorLookup.Presented> {
  private final Accounts accounts;
  private final Credentials credentials;

  VisitorLookup(Accounts accounts, Credentials credentials) {
    this.accounts = accounts;
    this.credentials = credentials;
  }

  /** The secret that came with a request, if any did. */
  static final class Presented extends BaseAuthenticationRequest {
    private final Kind kind;
    private final @Nullable String secret;

    Presented(Kind kind, @Nullable String secret) {
      this.kind = kind;
      this.secret = secret;
    }
  }

  @Override
  public Class<Presented> getRequestType() {
    return Presented.class;
  }

  @Override
  public Uni<SecurityIdentity> authenticate(
      Presented presented, AuthenticationRequestContext context) {
    return context.runBlocking(() -> visitorWith(presented).asIdentity());
  }

  private Visitor visitorWith(Presented presented) {
    return Optional.ofNullable(presented.secret)
        .<Visitor>flatMap(secret -> credentials.holderOf(presented.kind, secret))
        .orElseGet(() -> accounts.isOpen() ? new Visitor.LocalUser() : new Visitor.Anonymous());
  }
}
