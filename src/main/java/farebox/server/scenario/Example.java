package farebox.server.scenario;

import farebox.format.ScenarioFiles;
import farebox.format.scenario.ScenarioFile;
import farebox.server.web.HttpProblem;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/**
 * A scenario that comes with Farebox. To add one, put its file in {@code
 * src/main/resources/examples} and list it here.
 */
public record Example(String file, String title, String summary) {
  public static final List<Example> ALL =
      List.of(
          new Example(
              "shinkansen-high.json",
              "Shinkansen, high demand",
              "Five trains from Tokyo to Shin-Osaka in a peak hour. Seats are scarce, and unreserved passengers may have to stand."),
          new Example(
              "shinkansen-medium.json",
              "Shinkansen, medium demand",
              "The same five trains on an ordinary day. How should the coaches be split between reserved and unreserved?"),
          new Example(
              "shinkansen-low.json",
              "Shinkansen, low demand",
              "The same five trains in a quiet hour. How many coaches are worth running?"),
          new Example(
              "bus-line.json",
              "Bus line with a fare ladder",
              "One bus, six stops, eight fares a journey, and synthetic demand. How much do today's booking limits leave behind?"),
          new Example(
              "rail-and-coach.json",
              "A railway against a coach line",
              "Two trains, a cheaper coach, railcard holders and refunds, with synthetic demand. What should a fare be once you count what is really kept?"),
          new Example(
              "markups.json",
              "Markups on one leg",
              "One flight of 180 seats and four fares, sold over 90 days. When should the price go up?"),
          new Example(
              "parallel-flights.json",
              "Three departures to choose from",
              "Three flights on one route, each with a low and a high fare. When a low fare closes, who moves and who pays more?"),
          new Example(
              "small-network.json",
              "Direct or by way of a hub",
              "Seven legs, and customers who choose among routes and fares. Plain bid prices lose a sixth of the revenue here."),
          new Example(
              "hub-and-spoke.json",
              "Hub and spoke",
              "Eight legs, 20 journeys and four fares on each. How much is lost when only bid prices can open and close fares?"),
          new Example(
              "corridor.json.gz",
              "Rail corridor",
              "A day of trains in two cabins, with 1,520 products and synthetic customers who switch between them. What should each journey cost?"));

  public static Example withId(String id) {
    return ALL.stream()
        .filter(example -> example.id().equals(id))
        .findFirst()
        .orElseThrow(() -> HttpProblem.notFound("such example"));
  }

  public String id() {
    return file.substring(0, file.indexOf(".json"));
  }

  public ScenarioFile read() {
    try (InputStream in = Example.class.getResourceAsStream("/examples/" + file)) {
      return ScenarioFiles.read(file, Objects.requireNonNull(in, file).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
