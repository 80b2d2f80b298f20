package farebox.server.clock;

/** Work that falls due at times kept in the database. The {@link Ticker} knows every such bean. */
public interface Timed {

  /** Starts what is due. Every process calls it, so it must lock what it starts. */
  void startDue();
}
