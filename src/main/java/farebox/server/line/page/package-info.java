/**
 * The pages of a line: its calendar and dates, what needs action, its report, and what goes in and
 * out.
 */
@NullMarked
package farebox.server.line.page;

import org.jspecify.annotations.NullMarked;
