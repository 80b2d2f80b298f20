package farebox.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.model.Fault;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormDocumentTest {
  private final FormDocument form = new FormDocument();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"9,99 | 9.99", "1,200 | 1200", "€ 12 | 12", "1 234,5 | 1234.5", "1e3 | 1000"})
  void readsANumberAsATableDoes(String text, double number) {
    double inTree =
        form.fill("fee", text)
            .number("fee", "Fee")
            .read(value -> value.fields(List.of("fee")).get("fee").number());

    assertThat(form.field("fee", "Fee").number(0, 1e6)).isEqualTo(number).isEqualTo(inTree);
    assertThat(form.faults()).isEmpty();
  }

  @Test
  void readsAShareWithOrWithoutItsSign() {
    assertThat(form.field("share", "Share", "12,5 %").share(0, 1)).isEqualTo(0.125);
    assertThat(form.field("share", "Share", "50").share(0, 1)).isEqualTo(0.5);
    assertThat(form.faults()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "-1", "11", "2.5", "5%", "0x1", "1e999", " "})
  void refusesWhatIsNoWholeNumberInRange(String text) {
    FormField seats = form.fill("seats", text).field("seats", "Seats");

    assertThat(seats.whole(1, 10)).isEqualTo(1);
    assertThat(seats.fault()).endsWith("Give a whole number from 1 to 10.");
    assertThat(form.faults()).extracting(Fault::place).containsExactly("Seats");
  }
}
