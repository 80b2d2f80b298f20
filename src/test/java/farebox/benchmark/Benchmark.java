package farebox.benchmark;

/** Measurements of one part of the product, each beside a baseline from the same run. */
public interface Benchmark {

  String name();

  void run(Report report);
}
