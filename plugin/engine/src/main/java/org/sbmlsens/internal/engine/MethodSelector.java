package org.sbmlsens.internal.engine;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  /** The share of the work so far that the pilots of each kind may cost. */
  private static final double PILOT_SHARE = 0.2;

  /** The share of that for plain pairs beside guided ones, whose own step is far wider. */
  private static final double LONG_SHOT = 0.1;

  /** A shared series' pilot goes on while it would win with this many times less work. */
  private static final double HOPE = 3;

  private static final int FEWEST_SHARED = 32;
  private static final int MOST_SHARED = 2048;

  /**
   * Those are taken only up to this many times a pair's work. Pairs that leap can be far cheaper.
   */
  private static final double DEAREST_SHARED = 8;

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
    Map<Candidates, Candidate> takers = takers(rule);
    for (Candidates each : all) {
      Candidate own = each.bestOwn(rule);
      Candidate otherwise = own.isOut() && !each.shared.isEmpty() ? each.shared.get(0) : own;
      each.leader = each.isWaiting ? own : takers.getOrDefault(each, otherwise);
    }
  }

  private Map<Candidates, Candidate> takers(StoppingRule rule) {
    return SeriesSharing.best(all, rule, queue.typicalNeed(rule), 1);
  }

  /** Returns the next round, which is empty once every parameter is done or has had its chance. */
  Round plan() {
    Round round = extendLeaders();
    while (round.isEmpty()) {
      boolean hasNews = hasNewSteps();
      StoppingRule rule = rule();
      if (!hasNews && !queue.admitNext(rule, takers(rule))) {
        break;
      }
      preferLeastWork(rule);
      round = extendLeaders();
    }
    return round;
  }

  /** A share can go over to a finer step that others have already paid for, without any round. */
  private boolean hasNewSteps() {
    List<Double> before = leaders().stream().map(ParameterEstimates::step).toList();
    all.forEach(Candidates::update);
    return !before.equals(leaders().stream().map(ParameterEstimates::step).toList());
  }

  private Round extendLeaders() {
    StoppingRule rule = rule();
    Round round = new Round();
    Map<Candidates, Double> unfinished = new LinkedHashMap<>();
    double ownWork = 0;
    Map<String, Double> sharedWork = new HashMap<>();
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
        if (estimator.sharesSamples()) {
          sharedWork.merge(estimates.method(), work, Math::max);
        } else {
          ownWork += work;
        }
      }
    }
    if (!round.isEmpty()) {
      addPilots(unfinished, rule, round);
    }
    double shared = sharedWork.values().stream().mapToDouble(work -> work).sum();
    context.sampler().expect(ownWork + shared + queue.workLeft(rule));
    return round;
  }

  /**
   * Gives the rivals of the parameters that have work left a chance to show that they are better.
   */
  private void addPilots(Map<Candidates, Double> workLeft, StoppingRule rule, Round round) {
    double pilotWork = PILOT_SHARE * context.sampler().workDone();
    addOwnPilots(workLeft, pilotWork, rule, round);
    addSharedPilots(workLeft.keySet(), pilotWork / 2, rule, round);
  }

  private void addOwnPilots(
      Map<Candidates, Double> workLeft, double pilotWork, StoppingRule rule, Round round) {
    double ownShare =
        context.guidance().isPresent() && context.question().step().isEmpty() ? LONG_SHOT : 1;
    workLeft.forEach(
        (each, work) -> {
          for (Candidate rival : each.own) {
            int shortest = rival.estimator.pilot();
            // It learns round by round, so it starts early, but not with next to nothing.
            double affordable = ownShare * pilotWork / workLeft.size();
            double cost = shortest * rival.estimates.work();
            if (!rival.equals(each.leader)
                && cost < PILOT_SHARE * work
                && (affordable > cost / 16 || context.guidance().isEmpty())) {
              pilot(each, rival, affordable, 0, LONGEST_PILOT * shortest, rule, round);
            }
          }
        });
  }

  private void addSharedPilots(
      Set<Candidates> unfinished, double work, StoppingRule rule, Round round) {
    Set<String> piloted = new HashSet<>();
    SeriesSharing.best(all, rule, queue.typicalNeed(rule), HOPE)
        .forEach(
            (each, share) -> {
              if (piloted.add(share.estimates.method())) {
                pilot(each, share, work, 0, MOST_SHARED, rule, round);
              }
            });
    // A series that cannot be judged yet gets a first look. It also watches over those that wait.
    for (Candidates each : all) {
      for (Candidate share : each.shared) {
        boolean isOnlyOne =
            each.shared.size() == 1
                && share.estimates.work() < DEAREST_SHARED * each.leader.estimates.work();
        boolean isUnknown =
            share.estimates.paths() < 4 * FEWEST_SHARED
                || !Double.isFinite(rule.shortfall(share.estimates));
        boolean isWanted =
            each.isWaiting ? isOnlyOne || isUnknown : unfinished.contains(each) && isUnknown;
        if (isWanted && piloted.add(share.estimates.method())) {
          int fewest =
              isOnlyOne
                  ? FEWEST_SHARED
                  : share.estimator.goesFirst() ? StoppingRule.FEWEST_SAMPLES : 0;
          pilot(each, share, work, fewest, MOST_SHARED, rule, round);
        }
      }
    }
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
