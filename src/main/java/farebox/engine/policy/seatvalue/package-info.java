/** Plans and reports for the policies that price from the seat values of a dynamic program. */
@NullMarked
package farebox.engine.policy.seatvalue;

import org.jspecify.annotations.NullMarked;
