package farebox.engine.index;

import farebox.engine.model.Coaches;

/**
 * A service whose coaches are a decision.
 *
 * @param resources its legs, each of which is one resource
 */
public record Train(String id, Coaches coaches, int[] resources) {}
