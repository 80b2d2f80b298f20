package farebox.server.web;

import farebox.engine.model.InvalidInputException;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * A place in a REST list that runs from the newest item to the oldest. It names an id rather than
 * an offset, so items added meanwhile are neither repeated nor skipped.
 */
public record Cursor(
    @RestQuery("before") @Nullable Long lastSeen,
    @RestQuery @DefaultValue("50") int limit,
    @Context UriInfo address) {
  private static final int MAX_LIMIT = 500;

  /** The page holds only ids below this one. */
  public long before() {
    return Objects.requireNonNullElse(lastSeen, Long.MAX_VALUE);
  }

  /** The page at this place, from a query for the ids below {@link #before}, highest first. */
  public <E, T> Listing<T> page(PanacheQuery<E> query, ToLongFunction<E> id, Function<E, T> view) {
    if (limit < 1 || limit > MAX_LIMIT) {
      throw new InvalidInputException(
          "limit", "A page cannot hold " + limit + " items.", "Ask for 1 to " + MAX_LIMIT + ".");
    }
    List<E> rows = query.range(0, limit).list();
    List<T> items = rows.stream().limit(limit).map(view).toList();
    if (rows.size() <= limit) {
      return new Listing<>(items, null);
    }
    long last = id.applyAsLong(rows.get(limit - 1));
    return new Listing<>(
        items, address.getRequestUriBuilder().replaceQueryParam("before", last).build().toString());
  }
}
