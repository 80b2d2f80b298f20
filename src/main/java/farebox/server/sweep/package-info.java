/** Sweeps: one run for each value of a parameter, followed and read as one. */
@NullMarked
package farebox.server.sweep;

import org.jspecify.annotations.NullMarked;
