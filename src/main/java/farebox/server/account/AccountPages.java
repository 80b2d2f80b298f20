package farebox.server.account;

import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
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
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;

/** The pages on which admins manage the team's accounts, and the first one is made. */
@Path(AccountPages.PATH)
@RolesAllowed(Roles.ADMIN)
@Produces(Pages.HTML)
public class AccountPages {
  static final String PATH = "/accounts";

  private final Accounts accounts;
  private final Credentials credentials;
  private final Sessions sessions;

  AccountPages(Accounts accounts, Credentials credentials, Sessions sessions) {
    this.accounts = accounts;
    this.credentials = credentials;
    this.sessions = sessions;
  }

  @CheckedTemplate(basePath = "account")
  static class Templates {
    static native TemplateInstance list(
        List<Account> accounts, List<Role> roles, String name, String chosen, List<Fault> faults);

    static native TemplateInstance member(
        Account account,
        List<Credential> tokens,
        List<Role> roles,
        boolean saved,
        List<Fault> faults);
  }

  @GET
  public TemplateInstance list() {
    return Templates.list(accounts.all(), Role.ALL, "", Role.ANALYST.word(), List.of());
  }

  @POST
  public Response add(
      @RestForm @DefaultValue("") String name,
      @RestForm @DefaultValue("") String password,
      @RestForm @DefaultValue("") String role,
      HttpServerRequest request) {
    try {
      Account account = accounts.add(name, password, Role.named(role, Role.ALL));
      return Visitor.current() instanceof Visitor.LocalUser
          ? sessions.signIn(account.id(), request, PATH)
          : Pages.goTo(PATH);
    } catch (InvalidInputException invalid) {
      return Pages.refuse(Templates.list(accounts.all(), Role.ALL, name, role, invalid.faults()));
    }
  }

  @GET
  @Path("{id}")
  public TemplateInstance show(long id, @RestQuery boolean saved) {
    return page(id, saved, List.of());
  }

  @POST
  @Path("{id}/role")
  public Response changeRole(long id, @RestForm @DefaultValue("") String role) {
    return change(id, saved(id), () -> accounts.changeRole(id, Role.named(role, Role.ALL)));
  }

  @POST
  @Path("{id}/password")
  public Response changePassword(long id, @RestForm @DefaultValue("") String password) {
    return change(id, saved(id), () -> accounts.changePassword(id, password));
  }

  @POST
  @Path("{id}/tokens/{token}/revoke")
  public Response revokeToken(long id, long token) {
    return change(id, saved(id), () -> credentials.revoke(id, token));
  }

  @POST
  @Path("{id}/remove")
  public Response remove(long id) {
    return change(id, PATH, () -> accounts.remove(id));
  }

  private Response change(long id, String next, Runnable change) {
    try {
      change.run();
      return Pages.goTo(next);
    } catch (InvalidInputException invalid) {
      return Pages.refuse(page(id, false, invalid.faults()));
    }
  }

  private TemplateInstance page(long id, boolean saved, List<Fault> faults) {
    return Templates.member(accounts.find(id), credentials.tokensOf(id), Role.ALL, saved, faults);
  }

  private static String saved(long id) {
    return PATH + "/" + id + "?saved=true";
  }
}
