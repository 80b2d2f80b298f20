package farebox.benchmark;

import farebox.PublicData;
import farebox.engine.compiled.CompiledScenario;
import farebox.engine.model.Scenario;
import farebox.engine.run.PolicyChoice;
import farebox.engine.run.SolvedPolicy;
import farebox.engine.timetable.ChangeRules;
import farebox.engine.timetable.ItinerarySearch;
import farebox.engine.timetable.ListAndCompare;
import farebox.engine.timetable.StationPair;
import farebox.engine.work.Progress;
import farebox.engine.work.Stopwatch;
import farebox.engine.work.Workers;
import farebox.format.timetable.ImportRequest;
import farebox.format.timetable.TimetableFile;
import farebox.format.timetable.TimetableImport;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/**
 * Turns a day of the German long-distance timetable into itineraries, and prices its top markets.
 */
final class TimetableBenchmark implements Benchmark {
  private static final String FEED = "timetables/db-fernverkehr-2019.zip";

  @Override
  public String name() {
    return "timetables";
  }

  @Override
  public void run(Report report) {
    PublicData.find(FEED)
        .ifPresentOrElse(
            feed -> measure(feed, report),
            () -> System.out.println("  Skipped: " + FEED + " is not in FAREBOX_PUBLIC_DATA."));
  }

  /** Each step is timed once, cold, as a user meets it. */
  private static void measure(Path feed, Report report) {
    try (Workers workers = Workers.allCores()) {
      System.gc();
      heapPools().forEach(MemoryPoolMXBean::resetPeakUsage);
      var whole = new Stopwatch();
      TimetableFile file = TimetableFile.read(feed, LocalDate.of(2019, 2, 1));
      double reading = whole.seconds();
      List<StationPair> markets =
          ItinerarySearch.markets(file.timetable(), ChangeRules.USUAL, workers, Progress.NONE);
      double found = whole.seconds();
      report.figure("German feed: read it and find the itineraries", found, "s", "target: under 3");
      report.figure(
          "  of which finding them", found - reading, "s", "the thesis: 11 s for 172,982");
      report.figure("  peak heap so far", peakHeap(), "MiB", "target: under 1024");
      report.figure(
          "  itineraries",
          markets.stream().mapToInt(market -> market.itineraries().size()).sum(),
          "",
          "");
      var building = new Stopwatch();
      Scenario scenario =
          TimetableImport.of(FEED, file, ImportRequest.DEFAULTS, workers, Progress.NONE)
              .day()
              .scenario();
      report.figure(
          "size all markets and build the top 400",
          building.seconds(),
          "s",
          scenario.network().products().size() + " products");
      SolvedPolicy priced =
          SolvedPolicy.solve(
              CompiledScenario.of(scenario),
              PolicyChoice.of("network-pricing"),
              workers,
              Progress.NONE);
      report.figure(
          "price them by network-pricing", priced.solveSeconds(), "s", "synthetic demand");
      report.figure("from the feed to the prices", whole.seconds(), "s", "target: under 60");

      var baseline = new Stopwatch();
      long listed = ListAndCompare.itineraries(file.timetable(), ChangeRules.USUAL).count();
      report.figure(
          "baseline: list all connections and compare them, one core",
          baseline.seconds(),
          "s",
          listed + " itineraries");
    }
  }

  /** The pools' peaks need not coincide, so their sum is an upper bound. */
  private static double peakHeap() {
    return heapPools().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum() / (double) (1 << 20);
  }

  private static Stream<MemoryPoolMXBean> heapPools() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP);
  }
}
