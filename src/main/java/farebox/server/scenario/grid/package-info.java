/**
 * A scenario's tables as grids of cells, so that they can be edited, compared and merged.
 *
 * <p><b>Terms.</b> A {@link farebox.server.scenario.grid.Grid} is one table of a saved revision.
 * The <i>edits</i> are an overlay on it: cells as they were typed, and rows added or removed.
 * Within a draft, a row is known by a number that never changes. Across revisions it is known by
 * its <i>key</i>: the identifying cells, and a count that tells duplicates apart.
 *
 * <p><b>Method.</b> Only the overlay is stored, so a draft is small and may hold invalid text.
 * Saving applies it, reads the tables as a workbook would be read, and maps each fault back to its
 * cell. If someone else saved first, a three-way merge matches rows by key and replays the edits on
 * the later revision. Two changes clash if they set a cell differently, or one removes a row that
 * the other changes.
 *
 * <p><b>Not supported.</b> The order of rows is no difference, and a row whose key changes counts
 * as one removed and one added.
 */
@NullMarked
package farebox.server.scenario.grid;

import org.jspecify.annotations.NullMarked;
