/**
 * Runs, the shards in which they are worked out, and their results. The packages below it start,
 * show, question and compare them.
 */
@NullMarked
package farebox.server.run;

import org.jspecify.annotations.NullMarked;
