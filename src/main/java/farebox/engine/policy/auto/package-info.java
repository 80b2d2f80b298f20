/** The policy that picks the strongest method for a scenario from its structure. */
@NullMarked
package farebox.engine.policy.auto;

import org.jspecify.annotations.NullMarked;
