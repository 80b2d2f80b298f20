/** The coefficients of a multinomial logit, from choices whose alternatives are all known. */
@NullMarked
package farebox.engine.estimation.choice;

import org.jspecify.annotations.NullMarked;
