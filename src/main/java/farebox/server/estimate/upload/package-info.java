/**
 * Takes an operator's sales, offers and events from a form: shows how their columns would be read,
 * checks every row, and keeps only the columns that are needed.
 */
@NullMarked
package farebox.server.estimate.upload;

import org.jspecify.annotations.NullMarked;
