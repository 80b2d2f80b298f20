/** One sales horizon: its seats, its clock, and the control that prices it. */
@NullMarked
package farebox.engine.sales;

import org.jspecify.annotations.NullMarked;
