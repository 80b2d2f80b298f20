/** A scenario's tables as grids of cells: unsaved edits to them, differences and merges. */
@NullMarked
package farebox.server.scenario.grid;

import org.jspecify.annotations.NullMarked;
