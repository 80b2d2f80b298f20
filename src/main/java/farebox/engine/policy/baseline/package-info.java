/** The policy without any control, which the others are measured from. */
@NullMarked
package farebox.engine.policy.baseline;

import org.jspecify.annotations.NullMarked;
