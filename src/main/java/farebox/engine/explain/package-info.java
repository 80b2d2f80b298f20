/** What an analyst asks of a finished price list. */
@NullMarked
package farebox.engine.explain;

import org.jspecify.annotations.NullMarked;
