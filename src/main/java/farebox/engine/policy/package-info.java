/** What every policy and bound has in common. Each paper's family is a package below. */
@NullMarked
package farebox.engine.policy;

import org.jspecify.annotations.NullMarked;
