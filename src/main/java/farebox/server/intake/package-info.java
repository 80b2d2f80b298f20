/**
 * An operator's uploaded data and the job that makes a scenario of it: what imports and estimates
 * share.
 */
@NullMarked
package farebox.server.intake;

import org.jspecify.annotations.NullMarked;
