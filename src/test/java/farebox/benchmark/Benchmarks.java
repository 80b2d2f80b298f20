package farebox.benchmark;

import java.util.List;

/** Runs the benchmarks that are named, or all: {@code ./farebox benchmark [NAME...]}. */
public final class Benchmarks {

  private static final List<Benchmark> ALL =
      List.of(
          new SimulatorBenchmark(),
          new CoachBenchmark(),
          new NetworkBenchmark(),
          new CorridorBenchmark(),
          new FormatBenchmark(),
          new LadderBenchmark(),
          new PagesBenchmark(),
          new VerdictBenchmark(),
          new WorkersBenchmark(),
          new DepartureBenchmark(),
          new SeriesBenchmark(),
          new TableBenchmark(),
          new UploadBenchmark(),
          new LineBenchmark(),
          new SeatValueBenchmark(),
          new AutoBenchmark(),
          new PricingBenchmark(),
          new ForecastBenchmark(),
          new CommandBenchmark(),
          new TimetableBenchmark());

  private Benchmarks() {}

  public static void main(String[] names) {
    System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
    List<String> known = ALL.stream().map(Benchmark::name).toList();
    List<String> wanted = names.length == 0 ? known : List.of(names);
    if (!known.containsAll(wanted)) {
      System.err.println("The benchmarks are: " + String.join(", ", known));
      System.exit(2);
    }
    for (String name : wanted) {
      System.out.println(name);
      ALL.get(known.indexOf(name)).run(new Report(System.out));
    }
  }
}
