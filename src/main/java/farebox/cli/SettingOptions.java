package farebox.cli;

import farebox.engine.method.SettingValue;
import farebox.engine.method.Settings;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine;

/** The settings given to a policy or a bound on the command line. */
final class SettingOptions {

  @CommandLine.Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A setting; may be repeated. Separate a list's numbers with commas.")
  Map<String, String> given = new LinkedHashMap<>();

  Settings settings() {
    return new Settings(
        given.entrySet().stream()
            .map(
                entry ->
                    new Settings.Entry(entry.getKey(), new SettingValue.Text(entry.getValue())))
            .toList());
  }
}
