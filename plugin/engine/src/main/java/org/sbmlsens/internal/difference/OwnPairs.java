package org.sbmlsens.internal.difference;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.ensemble.Design;
import org.sbmlsens.internal.guide.Guidance;
import org.sbmlsens.internal.guide.GuideBuilder;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.question.Statistic;
import org.sbmlsens.internal.sampling.Round;
import org.sbmlsens.internal.sampling.RunContext;
import org.sbmlsens.internal.sampling.Score;
import org.sbmlsens.internal.sampling.Series;

/** Pairs that move one parameter by one step. */
final class OwnPairs implements PairSeries {
  /** So many pairs show what the guide is worth. */
  private static final int TRIAL = 256;

  /** A lean guide must seem to save this share of the work, since the forecast is rough. */
  private static final double LEAST_SAVING = 0.15;

  private final RunContext context;
  private PairScorer scorer;
  private final Series series;
  private final @Nullable ControlTrainer trainer;

  OwnPairs(
      RunContext context,
      Parameter parameter,
      Stencil stencil,
      PairMethod method,
      @Nullable Guidance guidance) {
    this.context = context;
    scorer =
        new PairScorer(
            new Design.Paired(
                method.pairing().name(),
                parameter.index(),
                stencil.lower(),
                stencil.upper(),
                false),
            stencil,
            context.grid(),
            context.reached(parameter),
            context.known(Statistic.MEAN),
            context.tolerance(),
            null,
            guidance);
    // Double.toString differs between versions of Java, and the bits do not.
    long step = Double.doubleToLongBits(stencil.step());
    series = context.series(parameter.id() + " " + stencil.side() + " " + step, scorer);
    trainer =
        method.correction() == PairMethod.Correction.REGRESSION
            ? new ControlTrainer(context, scorer)
            : null;
  }

  @Override
  public Series series() {
    return series;
  }

  @Override
  public @Nullable Guidance guidance() {
    return scorer.guidance();
  }

  @Override
  public boolean isJoint() {
    return false;
  }

  @Override
  public void extend(long pairs, double[] targets, Round round) {
    long count = series.count();
    double gain = trainer == null || pairs <= count ? 1 : trainer.prepare(series, targets);
    if (gain > 2 && pairs >= 2 * count) {
      // The pairs so far would add more noise than knowledge. As many new ones show what is needed.
      series.restart();
      round.extend(series, count);
    } else if (scorer.guidance() != null) {
      if (count >= TRIAL && pairs > count) {
        considerLeanGuide(targets);
      }
      round.fill(series, pairs, context.goal());
    } else {
      round.extend(series, pairs);
    }
  }

  /**
   * Where the guide explains little of the neediest cell, its windows cost more than they save. Any
   * guide has mean zero, so the series can go on with another.
   */
  private void considerLeanGuide(double[] targets) {
    Guidance guidance = Objects.requireNonNull(scorer.guidance());
    GuideBuilder.Lean lean = context.limit().guides().lean(guidance);
    double need = 0;
    double leanNeed = 0;
    for (int at = 0; at < guidance.cells().length; at++) {
      int cell = guidance.cells()[at];
      Score score = Objects.requireNonNull(series.tally()).score(0, cell);
      if (score != null && score.guided() != null && targets[cell] > 0) {
        double left = score.guided().fit().corrected(score.moments(), 0).m2();
        double lost =
            lean.losses()[at] > 0
                ? lean.losses()[at] * Math.max(0, score.moments().m2() - left)
                : 0;
        need = Math.max(need, left / targets[cell] / targets[cell]);
        leanNeed = Math.max(leanNeed, (left + lost) / targets[cell] / targets[cell]);
      }
    }
    if (lean.cost() * leanNeed < (1 - LEAST_SAVING) * need) {
      scorer = scorer.guidedBy(lean.guidance());
      series.use(scorer);
    }
  }
}
