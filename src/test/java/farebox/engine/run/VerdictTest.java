package farebox.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.simulation.Estimate;
import farebox.engine.text.Money;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
  /** A lead of three standard errors is clear after 30 replications, and not after three. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          30 | A earns most: €30.00 (±€20.45) more than B.
          3  | A earns most, level with B: €90.00 (±€43.03) more than C.
          2  | A earns €500.00 (±€127.06), level with 2 other policies within the noise.
          1  | A earns most: €30.00 (in one replication) more than B.
          """)
  void claimsNoMoreThanItsReplicationsShow(int replications, String sentence) {
    List<Verdict.Candidate> ranked =
        List.of(
            behind("A", 0, replications),
            behind("B", 30, replications),
            behind("C", 90, replications));

    assertThat(new Verdict(ranked, "policy", Money.in("EUR")).sentence()).isEqualTo(sentence);
  }

  private static Verdict.Candidate behind(String name, double amount, int replications) {
    return new Verdict.Candidate(
        name,
        new Estimate(500 - amount, 10).interval(replications),
        new Estimate(-amount, amount == 0 ? 0 : 10).interval(replications));
  }
}
