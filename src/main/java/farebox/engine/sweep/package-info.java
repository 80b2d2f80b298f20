/** What-if questions: one run for each value of a parameter, and what the runs say together. */
@NullMarked
package farebox.engine.sweep;

import org.jspecify.annotations.NullMarked;
