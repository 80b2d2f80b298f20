/** What to put on sale, given what each seat costs, for products with fare lists. */
@NullMarked
package farebox.engine.policy.offer;

import org.jspecify.annotations.NullMarked;
