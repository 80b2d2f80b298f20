/** The coefficients of a multinomial logit, from choices whose alternatives are all known. */
@NullMarked
package farebox.engine.forecast.choice;

import org.jspecify.annotations.NullMarked;
