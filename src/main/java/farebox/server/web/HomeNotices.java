package farebox.server.web;

import java.util.List;

/** A feature's bean that tells the home page what needs someone's attention. */
public interface HomeNotices {
  /** One such thing, in a sentence, with the address at which it is dealt with. */
  record Notice(String sentence, String path) {}

  /** A few at most, the most pressing first. */
  List<Notice> notices();
}
