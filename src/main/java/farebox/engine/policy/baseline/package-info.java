/** The policies that others are measured from: no control at all, and what operators do today. */
@NullMarked
package farebox.engine.policy.baseline;

import org.jspecify.annotations.NullMarked;
