package farebox.engine.model;

import org.jspecify.annotations.Nullable;

/** One train, bus or flight. With {@code coaches}, its capacity is a decision. */
public record Service(String id, @Nullable Coaches coaches) {}
