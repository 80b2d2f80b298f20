package farebox.format.forecast;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import farebox.PublicData;
import farebox.engine.forecast.choice.ChoiceEstimate;
import farebox.engine.forecast.choice.ChoiceEstimator;
import farebox.engine.model.InvalidInputException;
import farebox.format.table.TableFiles;
import farebox.format.table.TableInput;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChoicesTableTest {
  /**
   * Takes the attributes' headings, and for each observation those of the chosen and of the other.
   */
  private static ChoiceEstimate estimate(String headings, String observations) {
    var text = new StringBuilder("observation,alternative,chosen," + headings + "\n");
    List<String> pairs = List.of(observations.split(" ", -1));
    for (int at = 0; at < pairs.size(); at++) {
      String[] both = pairs.get(at).split(">", -1);
      text.append("%d,a,1.0,%s\n%d,b,0,%s\n".formatted(at, both[0], at, both[1]));
    }
    return ChoiceEstimator.estimate(
        ChoicesTable.read(
            new TableInput(TableFiles.read("choices.csv", text.toString().getBytes(UTF_8)))));
  }

  /** With one constant, the estimate is the log of the odds, and its variance 1/3 + 1/1. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-6, 1e9})
  void aConstantIsTheLogOfTheOddsInAnyUnit(double unit) {
    ChoiceEstimate.Coefficient train =
        estimate("train", "1>0 1>0 1>0 0>1".replace("1", Double.toString(unit)))
            .coefficients()
            .get("train");

    assertThat(train.value() * unit).isCloseTo(Math.log(3), within(1e-6));
    assertThat(train.standardError() * unit).isCloseTo(Math.sqrt(4.0 / 3), within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,5>0,5 0,7>1,7 | column \"y\": It is the same",
        "1,2>0,0 0,0>1,2 2,4>0,0 | column \"y\": It is collinear with column \"x\"",
        "1,1>0,0 0,0>1,0 1,0>0,0 | column \"y\": The chosen alternative always has its highest",
        "2,0>0,1 0,2>1,0 1,0>0,1 0,1>1,0 | columns \"x\", \"y\": Together"
      })
  void aColumnWithoutAnEstimateIsNamed(String observations, String message) {
    assertThatThrownBy(() -> estimate("x,y", observations))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void swissmetroGivesThePublishedEstimate() {
    ChoiceEstimate estimate =
        ChoiceEstimator.estimate(
            ChoicesTable.read(
                new TableInput(TableFiles.read(PublicData.file("choices/swissmetro.csv")))));

    assertThat(estimate.logLikelihood()).isCloseTo(-5331.252, within(0.001));
    assertThat(estimate.coefficients().get("time").value()).isCloseTo(-1.277859, within(1e-5));
  }
}
