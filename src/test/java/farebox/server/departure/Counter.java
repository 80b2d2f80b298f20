package farebox.server.departure;

import farebox.engine.work.Workers;
import farebox.format.booking.Order;
import io.restassured.path.json.JsonPath;
import io.vertx.core.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A quick HTTP client for one server's departures, which many threads may share. */
public final class Counter {
  private final int port;
  private final @Nullable String token;

  /** A client of a server without accounts. */
  public Counter(int port) {
    this(port, null);
  }

  public Counter(int port, @Nullable String token) {
    this.port = port;
    this.token = token;
  }

  /** A status, and the body that came with it. */
  public record Answer(int status, String body) {

    public JsonPath json() {
      return new JsonPath(body);
    }
  }

  /** Runs so many clients at once, each with its number, and throws the first one's failure. */
  public static void race(int clients, IntConsumer client) {
    try (var threads = new Workers(clients)) {
      threads.forEach(clients, client);
    }
  }

  public Answer book(int departure, Order order) {
    return post("/departures/" + departure + "/bookings", Json.encode(order));
  }

  public Answer get(String path) {
    return send(path, new byte[0]);
  }

  public Answer post(String path, String json) {
    return send(path, json.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Posts a body, or gets if it is empty.
   *
   * @throws UncheckedIOException if the server does not answer
   */
  public Answer send(String path, byte[] body) {
    try {
      var address = URI.create("http://localhost:" + port + "/api/v1" + path);
      var http = (HttpURLConnection) address.toURL().openConnection();
      if (token != null) {
        http.setRequestProperty("Authorization", "Bearer " + token);
      }
      if (body.length > 0) {
        http.setDoOutput(true);
        http.setRequestProperty("Content-Type", "application/json");
        http.getOutputStream().write(body);
      }
      int status = http.getResponseCode();
      try (InputStream in =
          status < HttpURLConnection.HTTP_BAD_REQUEST
              ? http.getInputStream()
              : http.getErrorStream()) {
        return new Answer(status, new String(in.readAllBytes(), StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
