package org.sbmlsens.internal.difference;

import java.util.List;
import org.sbmlsens.internal.ensemble.Design;
import org.sbmlsens.internal.guide.Guidance;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.sampling.Round;
import org.sbmlsens.internal.sampling.RunContext;
import org.sbmlsens.internal.sampling.SampleStatistics;
import org.sbmlsens.internal.sampling.Score;
import org.sbmlsens.internal.sampling.Series;
import org.sbmlsens.internal.statistics.Moments;

/** Pairs that move many parameters at once, each by the same share of its value. */
final class JointPairs implements PairSeries {
  /** The limit stays the guess until the samples are this many squared errors away from it. */
  private static final double EVIDENCE = 3;

  private final RunContext context;
  private final JointScorer first;
  private final Series series;
  private long guessedAt;

  JointPairs(RunContext context, List<Parameter> parameters, double share, Guidance guidance) {
    this.context = context;
    double[][] slopes = context.limit().solution().orElseThrow().slopes();
    double[][] guesses = new double[parameters.size()][context.grid().size()];
    for (int p = 0; p < guesses.length; p++) {
      for (int cell : context.reached(parameters.get(p)).stream().toArray()) {
        double slope = slopes[parameters.get(p).index()][cell];
        guesses[p][cell] = Double.isFinite(slope) ? slope : 0;
      }
    }
    List<Design.Move> moves =
        parameters.stream()
            .map(
                parameter -> {
                  Stencil stencil = Stencil.geometric(parameter, share);
                  return new Design.Move(parameter.index(), stencil.lower(), stencil.upper());
                })
            .toList();
    first =
        new JointScorer(
            new Design.Joint(moves, guidance.guide()),
            context.grid(),
            parameters.stream().map(context::reached).toList(),
            guesses,
            context.tolerance(),
            guidance);
    series = context.series("joint pairs " + Double.doubleToLongBits(share), first);
  }

  @Override
  public Series series() {
    return series;
  }

  @Override
  public Guidance guidance() {
    return first.guidance();
  }

  @Override
  public boolean isJoint() {
    return true;
  }

  @Override
  public void extend(long pairs, double[] targets, Round round) {
    SampleStatistics tally = series.tally();
    if (tally != null && tally.count() > guessedAt) {
      guessedAt = tally.count();
      series.use(first.with(guesses(tally)));
    }
    round.fill(series, pairs, context.goal());
  }

  /** Moves each guess from the limit towards the estimate, as James and Stein do. */
  private double[][] guesses(SampleStatistics tally) {
    double[][] guesses = new double[first.guesses().length][];
    for (int p = 0; p < guesses.length; p++) {
      guesses[p] = first.guesses()[p].clone();
      for (int cell = 0; cell < guesses[p].length; cell++) {
        Score score = tally.score(p, cell);
        if (score != null && score.guided() != null) {
          Moments guided = score.guided().fit().suggested();
          Moments best = guided.m2() < score.moments().m2() ? guided : score.moments();
          double gap = best.mean() - guesses[p][cell];
          double trust = 1 - EVIDENCE * best.variance() / best.count() / (gap * gap);
          guesses[p][cell] += trust > 0 ? trust * gap : 0;
        }
      }
    }
    return guesses;
  }
}
