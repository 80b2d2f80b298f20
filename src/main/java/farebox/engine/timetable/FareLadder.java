package farebox.engine.timetable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns a range of prices into a list of fares that rise in equal ratios, with the fallback fare in
 * place of the nearest. Five steps from 10 to 40 around 22, ending in 99, are 9.99, 13.99, 21.99,
 * 27.99 and 39.99. Steps that the ending makes equal count once.
 *
 * @param cents in which each fare ends
 */
public record FareLadder(int steps, int cents) {
  List<Double> fares(Tariff.Step range) {
    double lowest = Math.max(1, range.lowest());
    double ratio = Math.max(lowest, range.highest()) / lowest;
    List<Double> fares =
        IntStream.range(0, steps)
            .mapToObj(step -> lowest * Math.pow(ratio, step / Math.max(1.0, steps - 1)))
            .collect(Collectors.toCollection(ArrayList::new));
    Double nearest =
        Collections.min(
            fares, Comparator.comparingDouble(fare -> Math.abs(fare - range.fallback())));
    fares.set(fares.indexOf(nearest), range.fallback());
    return fares.stream().map(this::ended).distinct().toList();
  }

  /** The nearest price above zero that has the ending. */
  double ended(double price) {
    long units = Math.max(cents == 0 ? 1 : 0, Math.round(price - cents / 100.0));
    return (100 * units + cents) / 100.0;
  }
}
