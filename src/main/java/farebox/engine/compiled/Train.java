package farebox.engine.compiled;

import farebox.engine.model.Coaches;

/**
 * A service whose coaches are a decision.
 *
 * @param resources its legs, each of which is one resource
 * @param minReserved the fewest reserved coaches that it runs with
 */
public record Train(String id, Coaches coaches, int[] resources, int minReserved) {}
