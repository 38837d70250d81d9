package org.sbmlsens.internal.sampling;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.ensemble.Design;
import org.sbmlsens.internal.ensemble.Ensemble;
import org.sbmlsens.internal.guide.Guidance;
import org.sbmlsens.internal.question.Goal;
import org.sbmlsens.internal.question.Grid;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.question.Plan;
import org.sbmlsens.internal.question.Statistic;
import org.sbmlsens.internal.random.PathNoise;
import org.sbmlsens.study.Question;

/** What all the estimators of one run share. */
public final class RunContext {
  /** Single paths that give a first idea of the observables' means. */
  private static final int SCOUTS = 16;

  /** What rounding may leave in an observable, relative to its size. */
  private static final double ROUNDING = 1e-14;

  /** The share of its starting size against which an integrated variable's error is judged. */
  private static final double REMNANT = 1e-3;

  private final Plan plan;
  private final Goal goal;
  private final Question question;
  private final Sampler sampler;
  private final RunLimit limit;
  private @Nullable Series unchanged;

  /** Creates the context for a question that has a seed. */
  public RunContext(Plan plan, Goal goal, Question question, Sampler sampler, RunLimit limit) {
    this.plan = plan;
    this.goal = goal;
    this.question = question;
    this.sampler = sampler;
    this.limit = limit;
  }

  public Plan plan() {
    return plan;
  }

  public Goal goal() {
    return goal;
  }

  public Question question() {
    return question;
  }

  public Sampler sampler() {
    return sampler;
  }

  public RunLimit limit() {
    return limit;
  }

  /** Returns the chain, which is compiled when it is first asked for. */
  public Ensemble ensemble() {
    return sampler.ensemble();
  }

  /** Returns the guide, if the limit has been solved and gives one. */
  public Optional<Guidance> guidance() {
    Optional<Guidance> guidance = limit.guidance(ensemble());
    if (guidance.isPresent()) {
      limit.firings(ensemble()).ifPresent(sampler::forecast);
    }
    return guidance;
  }

  /**
   * Sees to it that a few paths of the model as it is have run, and so many more.
   *
   * @throws org.sbmlsens.diagnostic.RefusalException if one cannot go on
   */
  public void scout(long more) {
    if (unchanged == null) {
      unchanged = series("single paths", new PathScorer(plan.grid(), singlePath()));
    }
    sampler.run(new Round().extend(unchanged, SCOUTS + more));
  }

  /** Returns the design of a path of the model as it is, which may leap if guided paths may. */
  public Design.Single singlePath() {
    return new Design.Single(limit.leapsOfGuide());
  }

  /** Returns the parameters that can act on some observable. */
  public List<Parameter> reaching() {
    return plan.parameters().stream().filter(parameter -> !reached(parameter).isEmpty()).toList();
  }

  public Grid grid() {
    return plan.grid();
  }

  /** Returns a new series, whose random numbers depend only on the seed and its name. */
  public Series series(String name, Scorer scorer) {
    long key = PathNoise.derive(question.seed().orElseThrow(), 0);
    for (int i = 0; i < name.length(); i++) {
      key = PathNoise.derive(key + name.charAt(i), 0);
    }
    return new Series(key, scorer);
  }

  /** Returns the cells to estimate for a parameter: those that are neither zero nor a staircase. */
  public BitSet reached(Parameter parameter) {
    Grid grid = grid();
    BitSet reached = new BitSet();
    for (int observable = 0; observable < grid.statistics().size(); observable++) {
      Ensemble.Reach reach = ensemble().reach(parameter.index(), observable);
      boolean hasNoNoise =
          grid.statistics().get(observable).isNoise() && !ensemble().isRandom(observable);
      if (reach != Ensemble.Reach.NEVER && !hasNoNoise) {
        boolean skipsStart = reach == Ensemble.Reach.AFTER_START && grid.times().get(0) == 0;
        reached.set(grid.cell(observable, skipsStart ? 1 : 0), grid.cell(observable + 1, 0));
      }
    }
    reached.and(plan.structure().reached(parameter.index()));
    reached.andNot(plan.structure().staircases(parameter.index()));
    return reached;
  }

  public boolean isRandom(int cell) {
    return ensemble().isRandom(grid().observable(cell));
  }

  /** Returns the relative error that rounding and integration may leave in an observable. */
  public double tolerance() {
    return ROUNDING + ensemble().integrationError();
  }

  /**
   * Returns the size to which the tolerance refers in a cell. An observable that has died away is
   * known only to a share of what it was.
   */
  public double level(SampleStatistics tally, int cell) {
    double now = Math.abs(tally.statistic(Statistic.MEAN, cell)) + tally.spread(cell, tolerance());
    return ensemble().integrationError() == 0
        ? now
        : Math.max(now, REMNANT * plan.startingSizes().get(grid().observable(cell)));
  }

  /** Returns a statistic of each cell as far as it is known by now, or else zero. */
  public double[] known(Statistic statistic) {
    double[] known = new double[grid().size()];
    SampleStatistics fullest = sampler.fullest();
    for (int cell = 0; fullest != null && cell < known.length; cell++) {
      double value = fullest.statistic(statistic, cell);
      known[cell] = Double.isFinite(value) ? value : 0;
    }
    return known;
  }
}
