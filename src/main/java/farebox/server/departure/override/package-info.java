/** What an analyst decides in the policy's place, and the audit trail of it. */
@NullMarked
package farebox.server.departure.override;

import org.jspecify.annotations.NullMarked;
