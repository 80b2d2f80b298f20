/** Markups on one leg: fares that only rise, reviewed at every request (Korkmaz et al.). */
@NullMarked
package farebox.engine.policy.markup;

import org.jspecify.annotations.NullMarked;
