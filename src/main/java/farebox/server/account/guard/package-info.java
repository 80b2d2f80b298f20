/** The one place where every request is identified, and let in or refused. */
@NullMarked
package farebox.server.account.guard;

import org.jspecify.annotations.NullMarked;
