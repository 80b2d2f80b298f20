package farebox.server.database.backup;

import farebox.server.database.Schema;
import farebox.server.database.Sql;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.postgresql.PGConnection;

/** Whatever tables the migrations have made, as PostgreSQL's catalogue lists them. */
record DatabaseTables(Connection connection) {
  private static final String CSV = " (format csv, header)";
  private static final String NAMES =
      "select tablename from pg_tables where schemaname = current_schema() and tablename <> ? order by 1";
  private static final String USED_SEQUENCES =
      "select sequencename from pg_sequences where schemaname = current_schema() and last_value is not null order by 1";
  private static final String FOR_EACH_REFERENCE =
      """
      select format(?::text, conrelid::regclass, conname, pg_get_constraintdef(oid))
      from pg_constraint
      where contype = 'f' and connamespace = quote_ident(current_schema())::regnamespace
      """;

  /** The name of a table's file in a backup. */
  static String entryOf(String table) {
    return "tables/" + table + ".csv";
  }

  List<String> names() throws SQLException {
    return Sql.texts(connection, NAMES, Schema.HISTORY);
  }

  boolean hasRows(String table) throws SQLException {
    return !Sql.texts(connection, "select 1 from " + quoted(table) + " limit 1").isEmpty();
  }

  /** Returns the number of rows. */
  long copyOut(String table, OutputStream csv) throws SQLException, IOException {
    return postgres().getCopyAPI().copyOut("copy " + quoted(table) + " to stdout" + CSV, csv);
  }

  /** Replaces the table's rows, which a migration may have seeded. */
  void copyIn(String table, InputStream csv) throws SQLException, IOException {
    Sql.execute(connection, "truncate " + quoted(table));
    postgres().getCopyAPI().copyIn("copy " + quoted(table) + " from stdin" + CSV, csv);
  }

  /** Drops the foreign keys, so that tables load in any order. Returns what puts them back. */
  String[] dropReferences() throws SQLException {
    String[] putBack = forEachReference("alter table %s add constraint %I %s");
    Sql.execute(connection, forEachReference("alter table %s drop constraint %I"));
    return putBack;
  }

  private String[] forEachReference(String statement) throws SQLException {
    return Sql.texts(connection, FOR_EACH_REFERENCE, statement).toArray(String[]::new);
  }

  List<Manifest.Sequence> sequences() throws SQLException {
    List<Manifest.Sequence> sequences = new ArrayList<>();
    for (String name : Sql.texts(connection, USED_SEQUENCES)) {
      String last = Sql.texts(connection, "select last_value from " + quoted(name)).get(0);
      sequences.add(new Manifest.Sequence(name, Long.parseLong(last)));
    }
    return sequences;
  }

  void resume(Manifest.Sequence sequence) throws SQLException {
    Sql.texts(
        connection,
        "select setval(?::regclass, ?::bigint)",
        quoted(sequence.name()),
        Long.toString(sequence.last()));
  }

  private String quoted(String name) throws SQLException {
    return postgres().escapeIdentifier(name);
  }

  private PGConnection postgres() throws SQLException {
    return connection.unwrap(PGConnection.class);
  }
}
