/** The ways in and out of Farebox: JSON, workbooks, CSV tables and benchmark text. */
@NullMarked
package farebox.format;

import org.jspecify.annotations.NullMarked;
