/** The New run form, and the estimate of how long a run will take. */
@NullMarked
package farebox.server.run.form;

import org.jspecify.annotations.NullMarked;
