/**
 * Dynamic programs over the seats left, for both kinds of demand. One program solves a <i>block</i>
 * of resources jointly and prices the others from outside: a block of one is a leg of the
 * decomposition, and a block of all is the exact program.
 */
@NullMarked
package farebox.engine.solver.dp;

import org.jspecify.annotations.NullMarked;
