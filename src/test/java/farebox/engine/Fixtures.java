package farebox.engine;

import farebox.engine.bound.Bound;
import farebox.engine.catalogue.Catalogue;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.method.Problem;
import farebox.engine.method.Settings;
import farebox.engine.model.Scenario;
import farebox.engine.policy.Plan;
import farebox.engine.sales.ControlSource;
import farebox.engine.simulation.Conditions;
import farebox.engine.simulation.Estimate;
import farebox.engine.simulation.Outcome;
import farebox.engine.simulation.Simulator;
import farebox.engine.work.Workers;
import farebox.format.scenario.ScenarioJson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The scenarios that tests and benchmarks share, and short ways to solve and simulate them. */
public final class Fixtures {

  /** The papers' cases that are built-in examples under another name. */
  private static final Map<String, String> EXAMPLES =
      Map.of(
          "toy", "markups",
          "hub-a0.8-v1", "hub-and-spoke",
          "parallel-a0.8-v1", "parallel-flights",
          "small-a0.8-v1", "small-network");

  private Fixtures() {}

  /** A test scenario or a built-in example, by its file's name without the ending. */
  public static Scenario scenario(String name) {
    URL file =
        Stream.of("/scenarios/" + name, "/examples/" + EXAMPLES.getOrDefault(name, name))
            .flatMap(path -> Stream.of(path + ".json", path + ".json.gz"))
            .map(Fixtures.class::getResource)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("There is no scenario " + name));
    try (InputStream in = file.openStream()) {
      return ScenarioJson.read(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static CompiledScenario indexed(String name) {
    return CompiledScenario.of(scenario(name));
  }

  public static Plan solve(CompiledScenario scenario, String policy) {
    return solve(scenario, policy, Settings.DEFAULTS);
  }

  public static Plan solve(CompiledScenario scenario, String policy, Settings settings) {
    return Catalogue.requirePolicy(policy, settings, scenario, "policy")
        .solve(Problem.fromStart(scenario).with(settings));
  }

  public static Bound.Value bound(CompiledScenario scenario, String bound) {
    return Catalogue.requireBound(bound, Settings.DEFAULTS, scenario, "bound")
        .compute(Problem.fromStart(scenario));
  }

  /** A plan's outcomes under the forecast's own demand. Every plan meets the same customers. */
  public static List<Outcome> outcomes(
      CompiledScenario scenario, ControlSource plan, int replications) {
    return new Simulator(scenario, Conditions.AS_FORECAST, 1)
        .outcomes(plan, replications, Workers.SERIAL);
  }

  public static Estimate profit(CompiledScenario scenario, ControlSource plan, int replications) {
    return Estimate.of(
        outcomes(scenario, plan, replications).stream().mapToDouble(Outcome::profit));
  }

  /** The same scenario in a currency whose amounts are {@code factor} times as large. */
  public static Scenario rescaled(Scenario scenario, double factor) {
    return new Rescaling(factor).apply(scenario);
  }
}
