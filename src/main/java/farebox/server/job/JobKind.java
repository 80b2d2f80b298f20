package farebox.server.job;

/**
 * A kind of {@link Job}.
 *
 * @param name as it is stored
 * @param noun as messages call such a job
 * @param pages the path below which each job has its page
 */
public record JobKind(String name, String noun, String pages) {
  public String pageOf(Job job) {
    return pages + "/" + job.id();
  }
}
