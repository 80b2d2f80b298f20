package farebox.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.Sketch;
import farebox.engine.model.Demand;
import farebox.engine.model.Period;
import farebox.engine.model.Scenario;
import farebox.format.scenario.ScenarioJson;
import farebox.server.FareboxProcess;
import farebox.server.departure.Counter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;

/**
 * Half a year of a three-bus line goes on sale under {@code auto}, in a server with a small heap.
 * {@code FAREBOX_BENCHMARK_SCENARIO} may name a scenario file to take instead of the synthetic one.
 */
final class SeriesBenchmark implements Benchmark {
  private static final int DAYS = 180;
  private static final int LEGS = 4;

  @Override
  public String name() {
    return "series";
  }

  @Override
  public void run(Report report) {
    try {
      String file = System.getenv("FAREBOX_BENCHMARK_SCENARIO");
      byte[] scenario =
          file == null ? ScenarioJson.write(threeBuses()) : Files.readAllBytes(Path.of(file));
      Path folder = Files.createTempDirectory("farebox-benchmark");
      try (var process =
          FareboxProcess.launched(
              folder,
              Map.of("FAREBOX_JAVA_OPTS", "-Xmx1g"),
              "serve",
              "--port=0",
              "--data=" + folder.resolve("data"))) {
        var server = new Counter(process.awaitPort());
        List<Integer> ids = new ArrayList<>();
        double seconds =
            Report.seconds(
                () -> ids.addAll(DepartureBenchmark.putOnSale(server, scenario, "auto", DAYS)));
        assertThat(ids).hasSize(DAYS);
        report.figure("180 departures put on sale in a heap of 1 GiB", seconds, "s", "target 120");
        DepartureBenchmark.offers(report, server, ids);
      } finally {
        FileUtils.deleteDirectory(folder.toFile());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Three buses of 49 seats serve five stops, and the customers of each journey choose one. */
  private static Scenario threeBuses() {
    List<String> buses = List.of("A", "B", "C");
    Sketch line = new Sketch().periods(new Period(60, null), new Period(7, null));
    buses.forEach(bus -> line.bus(bus, 49, 49, 49, 49));
    for (int from = 1; from <= LEGS; from++) {
      for (int to = from; to <= LEGS; to++) {
        double usual = 7 + 4.0 * (to - from);
        List<Demand.Option> options = new ArrayList<>();
        for (String bus : buses) {
          String id = bus + from + "-" + (to + 1);
          line.product(
              id,
              Sketch.fares(
                  DoubleStream.of(1, 1.25, 1.5, 2, 2.5, 3).map(step -> step * usual).toArray()),
              IntStream.rangeClosed(from, to).mapToObj(leg -> bus + leg).toArray(String[]::new));
          options.add(Sketch.option(id, 1.5 + 0.3 * options.size()));
        }
        line.segment(Sketch.logit(1.5 / usual, options.toArray(Demand.Option[]::new)), 30, 20);
      }
    }
    return line.scenario();
  }
}
