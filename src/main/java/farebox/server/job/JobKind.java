package farebox.server.job;

import java.time.Duration;

/**
 * A kind of {@link Job}.
 *
 * @param name as it is stored
 * @param noun as messages call such a job
 * @param pages the path below which each job has its page
 * @param filesKept how long after its last request the files are needed, if it has ended by then
 */
public record JobKind(String name, String noun, String pages, Duration filesKept) {
  public String pageOf(Job job) {
    return pages + "/" + job.id();
  }
}
