package farebox.engine.sales;

/** The coaches that one train runs with. */
public record Formation(int reserved, int unreserved) {

  public int total() {
    return reserved + unreserved;
  }
}
