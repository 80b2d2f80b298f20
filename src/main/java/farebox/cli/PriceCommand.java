package farebox.cli;

import farebox.engine.catalogue.Catalogue;
import farebox.engine.history.LocalDays;
import farebox.engine.history.SalesHistory;
import farebox.engine.method.Setting;
import farebox.engine.model.Fault;
import farebox.engine.model.InvalidInputException;
import farebox.engine.model.Scenario;
import farebox.engine.season.DateControls;
import farebox.engine.season.FareRule;
import farebox.engine.season.GuardRails;
import farebox.engine.season.NightlyPricing;
import farebox.engine.season.PricingRequest;
import farebox.engine.season.RulePreview;
import farebox.engine.text.Money;
import farebox.engine.text.NumberText;
import farebox.engine.validation.Wording;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import farebox.format.file.InputFile;
import farebox.format.forecast.SeasonRequest;
import farebox.format.sales.SalesExport;
import farebox.format.season.ControlsFile;
import farebox.format.season.RulesFile;
import farebox.format.table.TypedNumber;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "price",
    description = "Work out fares and seat limits for every date on sale, from a sales export.")
final class PriceCommand implements Runnable {

  private static final int MAX_DAYS = 730;

  @Parameters(paramLabel = "SCENARIO", description = "The scenario whose network is on sale.")
  Path file;

  @Option(
      names = "--policy",
      paramLabel = "ID",
      description = "The policy. Default: " + Catalogue.AUTO + ".")
  String policy = Catalogue.AUTO;

  @Option(
      names = "--days",
      paramLabel = "N",
      description = "The travel dates to price, from that of --as-of. Default: 28.")
  int days = 28;

  @Option(
      names = "--out",
      paramLabel = "F",
      description = "Save the controls as .csv, .xlsx or .json. Without it they are printed.")
  @Nullable Path out;

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description = "A table of rules, such as floors and rises, for what the policy would charge.")
  @Nullable Path rulesFile;

  @Option(
      names = "--preview",
      description = "Also say what the rules are expected to cost or gain.")
  boolean preview;

  @Option(
      names = "--max-beyond-tried",
      paramLabel = "PERCENT",
      description =
          "How far a fare may lie beyond those tried at that time before departure, or none. Default: 25.")
  @Nullable String maxBeyondTried;

  @Option(
      names = "--max-change",
      paramLabel = "PERCENT",
      description = "How far a departure's fare may move in a night, or none. Default: 50.")
  @Nullable String maxChange;

  @Option(
      names = "--variation",
      paramLabel = "PERCENT",
      description =
          "On at most this share of nights, a service's fares are a step off the plan's, to keep learning. Default: 20.")
  @Nullable String variation;

  @Mixin SettingOptions settings;
  @Mixin SalesOptions sales;
  @Mixin ModelOptions model;
  @Mixin Terminal terminal;

  @Override
  public void run() {
    if (days < 1 || days > MAX_DAYS) {
      throw new InvalidInputException(
          "--days", days + " is out of range.", "Give 1 to " + MAX_DAYS + ".");
    }
    if (out != null) {
      ControlsFile.checkName(out);
    }
    if (preview && rulesFile == null) {
      throw new InvalidInputException(
          "--preview", "There are no rules to preview.", "Add --rules.");
    }
    GuardRails rails = rails();
    SeasonRequest estimate = model.request();
    NightlyPricing.check(policy, settings.settings());
    Scenario scenario = terminal.scenario(file);
    List<FareRule> rules = rules(scenario);
    SalesExport export = sales.read(scenario.network());
    terminal.warn(export.notes());
    SalesHistory history = export.history();
    var request =
        new PricingRequest(
                policy,
                settings.settings(),
                rails,
                estimate.settings(history).withRivalFares(model.rivalFares(sales.zone(), terminal)),
                sales.zone())
            .withRules(rules);
    ControlsFile controls =
        terminal.work((workers, progress) -> price(scenario, history, request, workers, progress));
    if (out != null) {
      controls.write(out);
    }
    terminal.answer(controls.document(), printer -> print(printer, controls));
  }

  private ControlsFile price(
      Scenario scenario,
      SalesHistory history,
      PricingRequest request,
      Workers workers,
      Progress progress) {
    var night = new NightlyPricing(scenario, history, request, progress.part(0, 0.3));
    List<LocalDate> dates = night.nextDates(days);
    double priced = preview ? 0.5 : 1;
    List<DateControls> controls = night.controls(dates, workers, progress.part(0.3, priced));
    List<Fault> notes = new ArrayList<>(night.notes());
    if (preview) {
      NightlyPricing without = night.with(request.withRules(List.of()));
      RulePreview effect =
          RulePreview.of(without, request.rules(), dates, workers, progress.part(priced, 1));
      notes.add(
          new Fault(
              "rules",
              effect.inWords(Money.in(scenario.currency())),
              "That is against the same night without them."));
    }
    return ControlsFile.of(scenario, LocalDays.dateTime(history.asOf()), controls, notes);
  }

  private List<FareRule> rules(Scenario scenario) {
    if (rulesFile == null) {
      return List.of();
    }
    RulesFile read = RulesFile.read(InputFile.of(rulesFile), scenario.network());
    terminal.warn(read.warnings());
    return read.rules();
  }

  private GuardRails rails() {
    GuardRails usual = GuardRails.DEFAULTS;
    double any = Double.POSITIVE_INFINITY;
    return new GuardRails(
        share("--max-beyond-tried", maxBeyondTried, usual.maxBeyondTried(), any, any),
        share("--max-change", maxChange, usual.maxChange(), any, any),
        share("--variation", variation, usual.variation(), 0, 100));
  }

  private static double share(
      String option, @Nullable String typed, double byDefault, double ifNone, double maxPercent) {
    if (typed == null) {
      return byDefault;
    }
    if (typed.strip().equalsIgnoreCase("none")) {
      return ifNone;
    }
    return TypedNumber.read(typed.replace("%", "")).stream()
        .filter(percent -> percent >= 0 && percent <= maxPercent)
        .map(percent -> percent / 100)
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    option,
                    Wording.quoted(typed) + " is no valid percentage.",
                    "Give a number " + Setting.range(0, maxPercent) + ", or none."));
  }

  private void print(PrintWriter printer, ControlsFile controls) {
    if (out == null) {
      TextTable.print(printer, controls.table());
    }
    controls
        .document()
        .notes()
        .forEach(note -> printer.println(TextTable.printable(note.toString())));
    if (out != null) {
      printer.printf(
          "Wrote %s: %s for %s, by %s.%n",
          out,
          NumberText.count(controls.rowCount(), "fare"),
          NumberText.count(days, "date"),
          policy);
    }
  }
}
