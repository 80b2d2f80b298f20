/**
 * A sweep: a sensitivity analysis, with one run for each value of a parameter.
 *
 * <p><b>Terms.</b> A {@link farebox.engine.sweep.Variation} is one value of the parameter, and a
 * <i>point</i> is the run at that value. Most parameters change the scenario, so the policies plan
 * for them. A <i>stress</i> changes only the simulated customers, so the policies are surprised by
 * it.
 *
 * <p><b>Method.</b> Every point has the same seed, so that a curve shows the parameter's effect and
 * not fresh sampling noise. A <i>gain</i> is the paired difference in profit between two policies
 * at each point. The <i>cost of a congestion limit</i> L is max P − max {P : congestion ≤ L} over
 * the points of a sweep of the standing penalty, where P is the profit before that penalty.
 *
 * <p><b>Not supported.</b> Only one parameter varies at a time, and nothing is interpolated between
 * points.
 */
@NullMarked
package farebox.engine.sweep;

import org.jspecify.annotations.NullMarked;
