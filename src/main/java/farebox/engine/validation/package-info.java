/** Whether a scenario makes sense: its faults, its warnings and the limits on its size. */
@NullMarked
package farebox.engine.validation;

import org.jspecify.annotations.NullMarked;
