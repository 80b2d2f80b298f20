package farebox.server.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.smallrye.jwt.build.Jwt;
import io.smallrye.jwt.build.JwtClaimsBuilder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.lang.JoseException;

/** An OpenID Connect provider on loopback, which signs in whomever the test names. */
public final class MockProvider implements AutoCloseable {
  public static final String CLIENT = "farebox";
  public static final String SECRET = "a secret of the test's own";

  private final HttpServer server;
  private final RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);
  private volatile UnaryOperator<JwtClaimsBuilder> user = UnaryOperator.identity();
  private volatile Map<String, String> asked = Map.of();

  public MockProvider() throws IOException, JoseException {
    key.setKeyId("only");
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/.well-known/openid-configuration", this::describe);
    server.createContext("/keys", call -> answer(call, 200, new JsonWebKeySet(key).toJson()));
    server.createContext("/authorize", this::authorize);
    server.createContext("/token", this::issue);
    server.start();
  }

  public String issuer() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  public void vouchFor(String subject, String name, String... groups) {
    user = claims -> claims.subject(subject).preferredUserName(name).groups(Set.of(groups));
  }

  /** Signs these claims from now on, and no others about the user. */
  public void vouchWith(Map<String, Object> claims) {
    user =
        builder -> {
          claims.forEach(builder::claim);
          return builder;
        };
  }

  /** Changes the claims that it signs from now on. */
  public void spoil(UnaryOperator<JwtClaimsBuilder> change) {
    UnaryOperator<JwtClaimsBuilder> sound = user;
    user = claims -> change.apply(sound.apply(claims));
  }

  private void describe(HttpExchange call) throws IOException {
    String description =
        """
        {"issuer": "%1$s", "authorization_endpoint": "%1$s/authorize",
         "token_endpoint": "%1$s/token", "jwks_uri": "%1$s/keys"}
        """;
    answer(call, 200, description.formatted(issuer()));
  }

  private void authorize(HttpExchange call) throws IOException {
    asked = fieldsOf(call.getRequestURI().getRawQuery());
    call.getResponseHeaders()
        .add("Location", asked.get("redirect_uri") + "?code=once&state=" + asked.get("state"));
    answer(call, 302, "{}");
  }

  private void issue(HttpExchange call) throws IOException {
    Map<String, String> form = fieldsOf(new String(call.getRequestBody().readAllBytes(), UTF_8));
    String login = Base64.getEncoder().encodeToString((CLIENT + ":" + SECRET).getBytes(UTF_8));
    String challenge =
        Base64.getUrlEncoder()
            .withoutPadding()
            .encodeToString(DigestUtils.sha256(form.getOrDefault("code_verifier", "")));
    if (!("Basic " + login).equals(call.getRequestHeaders().getFirst("Authorization"))
        || !challenge.equals(asked.get("code_challenge"))) {
      answer(call, 400, "{\"error\": \"invalid_grant\"}");
      return;
    }
    String token =
        user.apply(Jwt.issuer(issuer()).audience(CLIENT).claim("nonce", asked.get("nonce")))
            .jws()
            .keyId(key.getKeyId())
            .sign(key.getPrivateKey());
    answer(call, 200, "{\"id_token\": \"%s\", \"access_token\": \"unused\"}".formatted(token));
  }

  private static Map<String, String> fieldsOf(String query) {
    return Stream.of(query.split("&"))
        .map(field -> field.split("=", 2))
        .collect(Collectors.toMap(field -> field[0], field -> URLDecoder.decode(field[1], UTF_8)));
  }

  private static void answer(HttpExchange call, int status, String json) throws IOException {
    byte[] body = json.getBytes(UTF_8);
    call.getResponseHeaders().add("Content-Type", "application/json");
    call.sendResponseHeaders(status, body.length);
    try (call) {
      call.getResponseBody().write(body);
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
