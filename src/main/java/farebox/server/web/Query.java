package farebox.server.web;

import jakarta.ws.rs.core.UriInfo;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * The view options in a page's address, such as a table's page. Each section reads its own, and one
 * that makes no sense falls back to the default rather than failing the page.
 */
public record Query(UriInfo address) {
  /** The text as the value of a query parameter. */
  public static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }

  /** Empty if it is absent. */
  public String text(String name) {
    return Objects.requireNonNullElse(address.getQueryParameters().getFirst(name), "");
  }

  public int number(String name, int byDefault) {
    String text = text(name);
    return text.matches("\\d{1,9}") ? Integer.parseInt(text) : byDefault;
  }

  public int page(String name) {
    return number(name, 1);
  }
}
