package farebox.server.account;

import org.jspecify.annotations.Nullable;

/** Who is making a change. Rows keep the name as text, so it outlives the account. */
public final class Author {
  private Author() {}

  /** The name of the account behind this request; null in a job, or if there are no accounts. */
  public static @Nullable String current() {
    return Visitor.current().name();
  }
}
