/**
 * The files that a line takes in: checking them, previewing and recording them, and undoing that.
 */
@NullMarked
package farebox.server.line.upload;

import org.jspecify.annotations.NullMarked;
