/** Who may use the server: accounts, their roles, sessions and API tokens. */
@NullMarked
package farebox.server.account;

import org.jspecify.annotations.NullMarked;
