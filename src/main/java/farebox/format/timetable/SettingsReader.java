package farebox.format.timetable;

import static java.nio.charset.StandardCharsets.UTF_8;

import farebox.engine.method.Setting;
import farebox.engine.method.SettingValue;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.text.Money;
import farebox.engine.timetable.ChangeRules;
import farebox.engine.timetable.FareLadder;
import farebox.engine.timetable.ImportSettings;
import farebox.engine.validation.Limits;
import farebox.engine.validation.Spelling;
import farebox.engine.validation.Wording;
import farebox.format.scenario.TypedPeriods;
import farebox.format.table.Table;
import farebox.format.table.TableFiles;
import farebox.format.table.TableInput;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes settings of what a user typed, and finds every fault in it. */
final class SettingsReader {
  private static final int DAY = 24 * 60;
  private static final int MAX_FARE_STEPS = 30;

  private final ImportRequest request;
  private final List<Fault> warnings;
  private final List<Fault> faults = new ArrayList<>();

  SettingsReader(ImportRequest request, List<Fault> warnings) {
    this.request = request;
    this.warnings = warnings;
  }

  ImportSettings read(String defaultName) {
    String name = request.get(ImportField.NAME).strip();
    int shortest = whole(ImportField.SHORTEST_CHANGE, 0, DAY);
    var settings =
        new ImportSettings(
            name.isEmpty() ? defaultName : name,
            currency(),
            new ChangeRules(
                shortest,
                whole(ImportField.MAX_CHANGE, shortest, DAY),
                whole(ImportField.BUFFER, 0, DAY)),
            whole(ImportField.TOP, 1, Limits.ITINERARIES),
            request
                .get(ImportField.STATIONS)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList(),
            table(ImportField.EXCLUDED, SettingTables::excluded),
            table(ImportField.SEATS, SettingTables::seats),
            table(ImportField.FARES, SettingTables::tariffs),
            table(ImportField.COEFFICIENTS, CoefficientTable::read),
            table(ImportField.MARKETS, SettingTables::marketSizes),
            whole(ImportField.LOAD, 1, 300) / 100.0,
            collectingFaults(() -> TypedPeriods.read(request.get(ImportField.PERIODS))),
            ladder());
    if (faults.isEmpty()) {
      checkCabins(settings);
    }
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
    return settings;
  }

  private @Nullable FareLadder ladder() {
    int steps = whole(ImportField.FARE_STEPS, 0, MAX_FARE_STEPS);
    int cents = whole(ImportField.PRICE_ENDING, 0, 99);
    boolean hasCents =
        Money.in(request.get(ImportField.CURRENCY).strip().toUpperCase(Locale.ROOT)).decimals() > 0;
    return steps == 0 ? null : new FareLadder(steps, hasCents ? cents : 0);
  }

  private void checkCabins(ImportSettings settings) {
    List<String> cabins =
        settings.tariffs().stream().map(tariff -> Spelling.folded(tariff.cabin())).toList();
    settings.purposes().stream()
        .flatMap(purpose -> purpose.cabins().keySet().stream())
        .distinct()
        .filter(cabin -> !cabins.contains(cabin))
        .forEach(
            cabin ->
                warnings.add(
                    new Fault(
                        "coefficients",
                        "The cabin "
                            + Wording.quoted(cabin)
                            + " has no fares, so its coefficient is not used.",
                        Spelling.remedy(cabin, cabins))));
  }

  private String currency() {
    String code = request.get(ImportField.CURRENCY).strip().toUpperCase(Locale.ROOT);
    if (Currency.getAvailableCurrencies().stream()
        .noneMatch(known -> known.getCurrencyCode().equals(code))) {
      faults.add(
          new Fault(
              "currency", Wording.quoted(code) + " is no currency code.", "Give one such as EUR."));
    }
    return code;
  }

  private int whole(ImportField field, int min, int max) {
    Setting<Integer> setting =
        Setting.integer(field.key(), field.label(), field.meaning(), min, min, max);
    Optional<Integer> value = setting.read(new SettingValue.Text(request.get(field)));
    if (value.isEmpty()) {
      faults.add(
          new Fault(
              field.key(),
              Wording.quoted(request.get(field)) + " is no valid value.",
              "Give " + setting.expects() + "."));
    }
    return value.orElse(min);
  }

  private <T> List<T> table(ImportField field, BiFunction<TableInput, Table, List<T>> reader) {
    String text = request.get(field);
    return text.isBlank()
        ? List.of()
        : collectingFaults(
            () -> {
              var input = new TableInput(TableFiles.read(field.key(), text.getBytes(UTF_8)));
              List<T> items = reader.apply(input, input.table(field.key()));
              input.throwFaults();
              if (items.isEmpty() && field != ImportField.EXCLUDED) {
                throw new InvalidInputException(
                    field.key(), "The table has no rows.", "Add some, or leave it out.");
              }
              warnings.addAll(input.warnings());
              return items;
            });
  }

  private <T> List<T> collectingFaults(Supplier<List<T>> reader) {
    try {
      return reader.get();
    } catch (InvalidInputException invalid) {
      faults.addAll(invalid.faults());
      return List.of();
    }
  }
}
