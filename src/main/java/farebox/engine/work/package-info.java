/** How long work shares the cores, reports its progress and is cancelled. */
@NullMarked
package farebox.engine.work;

import org.jspecify.annotations.NullMarked;
