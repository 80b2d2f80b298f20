package farebox.format.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Scenario;
import farebox.format.Samples;
import farebox.format.ScenarioFiles;
import farebox.format.file.FileBytes;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioJsonTest {

  @TempDir Path folder;

  @Test
  void writesWhatItRead() {
    String written = new String(ScenarioJson.write(Samples.scenario()), UTF_8);

    assertThat(written).isEqualToIgnoringWhitespace(Samples.json());
  }

  @Test
  void equalNetworksHaveEqualBytesHoweverTheyWereWritten() {
    byte[] other =
        Samples.edited(
            "'first': 40, 'second': 200", "'second': 2e2, 'first': 40.0",
            "[9.99, 14.99, 19.99]", "[19.99, 9.99, 14.990]",
            "'maxPrice': 150", "'maxPrice': 150, 'minPrice': -0.0, 'fares': null");

    assertThat(NetworkJson.write(ScenarioJson.read(other).network()))
        .isEqualTo(NetworkJson.write(Samples.scenario().network()));
  }

  @Test
  void aNetworkAndAForecastAreReadBackAlone() {
    Scenario scenario = Samples.scenario();

    assertThat(NetworkJson.read(NetworkJson.write(scenario.network())))
        .isEqualTo(scenario.network());
    assertThat(ForecastJson.read(ForecastJson.write(scenario.forecast())))
        .isEqualTo(scenario.forecast());
  }

  @Test
  void aStoredForecastSpellsAccentsAsItsNetworkDoes() {
    String stored = storedForecast().replace("\"open\"", "\"cafe\\u0301\"");

    assertThat(ForecastJson.read(stored.getBytes(UTF_8)).segments().get(1).demand().products())
        .contains("café");
  }

  @ParameterizedTest
  @CsvSource({"discount", "utility", "shares", "levelSpread"})
  void aStoredFieldThatIsUnknownIsNotPassedOver(String field) {
    byte[] stored = storedForecast().replace(field, "other").getBytes(UTF_8);

    assertThatThrownBy(() -> ForecastJson.read(stored)).hasMessageContaining("other");
  }

  private static String storedForecast() {
    return new String(ForecastJson.write(Samples.scenario().forecast()), UTF_8);
  }

  @Test
  void listsFaultsOfShapeAndOfMeaningTogether() {
    byte[] json =
        Samples.edited(
            "'cost': 1500", "'cost': NaN",
            "'23:05'", "'23.05'",
            "'km': 118.5", "'km': -1, 'km': 2",
            "'second': 200", "'second': '200'",
            "'fares'", "'fraes'",
            "'slots': 2000", "'slots': 2000.5",
            "'product': 'open'", "'product': 'opne'");

    assertThat(Samples.faultsOf(() -> ScenarioJson.read(json)))
        .extracting(fault -> fault.place() + " " + fault.remedy())
        .containsExactly(
            "network.services[1].coaches.cost (line 9) Give an ordinary number, or leave it out.",
            "network.legs[0].km (line 12) Keep one of the two.",
            "network.legs[0].departs (line 12) Write it like 18:05, or 25:10.",
            "network.legs[1].seats.second (line 13) Give a number, without quotes.",
            "network.products[0].fraes (line 17) Did you mean \"fares\"?",
            "forecast.periods[1].slots (line 32) Round it.",
            "network.legs[0].km (line 12) Give a number of 0 or more.",
            "forecast.segments[1].options[2].product (line 43) Did you mean \"open\"?");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void readsAnyEncoding(String charset, boolean marked) {
    byte[] bytes = ((marked ? "\uFEFF" : "") + Samples.json()).getBytes(Charset.forName(charset));

    assertThat(ScenarioJson.read(bytes)).isEqualTo(Samples.scenario());
  }

  @Test
  void anAccentStoredApartFromItsLetterIsTheSameName() {
    assertThat(ScenarioJson.read(Samples.edited("Zürich", "Zu\u0308rich")))
        .isEqualTo(Samples.scenario());
  }

  @ParameterizedTest
  @CsvSource({"Москва,cp1251", "Łódź,cp1250", "北京,GBK", "서울,x-windows-949", "とうきょう,windows-31j"})
  void refusesACodePageThatItCannotTell(String station, String codePage) {
    byte[] bytes = Samples.json().replace("Zürich", station).getBytes(Charset.forName(codePage));

    assertThat(Samples.faultsOf(() -> ScenarioJson.read(bytes)))
        .singleElement()
        .asString()
        .contains("line 12", "UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``|empty
          {"a": 1|ends too soon
          {"a": 1,}|comma stands before
          {"a": [1,]}|comma stands before
          {"a": 1 "b": 2}|comma or a bracket is missing
          {"a": 1 // one|comment
          {'a': 1}|double quotes
          {} {}|More text
          [1]|a list, not an object
          [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[|nested more than 32
          """)
  void explainsBrokenJson(String json, String words) {
    assertThat(Samples.faultsOf(() -> ScenarioJson.read(json.getBytes(UTF_8))))
        .singleElement()
        .asString()
        .contains(words);
  }

  @Test
  void anyValueMayBeReplacedByAnyOtherWithoutACrash() {
    String json = Samples.json();
    Matcher value =
        Pattern.compile("(?<=: )(\"[^\"]*\"|[-\\d.]+|\\[[^\\[\\]]*]|\\{[^{}]*})").matcher(json);
    int refused = 0;
    for (int from = 0; value.find(from); from = value.start() + 1) {
      for (String other : List.of("null", "[]", "{}", "-1", "1e999", "\"\"", "[null]", "[[]]")) {
        String spoiled = json.substring(0, value.start()) + other + json.substring(value.end());
        try {
          ScenarioJson.read(spoiled.getBytes(UTF_8));
        } catch (InvalidInputException expected) {
          refused++;
        }
      }
    }
    assertThat(refused).isGreaterThan(500);
  }

  @Test
  void readsGzipAndNamesADamagedOne() {
    Path file = folder.resolve("line.json.gz");
    FileBytes.write(file, ScenarioJson.write(Samples.scenario()));
    byte[] half = Arrays.copyOf(FileBytes.read(file), 100);

    assertThat(ScenarioFiles.read(file).scenario()).isEqualTo(Samples.scenario());
    assertThat(Samples.faultsOf(() -> ScenarioJson.read(half))).asString().contains("cut short");
  }
}
