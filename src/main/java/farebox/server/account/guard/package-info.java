/**
 * Finds out who sent a request, and answers those who may not have what they ask for.
 *
 * <p>There are two checks. {@code application.properties} lists the few public paths, and all
 * others need a signed-in visitor. Then each route names its role with {@code @RolesAllowed}, and
 * Quarkus denies a route that names none.
 */
@NullMarked
package farebox.server.account.guard;

import org.jspecify.annotations.NullMarked;
