package farebox.engine.policy.coach;

/** How a coach policy's prices follow its sales. */
public enum Repricing {
  /** The fluid prices, held (section 3). */
  STATIC("static", "Static prices", "Holds the prices that suit the expected demand"),

  /** Corrected after every customer, to keep each product's sales on the fluid plan (section 4). */
  DYNAMIC(
      "dynamic", "Dynamic prices", "Corrects each price as sales run ahead of or behind the plan"),

  /** Solved again from the seats sold (remark 3). */
  RESOLVE("resolve", "Re-solved prices", "Sets the prices anew partway through sales");

  private final String id;
  private final String title;
  private final String summary;

  Repricing(String id, String title, String summary) {
    this.id = id;
    this.title = title;
    this.summary = summary;
  }

  String id() {
    return id;
  }

  String title() {
    return title;
  }

  String summary() {
    return summary;
  }
}
