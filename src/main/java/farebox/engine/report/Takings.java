package farebox.engine.report;

/** Passengers and their revenue. */
public record Takings(double passengers, double revenue) {

  public static final Takings NONE = new Takings(0, 0);

  public Takings plus(Takings more) {
    return new Takings(passengers + more.passengers, revenue + more.revenue);
  }
}
