/** The table editor, its bulk changes and its page for conflicts. */
@NullMarked
package farebox.server.scenario.edit;

import org.jspecify.annotations.NullMarked;
