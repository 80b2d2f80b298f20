package farebox.server;

import farebox.server.job.JobStatus;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import javax.sql.DataSource;

/** How far the work is behind. It is read from the database, so it covers every worker. */
@Singleton
class QueueMetrics implements MeterBinder {
  private static final String RUN_WAIT =
      "select extract(epoch from now() - min(created_at)) from run where status = 'QUEUED'";
  private static final String JOB_WAIT =
      """
      select extract(epoch from now() - min(execution_time)) from scheduled_tasks
      where not picked and execution_time < now()
      """;

  private final DataSource database;

  QueueMetrics(DataSource database) {
    this.database = database;
  }

  @Override
  public void bindTo(MeterRegistry registry) {
    for (JobStatus status : JobStatus.values()) {
      String count = "select count(*) from run where status = '" + status.name() + "'";
      Gauge.builder("farebox.runs", () -> read(count))
          .description("Runs in the database")
          .tag("status", status.word())
          .register(registry);
    }
    Gauge.builder("farebox.run.wait", () -> read(RUN_WAIT))
        .description("The age of the oldest queued run")
        .baseUnit("seconds")
        .register(registry);
    Gauge.builder("farebox.job.wait", () -> read(JOB_WAIT))
        .description("How long the most overdue job has waited")
        .baseUnit("seconds")
        .register(registry);
  }

  private double read(String query) {
    try (Connection connection = database.getConnection();
        PreparedStatement statement = connection.prepareStatement(query);
        ResultSet row = statement.executeQuery()) {
      return row.next() ? row.getDouble(1) : 0;
    } catch (SQLException reportedByTheHealthCheck) {
      return Double.NaN;
    }
  }
}
