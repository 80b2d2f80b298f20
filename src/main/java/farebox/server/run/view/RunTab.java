package farebox.server.run.view;

/** The tabs of a finished run. Each is a page of its own, and works out only its own sections. */
public enum RunTab {
  VERDICT("Verdict", ""),
  PRICES("Prices", "/prices"),
  SEATS("Seats", "/seats"),
  PLAN("Plan", "/plan"),
  CUSTOMERS("Customers", "/customers"),
  RISK("Risk", "/risk"),
  DATA("Inputs and files", "/data"),
  SUMMARY("Summary to print", "/summary");

  /** What follows a run's address, for any tab but the first. */
  public static final String PATTERN = "prices|seats|plan|customers|risk|data|summary";

  private final String title;
  private final String suffix;

  RunTab(String title, String suffix) {
    this.title = title;
    this.suffix = suffix;
  }

  public String title() {
    return title;
  }

  String suffix() {
    return suffix;
  }
}
