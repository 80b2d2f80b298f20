package farebox.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import farebox.engine.model.Fault;
import jakarta.ws.rs.core.MultivaluedHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedNumbersTest {
  private final List<Fault> faults = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"9,99 | 9.99", "1,200 | 1200", "€ 12 | 12", "1 234,5 | 1234.5", "1e3 | 1000"})
  void everyFormReadsANumberAsATableDoes(String text, double number) {
    var form = new FormDocument(new MultivaluedHashMap<>(Map.of("fee", text))).number("fee", "Fee");
    double inDocument = form.read(value -> value.fields(List.of("fee")).get("fee").number());

    assertThat(typed(text).number("fee", "Fee", 0, 1e6)).isEqualTo(number);
    assertThat(inDocument).isEqualTo(number);
    assertThat(faults).isEmpty();
  }

  @Test
  void readsAShareWithOrWithoutItsSign() {
    assertThat(typed("12,5 %").share("", "", 1, 1)).isEqualTo(0.125);
    assertThat(typed("50").share("", "", 1, 1)).isEqualTo(0.5);
    assertThat(typed(" ").share("", "", 0.07, 1)).isEqualTo(0.07);
    assertThat(faults).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "-1", "11", "2.5", "5%", "0x1", "1e999"})
  void refusesWhatIsNoWholeNumberInRange(String text) {
    assertThat(typed(text).whole("seats", "Seats", 7, 10)).isEqualTo(7);
    assertThat(faults)
        .extracting(Fault::remedy)
        .containsExactly("Give a whole number from 0 to 10.");
  }

  private TypedNumbers typed(String text) {
    return new TypedNumbers(field -> text, faults);
  }
}
