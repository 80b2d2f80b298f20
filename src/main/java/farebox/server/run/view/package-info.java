/** What the Run and Compare pages show of a result: one class for each section. */
@NullMarked
package farebox.server.run.view;

import org.jspecify.annotations.NullMarked;
