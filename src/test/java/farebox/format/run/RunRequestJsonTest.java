package farebox.format.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.method.SettingValue;
import farebox.engine.method.Settings;
import farebox.engine.model.Cancellations;
import farebox.engine.model.Fault;
import farebox.engine.run.PolicyChoice;
import farebox.engine.run.RunRequest;
import farebox.engine.simulation.Conditions;
import farebox.format.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunRequestJsonTest {

  private static final String FULL =
      """
      {"scenario": 7, "revision": 2, "name": "Stress", "replications": 50, "seed": 9007199254740993,
       "policies": ["a", {"id": "a", "label": "Late", "settings": {"at": 0.5, "on": true, "days": [3, 1], "typed": "2"}}],
       "conditions": {"demandFactor": 1.2, "demandShock": 0.1, "forecastError": 0.2, "evenRequests": true,
                      "cancellations": {"share": 0.1, "fee": 2}, "organiser": {"product": "p", "fromPrice": 20}}}
      """;

  @Test
  void readsEveryField() {
    Settings settings =
        Settings.DEFAULTS
            .with("at", new SettingValue.Scalar(0.5))
            .with("on", new SettingValue.Flag(true))
            .with("days", new SettingValue.Series(List.of(3.0, 1.0)))
            .with("typed", new SettingValue.Text("2"));
    Conditions conditions =
        new Conditions(
            1.2,
            0.1,
            0.2,
            true,
            new Cancellations(0.1, 2),
            new Conditions.Organiser("p", 20, 1.5, 1 / 3.0, 0));
    List<PolicyChoice> policies =
        List.of(PolicyChoice.of("a"), new PolicyChoice("a", "Late", settings));

    assertThat(read(FULL))
        .isEqualTo(
            new RunBody(
                "7", 2, "Stress", new RunRequest(policies, 50, 9007199254740993L, conditions)));
  }

  @Test
  void readsWhatItWrote() {
    RunRequest request = read(FULL).request();

    assertThat(RunRequestJson.read(RunRequestJson.write(request)).request()).isEqualTo(request);
  }

  @Test
  void onlyThePoliciesAreRequired() {
    assertThat(read("{\"policies\": [\"a\"]}").request())
        .isEqualTo(RunRequest.of(List.of("a"), 1000, 1));
  }

  @Test
  void listsEveryFault() {
    String json =
        """
        {"policies": [3, {"label": "a\\u0000"}], "replication": 1.5,
         "conditions": {"organizer": {"product": "p", "fromPrice": "20"}}}
        """;

    assertThat(Samples.faultsOf(() -> read(json)))
        .extracting(Fault::place)
        .containsExactly(
            "replication (line 1)",
            "policies[0] (line 1)",
            "policies[1].id (line 1)",
            "policies[1].label (line 1)",
            "replications (line 1)",
            "conditions.organizer (line 2)",
            "conditions.organiser.fromPrice (line 2)");
  }

  private static RunBody read(String json) {
    return RunRequestJson.read(json.getBytes(UTF_8));
  }
}
