/** How numbers and amounts of money are written on pages, in the terminal and in messages. */
@NullMarked
package farebox.engine.text;

import org.jspecify.annotations.NullMarked;
