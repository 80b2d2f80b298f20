/** A departure's solves: the job, its timer, and the record of what each changed. */
@NullMarked
package farebox.server.departure.solve;

import org.jspecify.annotations.NullMarked;
