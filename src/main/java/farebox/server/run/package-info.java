/** Comparisons of policies, run as jobs, with their pages and REST routes. */
@NullMarked
package farebox.server.run;

import org.jspecify.annotations.NullMarked;
