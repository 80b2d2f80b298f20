/** Controls for customers who choose between products (Meissner and Strauss). */
@NullMarked
package farebox.engine.policy.choice;

import org.jspecify.annotations.NullMarked;
