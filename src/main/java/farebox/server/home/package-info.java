/** The first page: the ways in, and what needs attention. */
@NullMarked
package farebox.server.home;

import org.jspecify.annotations.NullMarked;
