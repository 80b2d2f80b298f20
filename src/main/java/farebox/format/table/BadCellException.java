package farebox.format.table;

/** A cell does not hold what its column needs. */
final class BadCellException extends Exception {

  private static final long serialVersionUID = 1L;

  private final String reason;
  private final String remedy;

  BadCellException(String reason, String remedy) {
    super(reason, null, false, false);
    this.reason = reason;
    this.remedy = remedy;
  }

  void report(CellAddress at, TableFindings findings) {
    findings.fault(at, reason, remedy);
  }
}
