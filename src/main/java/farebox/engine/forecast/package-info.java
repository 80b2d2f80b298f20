/**
 * From sales to a forecast: booking histories, the demand models fitted to them, and how well they
 * fit.
 */
@NullMarked
package farebox.engine.forecast;

import org.jspecify.annotations.NullMarked;
