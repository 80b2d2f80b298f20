package farebox.server.database;

/** The server or a command cannot do its work. The message is one line: why, and what to do. */
public final class StartupException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public StartupException(String message) {
    super(message);
  }

  public StartupException(String message, Throwable cause) {
    // It may quote the cause, and PostgreSQL writes its details on lines of their own.
    super(message.replaceAll("\\s*\\R\\s*", " "), cause);
  }

  /** The database did not do as it was asked. */
  public static StartupException from(Exception cause) {
    return new StartupException("The database failed: " + cause.getMessage(), cause);
  }
}
