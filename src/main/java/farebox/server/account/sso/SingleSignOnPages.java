package farebox.server.account.sso;

import farebox.server.account.Account;
import farebox.server.account.Accounts;
import farebox.server.account.Role;
import farebox.server.account.Sessions;
import farebox.server.web.HttpProblem;
import io.quarkus.oidc.OidcSession;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * Where the browser comes back from the provider, and trades its verified identity for a session.
 */
@Path(Sessions.SINGLE_SIGN_ON)
@PermitAll
public class SingleSignOnPages {
  private final OidcProvider provider;
  private final SecurityIdentity identity;
  private final OidcSession providerSession;
  private final Accounts accounts;
  private final Sessions sessions;

  SingleSignOnPages(
      OidcProvider provider,
      SecurityIdentity identity,
      OidcSession providerSession,
      Accounts accounts,
      Sessions sessions) {
    this.provider = provider;
    this.identity = identity;
    this.providerSession = providerSession;
    this.accounts = accounts;
    this.sessions = sessions;
  }

  @GET
  public Response arrive(@RestQuery @Nullable String next, HttpServerRequest request) {
    if (!(identity.getPrincipal() instanceof JsonWebToken token)) {
      throw HttpProblem.notFound("single sign-on on this server");
    }
    // Forgotten at once, so that the next sign-in asks the provider again.
    providerSession.logout().await().indefinitely();
    String subject = token.getIssuer() + " " + token.getSubject();
    Optional<Role> role = provider.roleOf(identity.getRoles());
    if (role.isEmpty()) {
      accounts.revokeCredentials(subject);
      String detail = "You are in none of the groups that may use Farebox. Ask to be added to one.";
      throw HttpProblem.of(403, "forbidden", detail).exception();
    }
    Account account = accounts.admit(subject, nameIn(token), role.get());
    return sessions.signIn(account.id(), request, next);
  }

  private static String nameIn(JsonWebToken token) {
    return Stream.of("preferred_username", "email")
        .flatMap(claim -> token.<Object>claim(claim).stream())
        .map(Object::toString)
        .findFirst()
        .orElseGet(token::getSubject);
  }
}
