package farebox.server.account;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.server.web.HttpProblem;
import farebox.server.web.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The page on which members look after their own password and API tokens. */
@Path("/account")
@RolesAllowed(Roles.BROWSER)
@Produces(Pages.HTML)
public class OwnAccountPages {
  private final Accounts accounts;
  private final Credentials credentials;
  private final PasswordCheck passwords;
  private final Sessions sessions;

  OwnAccountPages(
      Accounts accounts, Credentials credentials, PasswordCheck passwords, Sessions sessions) {
    this.accounts = accounts;
    this.credentials = credentials;
    this.passwords = passwords;
    this.sessions = sessions;
  }

  @CheckedTemplate(basePath = "account")
  static class Templates {
    static native TemplateInstance own(
        Account account,
        List<Credential> tokens,
        List<Role> tokenRoles,
        @Nullable String newToken,
        boolean passwordChanged,
        List<Fault> faults);
  }

  @GET
  public TemplateInstance show(@RestQuery boolean passwordChanged) {
    return page(null, passwordChanged, List.of());
  }

  @POST
  @Path("password")
  public Response changePassword(
      @RestForm @DefaultValue("") String current,
      @RestForm @DefaultValue("") String password,
      HttpServerRequest request) {
    Visitor.Member member = member();
    try {
      if (passwords.check(member.name(), current, request.remoteAddress().host()).isEmpty()) {
        throw new InvalidInputException("Current password", "It is wrong.", "Type it again.");
      }
      accounts.changePassword(member.account(), password);
      return sessions.signIn(member.account(), request, "/account?passwordChanged=true");
    } catch (InvalidInputException invalid) {
      return Pages.refuse(page(null, false, invalid.faults()));
    }
  }

  @POST
  @Path("tokens")
  public Response issueToken(
      @RestForm @DefaultValue("") String purpose, @RestForm @DefaultValue("") String role) {
    try {
      String token =
          credentials.issueToken(member().account(), purpose, Role.named(role, tokenRoles()));
      return Response.ok(page(token, false, List.of())).build();
    } catch (InvalidInputException invalid) {
      return Pages.refuse(page(null, false, invalid.faults()));
    }
  }

  @POST
  @Path("tokens/{id}/revoke")
  public Response revokeToken(long id) {
    credentials.revoke(member().account(), id);
    return Pages.goTo("/account");
  }

  @POST
  @Path("sign-out")
  public Response signOut(HttpServerRequest request) {
    return sessions.signOut(request);
  }

  private TemplateInstance page(
      @Nullable String newToken, boolean passwordChanged, List<Fault> faults) {
    long id = member().account();
    return Templates.own(
        accounts.find(id),
        credentials.tokensOf(id),
        tokenRoles(),
        newToken,
        passwordChanged,
        faults);
  }

  /** No token manages accounts, so one that leaks cannot make itself a successor. */
  private static List<Role> tokenRoles() {
    return Stream.of(Role.VIEWER, Role.ANALYST).filter(member()::has).toList();
  }

  private static Visitor.Member member() {
    if (Visitor.current() instanceof Visitor.Member member) {
      return member;
    }
    throw HttpProblem.notFound("account yet");
  }
}
