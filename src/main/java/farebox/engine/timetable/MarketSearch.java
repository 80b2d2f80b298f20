package farebox.engine.timetable;

import farebox.engine.model.InvalidInputException;
import farebox.engine.text.NumberText;
import farebox.engine.work.Progress;
import farebox.engine.work.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * Decides which markets to search: all of the day's if their itineraries fit within a limit, and
 * otherwise only those that the settings ask for.
 */
final class MarketSearch {
  /** The day's itineraries are estimated from every 50th origin. */
  private static final int SAMPLE_STEP = 50;

  /** A few hubs can inflate the estimate, so it is trusted only this many times over the limit. */
  private static final int SAMPLE_MARGIN = 2;

  private static final int MIN_SAMPLE = 20;
  private static final int ORIGINS_PER_BATCH = 16;

  /**
   * The markets that were found.
   *
   * @param complete whether every market of the day was searched
   */
  record Result(List<StationPair> markets, boolean complete) {}

  private final ItinerarySearch search;
  private final int stations;
  private final ImportSettings settings;
  private final MarketRanking ranking;
  private final long maxItineraries;
  private final Workers workers;

  MarketSearch(
      Timetable timetable,
      ImportSettings settings,
      MarketRanking ranking,
      long maxItineraries,
      Workers workers) {
    search = new ItinerarySearch(timetable, settings.changes());
    stations = timetable.stations().size();
    this.settings = settings;
    this.ranking = ranking;
    this.maxItineraries = maxItineraries;
    this.workers = workers;
  }

  Result run(Progress progress) {
    Optional<List<StationPair>> all =
        isFarTooLarge(progress.part(0, 0.05))
            ? Optional.empty()
            : search.within(maxItineraries, from -> to -> true, workers, progress.part(0.05, 0.8));
    if (all.isPresent()) {
      return new Result(all.get(), true);
    }
    Progress rest = progress.part(0.8, 1);
    return new Result(settings.hasSyntheticDemand() ? largest(rest) : listed(rest), false);
  }

  /** Saves the time and memory of a full search that is bound to be given up. */
  private boolean isFarTooLarge(Progress progress) {
    int sample = stations / SAMPLE_STEP;
    if (sample < MIN_SAMPLE) {
      return false;
    }
    var count = new AtomicLong();
    long threshold = SAMPLE_MARGIN * maxItineraries / SAMPLE_STEP;
    workers.forEach(
        sample,
        at -> {
          progress.report((double) at / sample);
          if (count.get() <= threshold) {
            count.addAndGet(StationPair.itineraryCount(search.from(at * SAMPLE_STEP, to -> true)));
          }
        });
    return count.get() > threshold;
  }

  private List<StationPair> listed(Progress progress) {
    return search
        .within(maxItineraries, from -> to -> ranking.isListed(from, to), workers, progress)
        .orElseThrow(this::tooMany);
  }

  /**
   * The gravity model's largest markets between the chosen stations. A size depends on the distance
   * of the itineraries, so this is a branch and bound: origins are taken busiest first, and a
   * market is searched only if its greatest possible size reaches that of the smallest market kept.
   */
  private List<StationPair> largest(Progress progress) {
    GravityModel gravity = ranking.gravity();
    List<Integer> origins =
        IntStream.range(0, stations)
            .filter(ranking::isChosen)
            .boxed()
            .sorted(Comparator.comparingDouble(gravity::attraction).reversed())
            .toList();
    List<SizedMarket> kept = new ArrayList<>();
    for (int first = 0; first < origins.size(); first += ORIGINS_PER_BATCH) {
      progress.report((double) first / origins.size());
      double smallest =
          kept.size() < settings.topMarkets() ? 0 : kept.get(kept.size() - 1).customers();
      if (gravity.maxSize(origins.get(first), origins.get(0)) < smallest) {
        break;
      }
      int end = Math.min(origins.size(), first + ORIGINS_PER_BATCH);
      kept.addAll(atLeast(smallest, origins.subList(first, end)));
      kept.sort(Comparator.comparingDouble(SizedMarket::customers).reversed());
      kept.subList(Math.min(kept.size(), settings.topMarkets()), kept.size()).clear();
      if (StationPair.itineraryCount(markets(kept)) > maxItineraries) {
        throw tooMany();
      }
    }
    return markets(kept);
  }

  /** The markets from some origins to the chosen stations that have at least this size. */
  private List<SizedMarket> atLeast(double size, List<Integer> origins) {
    List<List<StationPair>> found = new ArrayList<>(Collections.nCopies(origins.size(), List.of()));
    workers.forEach(
        origins.size(),
        at -> {
          int from = origins.get(at);
          found.set(
              at,
              search.from(
                  from, to -> ranking.gravity().maxSize(from, to) >= size && ranking.isChosen(to)));
        });
    return found.stream()
        .flatMap(List::stream)
        .map(market -> new SizedMarket(market, ranking.size(market), false))
        .filter(sized -> sized.customers() > 0 && sized.customers() >= size)
        .toList();
  }

  private static List<StationPair> markets(List<SizedMarket> sized) {
    return sized.stream().map(SizedMarket::market).toList();
  }

  private InvalidInputException tooMany() {
    return new InvalidInputException(
        "timetable",
        "The markets asked for have more than "
            + NumberText.whole(maxItineraries)
            + " itineraries.",
        "Ask for fewer markets or stations, or allow shorter changes or less buffer.");
  }
}
