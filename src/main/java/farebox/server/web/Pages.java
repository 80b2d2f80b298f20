package farebox.server.web;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.net.URI;

/** The answers that pages give to a form. */
public final class Pages {
  public static final String HTML = "text/html;charset=UTF-8";
  public static final String TEXT = "text/plain;charset=UTF-8";

  private Pages() {}

  /** The form was accepted: go on to this path, so that a reload does not send it again. */
  public static Response goTo(String path) {
    return Response.seeOther(URI.create(path)).build();
  }

  /** The form was refused: here it is again, with its faults. */
  public static Response refuse(TemplateInstance form) {
    return Response.status(HttpProblem.UNPROCESSABLE).type(HTML).entity(form.render()).build();
  }

  /** Tells a page that polls to load itself anew. */
  public static Response reload() {
    return Response.noContent().header("HX-Refresh", "true").build();
  }
}
