/** What an analyst asks of a finished price list. */
@NullMarked
package farebox.engine.policy.network.explain;

import org.jspecify.annotations.NullMarked;
