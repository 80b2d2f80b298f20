package farebox.server.account;

/**
 * What a route may ask for in {@code @RolesAllowed}, which takes only constants. A visitor holds
 * their own {@link Role} and every lower one, so a route names just the lowest that it admits.
 */
public final class Roles {

  public static final String VIEWER = "viewer";
  public static final String ANALYST = "analyst";
  public static final String ADMIN = "admin";

  /** Held by people in a browser and never by an API token, so that no token can issue another. */
  public static final String BROWSER = "browser";

  private Roles() {}
}
