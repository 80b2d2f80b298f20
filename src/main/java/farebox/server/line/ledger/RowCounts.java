package farebox.server.line.ledger;

/**
 * What the rows of an upload do to a line.
 *
 * @param cancelled the refunds, and the sales that are newly known to be cancelled
 * @param unchanged those that the line has already
 */
public record RowCounts(long added, long changed, long cancelled, long unchanged) {

  public static final RowCounts NONE = new RowCounts(0, 0, 0, 0);
  public static final RowCounts ADDED = new RowCounts(1, 0, 0, 0);
  public static final RowCounts CHANGED = new RowCounts(0, 1, 0, 0);
  public static final RowCounts CANCELLED = new RowCounts(0, 0, 1, 0);
  public static final RowCounts UNCHANGED = new RowCounts(0, 0, 0, 1);

  public RowCounts plus(RowCounts more) {
    return new RowCounts(
        added + more.added,
        changed + more.changed,
        cancelled + more.cancelled,
        unchanged + more.unchanged);
  }

  public boolean changesAnything() {
    return added + changed + cancelled > 0;
  }
}
