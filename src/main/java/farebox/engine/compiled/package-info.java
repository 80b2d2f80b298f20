/** A valid scenario with everything known by number, for the solvers and the simulator. */
@NullMarked
package farebox.engine.compiled;

import org.jspecify.annotations.NullMarked;
