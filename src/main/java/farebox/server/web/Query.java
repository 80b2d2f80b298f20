package farebox.server.web;

import jakarta.ws.rs.core.UriInfo;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/**
 * The view options in a page's address, such as a table's page. Each section reads its own, and one
 * that makes no sense falls back to the default rather than failing the page.
 */
public record Query(FormDocument form) {
  public Query(UriInfo address) {
    this(new FormDocument(address.getQueryParameters()));
  }

  /** The text as the value of a query parameter. */
  public static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }

  /** Empty if it is absent. */
  public String text(String name) {
    return form.value(name);
  }

  public int number(String name, int byDefault) {
    return toNumber(text(name), byDefault);
  }

  /** A row's or a page's number, as Farebox's own links and buttons write it. */
  public static int toNumber(String text, int byDefault) {
    return text.matches("\\d{1,9}") ? Integer.parseInt(text) : byDefault;
  }

  public int page(String name) {
    return number(name, 1);
  }
}
