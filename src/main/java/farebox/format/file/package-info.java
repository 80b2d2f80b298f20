/** Files as bytes and text: opening, unpacking, decoding and saving them. */
@NullMarked
package farebox.format.file;

import org.jspecify.annotations.NullMarked;
