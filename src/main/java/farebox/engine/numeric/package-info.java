/** Small numerical tools that have nothing to do with pricing. */
@NullMarked
package farebox.engine.numeric;

import org.jspecify.annotations.NullMarked;
