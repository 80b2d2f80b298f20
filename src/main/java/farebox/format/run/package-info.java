/** Run requests, results and plans, as JSON and as tables. */
@NullMarked
package farebox.format.run;

import org.jspecify.annotations.NullMarked;
