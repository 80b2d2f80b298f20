/** Scenarios as JSON, the exchange format. */
@NullMarked
package farebox.format.scenario;

import org.jspecify.annotations.NullMarked;
