package farebox.engine.method;

import farebox.engine.model.Fault;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The settings that a user gave for one policy or bound. The others keep their defaults. */
public record Settings(List<Entry> entries) {

  public static final Settings DEFAULTS = new Settings(List.of());

  public record Entry(String name, SettingValue value) {}

  public Settings {
    entries = List.copyOf(entries);
  }

  public Settings with(String name, SettingValue value) {
    Stream<Entry> others = entries.stream().filter(entry -> !entry.name().equals(name));
    return new Settings(Stream.concat(others, Stream.of(new Entry(name, value))).toList());
  }

  /** A setting's value. Only for settings that {@link #faults} has passed. */
  public <T> T get(Setting<T> setting) {
    SettingValue value =
        entries.stream()
            .filter(entry -> entry.name().equals(setting.name()))
            .map(Entry::value)
            .findFirst()
            .orElse(setting.defaultValue());
    return setting.read(value).orElseThrow();
  }

  /** What is wrong with these settings for a policy or bound, each fault placed under a path. */
  public List<Fault> faults(Description method, String place) {
    return entries.stream()
        .flatMap(entry -> fault(entry, method, place + "." + entry.name()).stream())
        .toList();
  }

  private static Optional<Fault> fault(Entry entry, Description method, String place) {
    for (Setting<?> setting : method.settings()) {
      if (setting.name().equals(entry.name())) {
        String cause =
            "\"" + entry.value().asText() + "\" is no valid value for " + setting.name() + ".";
        return setting.read(entry.value()).isPresent()
            ? Optional.empty()
            : Optional.of(new Fault(place, cause, "Give " + setting.expects() + "."));
      }
    }
    String known = method.settings().stream().map(Setting::name).collect(Collectors.joining(", "));
    return Optional.of(
        new Fault(
            place,
            method.id() + " has no setting \"" + entry.name() + "\".",
            known.isEmpty()
                ? "Leave it out: it has no settings."
                : "Its settings are: " + known + "."));
  }
}
