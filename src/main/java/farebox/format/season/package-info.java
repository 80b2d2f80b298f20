/** A season's controls as the files that a sales system takes. */
@NullMarked
package farebox.format.season;

import org.jspecify.annotations.NullMarked;
