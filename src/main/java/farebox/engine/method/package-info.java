/**
 * What policies and bounds have in common: their entry in the catalogue, their settings, what they
 * require of a scenario, and the problem that they are given.
 */
@NullMarked
package farebox.engine.method;

import org.jspecify.annotations.NullMarked;
