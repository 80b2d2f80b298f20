package farebox.format.table;

/** A CSV file or a worksheet, whose rows can be walked through more than once. */
interface TableSource {

  String name();

  /** As {@link Table#decimalPoint}. */
  boolean decimalPoint();

  RowCursor open();
}
