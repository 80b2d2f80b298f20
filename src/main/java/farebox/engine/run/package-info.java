/** A run: several policies solved, simulated on the same customers, and compared. */
@NullMarked
package farebox.engine.run;

import org.jspecify.annotations.NullMarked;
