/** The list of runs, and the page of each. */
@NullMarked
package farebox.server.run.page;

import org.jspecify.annotations.NullMarked;
