/**
 * Assortment optimisation: which fares to put on sale, given what each seat costs.
 *
 * <p>An <i>offer set</i> gives each product of a market one of its fares, or closes it. The best
 * set maximises Σ sales × (fare − cost of the seats). A small market lists all sets, and a large
 * one is searched by coordinate ascent, which is exact only for one segment. {@link ChoiceProgram}
 * builds the choice-based linear program on that.
 *
 * <p>Ranges of prices and the rules between products are not supported.
 */
@NullMarked
package farebox.engine.solver.assortment;

import org.jspecify.annotations.NullMarked;
