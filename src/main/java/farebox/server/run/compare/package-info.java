/** Finished runs side by side. */
@NullMarked
package farebox.server.run.compare;

import org.jspecify.annotations.NullMarked;
