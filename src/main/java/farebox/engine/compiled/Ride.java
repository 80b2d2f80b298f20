package farebox.engine.compiled;

/** The legs, as resources, that this share of an unreserved ticket's holders travel on. */
public record Ride(int[] resources, double share) {}
