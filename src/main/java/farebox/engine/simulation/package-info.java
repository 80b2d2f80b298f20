/**
 * Sales horizons played out with random customers. It owns the customers, the seats and the money.
 */
@NullMarked
package farebox.engine.simulation;

import org.jspecify.annotations.NullMarked;
