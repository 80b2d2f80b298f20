/** The tables from which demand is estimated: observed choices and booking histories. */
@NullMarked
package farebox.format.forecast;

import org.jspecify.annotations.NullMarked;
