package farebox.server.web;

import farebox.engine.text.NumberText;
import io.quarkus.runtime.BlockingOperationControl;
import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.FilterInputStream;
import java.io.IOException;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Refuses an address, headers or a body that are too large, with a problem that names the limit.
 * Netty and Quarkus would answer with a bare status, so these checks come before theirs.
 */
@Singleton
class RequestLimits {
  /** Long enough for a booking's reference of 500 characters in any script. */
  private static final int MAX_ADDRESS = 16_384;

  private static final int MAX_HEADERS = 20 * 1024;
  private static final int BEFORE_OTHER_CHECKS = 2000;
  private static final long LINGER_MILLISECONDS = 5000;

  private final long maxBody;

  RequestLimits(@ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize maxBody) {
    this.maxBody = maxBody.asLongValue();
  }

  void register(@Observes Filters filters) {
    filters.register(this::check, BEFORE_OTHER_CHECKS);
  }

  private void check(RoutingContext context) {
    HttpServerRequest request = context.request();
    String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
    int headers =
        request.headers().entries().stream()
            .mapToInt(header -> header.getKey().length() + header.getValue().length())
            .sum();
    if (request.uri().length() > MAX_ADDRESS) {
      context.fail(
          tooLarge(
                  414,
                  "address-too-long",
                  "The address",
                  NumberText.count(MAX_ADDRESS, "character"))
              .exception());
    } else if (headers > MAX_HEADERS) {
      context.fail(
          tooLarge(431, "headers-too-large", "The headers", NumberText.count(MAX_HEADERS, "byte"))
              .exception());
    } else if (length != null && Long.parseLong(length) > maxBody) {
      context.fail(refuseBody(context));
    } else {
      context.next();
    }
  }

  /** A chunked body declares no length, so it is counted as it is read. */
  @ServerRequestFilter
  public void countChunks(ContainerRequestContext request, RoutingContext context) {
    boolean undeclared =
        request.getLength() < 0 && !Set.of("GET", "HEAD").contains(request.getMethod());
    if (undeclared && BlockingOperationControl.isBlockingAllowed()) {
      context.remove(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY);
      request.setEntityStream(
          new FilterInputStream(request.getEntityStream()) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
              int count = super.read(into, offset, length);
              if (context.request().bytesRead() > maxBody) {
                throw refuseBody(context);
              }
              return count;
            }
          });
    }
  }

  /**
   * The connection closes a little later, so that a client that is still sending reads the answer.
   */
  private ProblemException refuseBody(RoutingContext context) {
    HttpConnection connection = context.request().connection();
    context.vertx().setTimer(LINGER_MILLISECONDS, timer -> connection.close());
    return tooLarge(
            413, "content-too-large", "The body", NumberText.count(maxBody >> 20, "megabyte"))
        .withHeader("Connection", "close")
        .exception();
  }

  private static HttpProblem tooLarge(int status, String kind, String part, String limit) {
    return HttpProblem.of(status, kind, part + " may have at most " + limit + ".");
  }
}
