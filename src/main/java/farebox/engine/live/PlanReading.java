package farebox.engine.live;

import farebox.engine.sales.Formation;
import java.util.List;

/**
 * A plan as it was read from one state.
 *
 * @param state that state. It has a level's spread exactly if the plan learns the level
 * @param settledCoaches the coaches, if the policy has chosen them for good; else empty
 * @param nextCheckpoint the days left at which the policy solves again, or {@link Control#NEVER}
 * @param expires the days left at which the table runs out sooner than that, or {@link
 *     Control#NEVER}
 */
public record PlanReading(
    PriceTable table,
    SolveInput state,
    List<Formation> settledCoaches,
    double nextCheckpoint,
    double expires,
    TableLife life) {}
