/** The example line, and the files from which it is made. */
@NullMarked
package farebox.server.line.example;

import org.jspecify.annotations.NullMarked;
