/**
 * A tree of values that remember where they came from, and a reader that lists every fault in it.
 */
@NullMarked
package farebox.format.document;

import org.jspecify.annotations.NullMarked;
