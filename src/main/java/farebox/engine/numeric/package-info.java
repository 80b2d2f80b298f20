/** Numerical tools that know nothing of railways. */
@NullMarked
package farebox.engine.numeric;

import org.jspecify.annotations.NullMarked;
