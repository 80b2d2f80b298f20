/** Single sign-on through an OpenID Connect provider. */
@NullMarked
package farebox.server.account.sso;

import org.jspecify.annotations.NullMarked;
