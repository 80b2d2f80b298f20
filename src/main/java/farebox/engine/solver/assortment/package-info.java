/** What to put on sale, given what each seat costs, for products with fare lists. */
@NullMarked
package farebox.engine.solver.assortment;

import org.jspecify.annotations.NullMarked;
