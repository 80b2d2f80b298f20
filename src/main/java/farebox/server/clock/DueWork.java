package farebox.server.clock;

/**
 * Work that falls due at times kept in the database. The {@link DueWorkPoller} knows every such
 * bean.
 */
public interface DueWork {

  /** Starts what is due. Every process calls it, so it must lock what it starts. */
  void startDue();
}
