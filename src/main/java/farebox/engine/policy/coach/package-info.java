/** Prices and coaches chosen together (Manchiraju, Dawande, Janakiraman and Raghunathan, 2024). */
@NullMarked
package farebox.engine.policy.coach;

import org.jspecify.annotations.NullMarked;
