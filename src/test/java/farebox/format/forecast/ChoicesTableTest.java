package farebox.format.forecast;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import farebox.PublicData;
import farebox.engine.forecast.choice.ChoiceEstimate;
import farebox.engine.forecast.choice.ChoiceEstimator;
import farebox.engine.forecast.choice.Choices;
import farebox.engine.model.InvalidInputException;
import farebox.format.table.NamedColumns;
import farebox.format.table.TableFiles;
import farebox.format.table.TableInput;
import java.util.List;
import java.util.Map;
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

  /** Each layout holds the same choices: the train three times in four, so its odds are 3. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "individual,mode,choice,rail,income|1,t,yes,1,9|1,b,no,0,9|2,t,yes,1,8|2,b,no,0,8|3,t,yes,1,7|3,b,no,0,7|4,t,no,1,6|4,b,yes,0,6",
        ",case,alt,choice,rail|1,1,t,t,yes|2,1,b,t,no|3,2,t,t,yes|4,2,b,t,no|5,3,t,t,yes|6,3,b,t,no|7,4,t,b,yes|8,4,b,b,no",
        "id,task,alt,chosen,rail,remark|1,1,t,1,1,late|1,1,b,0,0,|1,2,t,1,1,|1,2,b,0,0,|2,1,t,1,1,|2,1,b,0,0,|2,2,t,0,1,|2,2,b,1,0,",
        "obs,alt,chosen,rail,av|1,t,1,1,1|1,b,0,0,1|1,c,0,NA,0|2,t,1,1,1|2,b,0,0,1|3,t,1,1,1|3,b,0,0,1|4,t,0,1,1|4,b,1,0,1",
        "id,choice,rail_train,rail_night_bus|1,train,1,0|2,train,1,0|3,Train,1,0|4,night bus,1,0",
        "mode,train.rail,bus.rail,car.rail|train,1,0,|train,1,0,|train,1,0,|bus,1,0,",
        "choice,rail1,rail2,rail3,av3|choice1,1,0,5,0|choice1,1,0,5,0|choice1,1,0,5,0|choice2,1,0,5,0"
      })
  void readsTheLayoutsOfOtherPrograms(String lines) {
    ChoiceEstimate estimate = ChoiceEstimator.estimate(ChoicesTable.read(input(lines)));

    assertThat(estimate.observations()).isEqualTo(4);
    assertThat(estimate.coefficients()).containsOnlyKeys("rail");
    assertThat(estimate.coefficients().get("rail").value()).isCloseTo(Math.log(3), within(1e-6));
  }

  @Test
  void anAlternativeThatNobodyChoseWasStillOnOffer() {
    Choices choices = ChoicesTable.read(input("choice,price_a,price_b,price_c|a,1,2,3|b,4,5,6"));

    assertThat(choices.observations().get(1).alternatives())
        .containsExactly(new double[] {4}, new double[] {5}, new double[] {6});
  }

  @Test
  void aCategoryIsComparedWithItsFirstLevel() {
    TableInput input =
        input(
            "obs,alt,chosen,class,comment|1,a,1,Second,x y|1,b,0,first,z|2,a,0,second.,w|2,b,1,first,v");
    Choices choices = ChoicesTable.read(input);

    assertThat(choices.attributes()).containsExactly("class: first");
    assertThat(choices.observations().get(1).alternatives())
        .containsExactly(new double[] {0}, new double[] {1});
    assertThat(input.warnings()).singleElement().asString().contains("left out: \"comment\"");
  }

  @Test
  void unknownHeadingsAreListedAndCanBeNamed() {
    String lines = "who,what,took,price|1,a,1,5|1,b,0,6";
    var named =
        new NamedColumns(Map.of("observation", "who", "alternative", "what", "chosen", "took"));

    assertThatThrownBy(() -> ChoicesTable.read(input(lines)))
        .hasMessageContainingAll(
            "\"who\", \"what\", \"took\", \"price\"", "--column 'Observation=");
    assertThat(ChoicesTable.read(input(lines), named).attributes()).containsExactly("price");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "obs,alt,chosen,price|1,a,1,5|1,b,0,6|2,a,1,S|2,b,0,7; row 4, column D (price): \"S\" is not a number",
        "obs,alt,chosen,price,av|1,a,1,5,0|1,b,0,6,1; The chosen alternative is marked as not available",
        "choice,price_a,price_b|a,1,2|b,1,2|c,1,2; No heading names the alternative \"c\""
      })
  void aSlipIsAFault(String lines, String message) {
    assertThatThrownBy(() -> ChoicesTable.read(input(lines))).hasMessageContaining(message);
  }

  private static TableInput input(String lines) {
    return new TableInput(TableFiles.read("choices.csv", lines.replace('|', '\n').getBytes(UTF_8)));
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
