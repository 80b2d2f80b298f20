package farebox.server.web;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of a REST list.
 *
 * @param next the address of the next page; null on the last
 */
public record Listing<T>(List<T> items, @Nullable String next) {}
