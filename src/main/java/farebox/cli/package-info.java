/** The command line. Only {@code serve} starts Quarkus, so the other commands need no database. */
@NullMarked
package farebox.cli;

import org.jspecify.annotations.NullMarked;
