/**
 * Linear programs of the form: maximise c·x subject to Ax ≤ b and 0 ≤ x ≤ u.
 *
 * <p>Small programs go to ojAlgo and large ones to GLOP, but a small one whose columns are all
 * bounded first meets the much faster {@code DualSimplex}. Every answer is certified by its
 * feasibility and duality gap, because a wrong dual would silently become a wrong bid price.
 * Integer variables are not supported.
 */
@NullMarked
package farebox.engine.solver.lp;

import org.jspecify.annotations.NullMarked;
