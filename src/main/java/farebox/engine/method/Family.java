package farebox.engine.method;

/** Where a policy or bound comes from. Pages and docs group by it. */
public enum Family {
  GENERAL("Any scenario"),
  COACHES("Coaches (Manchiraju et al.)"),
  LADDERS("Fare ladders (Barz et al.)"),
  MARKUPS("Markups (Korkmaz et al.)"),
  CHOICE("Customer choice (Meissner and Strauss)"),
  NETWORK("Network pricing (Hohberger)");

  private final String title;

  Family(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
