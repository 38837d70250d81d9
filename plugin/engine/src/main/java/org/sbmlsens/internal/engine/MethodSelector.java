package org.sbmlsens.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.internal.engine.Candidates.Candidate;
import org.sbmlsens.internal.estimator.Estimator;
import org.sbmlsens.internal.estimator.ParameterEstimates;
import org.sbmlsens.internal.estimator.StoppingRule;
import org.sbmlsens.internal.sampling.Round;
import org.sbmlsens.internal.sampling.RunContext;

/**
 * Picks each parameter's estimator, and plans the rounds. After each round the lead goes to those
 * that would finish with the least work, while the others get a small pilot. So a choice that
 * rested on too few samples is undone as more come in.
 */
final class MethodSelector {
  /** The weights' variance has heavy tails and tends to be underrated, so they must win clearly. */
  private static final double HANDICAP = 1.5;

  /** The share of the work so far that the pilots of each kind may cost. */
  private static final double PILOT_SHARE = 0.2;

  private static final int FEWEST_SHARED = 32;
  private static final int MOST_SHARED = 2048;

  /** How many times its shortest pilot an estimator's pilot may grow. */
  private static final int LONGEST_PILOT = 8;

  private final RunContext context;
  private final List<Candidates> all;
  private final ParameterQueue queue;

  MethodSelector(RunContext context, ParameterQueue queue) {
    this.context = context;
    this.queue = queue;
    all = queue.inOrder();
  }

  List<ParameterEstimates> leaders() {
    return all.stream().map(each -> each.leader.estimates).toList();
  }

  List<Diagnostic> diagnostics() {
    return Stream.concat(
            all.stream()
                .filter(each -> !each.isWaiting)
                .flatMap(each -> each.leader.estimator.diagnostics().stream()),
            queue.diagnostic(rule()).stream())
        .toList();
  }

  private StoppingRule rule() {
    return new StoppingRule(context, leaders());
  }

  /** Takes in the last round, and gives the lead to what seems best now. */
  void update() {
    all.forEach(Candidates::update);
    StoppingRule rule = rule();
    queue.update(rule);
    if (context.sampler().isStopped()) {
      preferNarrowest(rule);
    } else {
      preferLeastWork(rule);
    }
  }

  private void preferNarrowest(StoppingRule rule) {
    for (Candidates each : all) {
      if (!each.isWaiting
          && !(each.all().anyMatch(each.leader::equals) && rule.isMet(each.leader.estimates))) {
        each.leader =
            each.all()
                .min(
                    Comparator.comparing((Candidate candidate) -> !rule.isMet(candidate.estimates))
                        .thenComparingDouble(candidate -> rule.shortfall(candidate.estimates)))
                .orElseThrow();
      }
    }
  }

  private void preferLeastWork(StoppingRule rule) {
    List<Candidates> takers = takersOfShared(rule);
    for (Candidates each : all) {
      Candidate own = each.bestOwn(rule);
      boolean takesShare = !each.isWaiting && (own.isOut() || takers.contains(each));
      each.leader = takesShare && each.shared != null ? each.shared : own;
    }
  }

  /**
   * Sorts the parameters by the work that the shared series needs, and gives it the first n, for
   * the n that saves the most work. It costs the same whether it serves one parameter or all.
   */
  private List<Candidates> takersOfShared(StoppingRule rule) {
    record Offer(Candidates taker, double sharedWork, double ownWork) {}

    double guess = queue.typicalNeed(rule);
    List<Offer> offers = new ArrayList<>();
    for (Candidates each : all) {
      Candidate own = each.bestOwn(rule);
      if (!own.isOut()
          && each.shared != null
          && Double.isFinite(rule.shortfall(each.shared.estimates))) {
        double ownWork = own.workLeft(rule, guess);
        if (ownWork > 0) {
          offers.add(new Offer(each, HANDICAP * each.shared.workLeft(rule, 0), ownWork));
        }
      }
    }
    offers.sort(Comparator.comparingDouble(Offer::sharedWork));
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
    return offers.subList(0, taken).stream().map(Offer::taker).toList();
  }

  /** Returns the next round, which is empty once every parameter is done or has had its chance. */
  Round plan() {
    Round round = extendLeaders();
    while (round.isEmpty()) {
      StoppingRule rule = rule();
      if (!queue.admitNext(rule, takersOfShared(rule))) {
        break;
      }
      preferLeastWork(rule);
      round = extendLeaders();
    }
    return round;
  }

  private Round extendLeaders() {
    StoppingRule rule = rule();
    Round round = new Round();
    Map<Candidates, Double> unfinished = new LinkedHashMap<>();
    double ownWork = 0;
    double sharedWork = 0;
    for (Candidates each : all) {
      if (each.isWaiting) {
        continue;
      }
      ParameterEstimates estimates = each.leader.estimates;
      Estimator estimator = each.leader.estimator;
      double needed = rule.pathsForGoal(estimates, estimator.fewestPaths());
      estimator.extend(Round.next(estimates.paths(), needed), rule.targets(each.parameter), round);
      if (needed > estimates.paths()) {
        double work = (needed - estimates.paths()) * estimates.work();
        unfinished.put(each, work);
        work = rule.canPredict(estimates) ? work : Double.POSITIVE_INFINITY;
        sharedWork = estimator.sharesSamples() ? Math.max(sharedWork, work) : sharedWork;
        ownWork += estimator.sharesSamples() ? 0 : work;
      }
    }
    if (!round.isEmpty()) {
      addPilots(unfinished, rule, round);
    }
    context.sampler().expect(ownWork + sharedWork + queue.workLeft(rule));
    return round;
  }

  /**
   * Gives the rivals of the parameters that have work left a chance to show that they are better.
   */
  private void addPilots(Map<Candidates, Double> workLeft, StoppingRule rule, Round round) {
    double pilotWork = PILOT_SHARE * context.sampler().workDone();
    workLeft.forEach(
        (each, work) -> {
          for (Candidate rival : each.own) {
            int shortest = rival.estimator.pilot();
            // It learns round by round, so it starts early, but not with next to nothing.
            double affordable = pilotWork / workLeft.size();
            double cost = shortest * rival.estimates.work();
            if (!rival.equals(each.leader)
                && cost < PILOT_SHARE * work
                && (affordable > cost / 16 || context.guidance().isEmpty())) {
              pilot(each, rival, affordable, 0, LONGEST_PILOT * shortest, rule, round);
            }
          }
        });
    // The shared series also watches over the parameters that wait.
    all.stream()
        .filter(each -> each.shared != null && (each.isWaiting || workLeft.containsKey(each)))
        .findFirst()
        .ifPresent(
            each ->
                pilot(
                    each,
                    Objects.requireNonNull(each.shared),
                    pilotWork / 2,
                    FEWEST_SHARED,
                    MOST_SHARED,
                    rule,
                    round));
  }

  private void pilot(
      Candidates of,
      Candidate candidate,
      double work,
      int fewest,
      int most,
      StoppingRule rule,
      Round round) {
    double affordable = Math.min(most, Math.max(fewest, work / candidate.estimates.work()));
    long paths = (long) Math.min(affordable, (double) context.goal().mostPaths());
    if (paths
        >= Math.max(
            Math.min(StoppingRule.FEWEST_SAMPLES, context.goal().mostPaths()),
            2 * candidate.estimates.paths())) {
      candidate.estimator.extend(paths, rule.targets(of.parameter), round);
    }
  }
}
