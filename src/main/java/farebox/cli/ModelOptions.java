package farebox.cli;

import farebox.engine.history.RivalFare;
import farebox.format.file.InputFile;
import farebox.format.forecast.SeasonRequest;
import farebox.format.sales.RivalFares;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options of a command that fits the demand model. */
final class ModelOptions {
  static final String ELASTICITY =
      "Your own elasticity at the usual price, such as 1.4, or early and late, such as 1.8,0.9. Default: estimated.";

  @Option(
      names = "--holidays",
      paramLabel = "COUNTRY",
      description = "Learn the effect of this country's public holidays, such as FR or DE-BY.")
  String holidays = "";

  @Option(names = "--elasticity", paramLabel = "E", description = ELASTICITY)
  String elasticity = "";

  @Option(
      names = "--market-share",
      paramLabel = "PERCENT",
      description =
          "Let services between the same stops compete in a logit, in which this share of customers buys.")
  String marketShare = "";

  @Option(
      names = "--rivals",
      paramLabel = "FILE",
      description =
          "Rivals' fares as they were seen. They are used if the history shows that they matter.")
  List<Path> rivals = new ArrayList<>();

  List<RivalFare> rivalFares(ZoneId zone, Terminal terminal) {
    RivalFares read = RivalFares.read(rivals.stream().map(InputFile::of).toList(), zone);
    terminal.warn(read.warnings());
    return read.fares();
  }

  /** Refuses a faulty option, so call it before reading the sales. */
  SeasonRequest request() {
    var request = new SeasonRequest(elasticity, holidays, marketShare);
    request.check();
    return request;
  }
}
