/** The web application: one package a feature, and the entry point that starts them. */
@NullMarked
package farebox.server;

import org.jspecify.annotations.NullMarked;
