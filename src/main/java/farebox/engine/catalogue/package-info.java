/** Every policy and bound. Pages, commands and the API learn of them here. */
@NullMarked
package farebox.engine.catalogue;

import org.jspecify.annotations.NullMarked;
