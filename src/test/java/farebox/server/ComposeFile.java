package farebox.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import farebox.server.database.Login;
import farebox.server.database.Sql;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yaml.snakeyaml.Yaml;

/**
 * The services of {@code docker/compose.yaml} as plain processes, with the commands and variables
 * that their containers would get. Only addresses are replaced, by ones on loopback.
 */
final class ComposeFile {
  /** Stands in for the image's "all addresses": Farebox does not take it for a private one. */
  static final String HOST = "127.0.0.2";

  private static final String PASSWORD = "pa$$word of the test";
  private static final Pattern IMAGE_VARIABLE = Pattern.compile("(?m)^ENV (FAREBOX_\\w+)=(.*)$");

  private final String dockerfile = Files.readString(Path.of("docker/Dockerfile"));
  private final JsonNode services;
  private final Login postgres;

  /** Sets the database up on this server, as PostgreSQL's image would. */
  ComposeFile(Login postgres) throws IOException, SQLException {
    this.postgres = postgres;
    Object parsed = new Yaml().load(Files.readString(Path.of("docker/compose.yaml")));
    services = new ObjectMapper().valueToTree(parsed).get("services");
    Map<String, String> wanted = variablesOf("database");
    String user = wanted.get("POSTGRES_USER");
    try (Connection connection = postgres.connect()) {
      Sql.execute(
          connection,
          "create user %s password '%s'".formatted(user, wanted.get("POSTGRES_PASSWORD")),
          "create database %s owner %s".formatted(wanted.get("POSTGRES_DB"), user));
    }
  }

  /** As {@code docker compose up SERVICE}, with further options. */
  FareboxProcess up(Path folder, String service, String... options) throws IOException {
    Stream<String> command =
        services.get(service).get("command").valueStream().map(JsonNode::asText);
    return run(folder, service, Stream.concat(command, Stream.of(options)).toArray(String[]::new));
  }

  /** As {@code docker compose run SERVICE ARGUMENTS}. */
  FareboxProcess run(Path folder, String service, String... arguments) throws IOException {
    Map<String, String> environment = new HashMap<>();
    IMAGE_VARIABLE
        .matcher(dockerfile)
        .results()
        .forEach(found -> environment.put(found.group(1), found.group(2).replace("0.0.0.0", HOST)));
    environment.putAll(variablesOf(service));
    return new FareboxProcess(folder, environment, arguments);
  }

  /** A connection to the database that the services use. */
  Connection connect() throws SQLException {
    Map<String, String> variables = variablesOf("server");
    return new Login(
            variables.get("FAREBOX_DATABASE_URL"), variables.get("FAREBOX_DATABASE_USER"), PASSWORD)
        .connect();
  }

  /** The path that the server's health check asks for. */
  String healthPath() {
    JsonNode check = services.at("/server/healthcheck/test");
    return URI.create(check.get(check.size() - 1).asText()).getPath();
  }

  private Map<String, String> variablesOf(String service) {
    String address = URI.create(postgres.url().replace("jdbc:", "")).getAuthority();
    Map<String, String> variables = new HashMap<>();
    services
        .get(service)
        .get("environment")
        .forEachEntry(
            (name, value) ->
                variables.put(
                    name,
                    value.asText().startsWith("${FAREBOX_DATABASE_PASSWORD")
                        ? PASSWORD
                        : value.asText().replace("database:5432", address)));
    return variables;
  }
}
