/**
 * Background work that outlives its request and its process.
 *
 * <p><b>Terms.</b> A <i>job</i> is what a user sees: a row with a status, a progress and perhaps a
 * failure ({@link JobRecord}). A <i>task</i> is what a worker takes from a queue of db-scheduler's.
 * A run has a task for each shard, and a solve or a {@link Job} has one. An <i>attempt</i> is one
 * start of a task.
 *
 * <p><b>Method.</b> A job and its task are stored in one transaction. {@link TaskRunner} starts the
 * task, stores its progress twice a second, and ends it in one of these ways:
 *
 * <ul>
 *   <li>The work returns, having stored its result, or it throws, and the job fails with a reason.
 *   <li>The job is cancelled, and the work stops at its next report of progress.
 *   <li>The process stops, and hands the task back without counting the attempt.
 *   <li>The process dies or loses its database, and the task starts again, up to five times in all.
 * </ul>
 *
 * <p>So a task runs at least once. Each step locks the job's row and checks that the job is still
 * under way, so its result is stored at most once.
 *
 * <p><b>A new kind of job</b> is a {@link JobWork} bean, and a page that calls {@link Jobs} and
 * includes the template {@code job/status}. Only work with a table of its own, as runs and solves
 * have, implements {@link TaskHandler}.
 *
 * <p><b>Not supported:</b> dependencies between tasks, and resuming a task in the middle.
 */
@NullMarked
package farebox.server.job;

import org.jspecify.annotations.NullMarked;
