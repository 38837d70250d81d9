package org.sbmlsens.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sbmlsens.internal.engine.Candidates.Candidate;
import org.sbmlsens.internal.estimator.StoppingRule;

/**
 * Which parameters are best served by a shared series. Such a series costs the same whether it
 * serves one parameter or all.
 */
final class SeriesSharing {
  /** The weights' variance has heavy tails and tends to be underrated, so they must win clearly. */
  private static final double HANDICAP = 1.5;

  /**
   * A few samples overstate what is needed, and a series for each parameter is a large outlay. So a
   * series that goes first keeps the lead for so many samples a parameter, up to a limit.
   */
  private static final int TRIAL = 8;

  private static final int LONGEST_TRIAL = 96;

  private record Offer(Candidates taker, Candidate share, double sharedWork, double ownWork) {}

  private final Map<Candidates, Candidate> takers = new LinkedHashMap<>();
  private double saving;

  private SeriesSharing() {}

  /**
   * Returns the parameters that should take a share, each with that share.
   *
   * @param guess the samples that a parameter's own series needs, until it can tell
   * @param optimism how many times less work the shared series are taken to need than they seem to
   */
  static Map<Candidates, Candidate> best(
      List<Candidates> all, StoppingRule rule, double guess, double optimism) {
    int trial = Math.min(LONGEST_TRIAL, TRIAL * all.size());
    Map<String, List<Offer>> byMethod = new LinkedHashMap<>();
    for (Candidates each : all) {
      Candidate own = each.bestOwn(rule);
      double ownWork = each.shared.isEmpty() || own.isOut() ? 0 : own.workLeft(rule, guess);
      for (Candidate share : each.shared) {
        if (ownWork > 0 && Double.isFinite(rule.shortfall(share.estimates))) {
          byMethod
              .computeIfAbsent(share.estimates.method(), unused -> new ArrayList<>())
              .add(new Offer(each, share, work(share, rule, trial) / optimism, ownWork));
        }
      }
    }
    List<List<Offer>> series = new ArrayList<>(byMethod.values());
    SeriesSharing best = new SeriesSharing();
    for (int turn = 0; turn < series.size(); turn++) {
      SeriesSharing sharing = new SeriesSharing();
      series.forEach(sharing::add);
      best = sharing.saving > best.saving ? sharing : best;
      Collections.rotate(series, 1);
    }
    return best.takers;
  }

  private static double work(Candidate share, StoppingRule rule, int trial) {
    double work = share.workLeft(rule, 0);
    if (!share.estimator.goesFirst()) {
      return HANDICAP * work;
    }
    long untried = trial - share.estimates.paths();
    return untried > 0 ? Math.min(work, untried * share.estimates.work()) : work;
  }

  /**
   * Sorts the parameters that are left by the work that a series needs for them, and gives it the
   * first n, for the n that saves the most work.
   */
  private void add(List<Offer> ofSeries) {
    List<Offer> offers =
        ofSeries.stream()
            .filter(offer -> !takers.containsKey(offer.taker()))
            .sorted(Comparator.comparingDouble(Offer::sharedWork))
            .toList();
    int taken = 0;
    double saved = 0;
    double bestSaving = 0;
    for (int i = 0; i < offers.size(); i++) {
      saved += offers.get(i).ownWork();
      if (saved - offers.get(i).sharedWork() > bestSaving) {
        bestSaving = saved - offers.get(i).sharedWork();
        taken = i + 1;
      }
    }
    offers.subList(0, taken).forEach(offer -> takers.put(offer.taker(), offer.share()));
    saving += bestSaving;
  }
}
