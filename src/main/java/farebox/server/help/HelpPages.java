package farebox.server.help;

import farebox.server.account.Roles;
import farebox.server.web.HttpProblem;
import farebox.server.web.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The pages of the manual, and their pictures. */
@Path("/help")
@RolesAllowed(Roles.VIEWER)
@Produces(Pages.HTML)
public class HelpPages {
  @CheckedTemplate(basePath = "help")
  static class Templates {
    static native TemplateInstance page(ManualPage page);
  }

  @GET
  public TemplateInstance guide() {
    return page("analyst/user-guide");
  }

  @GET
  @Path("{name:[a-z0-9/-]+}")
  public TemplateInstance page(String name) {
    return Templates.page(
        ManualPage.of(name, new String(read(name + ".md"), StandardCharsets.UTF_8)));
  }

  @GET
  @Path("{name:[a-z0-9/-]+}.png")
  @Produces("image/png")
  public byte[] picture(String name) {
    return read(name + ".png");
  }

  private static byte[] read(String file) {
    try (InputStream in = HelpPages.class.getResourceAsStream("/docs/" + file)) {
      if (in == null) {
        throw HttpProblem.notFound("such page in the manual");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
