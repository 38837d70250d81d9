package org.sbmlsens.internal.sampling;

import java.io.Serializable;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.ensemble.Ensemble;
import org.sbmlsens.internal.ensemble.Samples;

/** Consecutive samples of a series, as one task for a worker. */
public record SampleTask(Scorer scorer, long key, long first, int size)
    implements Workers.Task<SampleTask.Outcome> {

  /** How far the first sample that a stop cut short had come. */
  public record Unfinished(double time, long firings) implements Serializable {}

  /**
   * What came of a block.
   *
   * @param tally the samples that were completed, if any
   * @param refusal why a path could not go on, if one could not
   */
  record Outcome(
      @Nullable SampleStatistics tally,
      long firings,
      String kernel,
      List<Diagnostic> warnings,
      @Nullable Unfinished unfinished,
      @Nullable Diagnostic refusal)
      implements Serializable {
    static Outcome empty(@Nullable Diagnostic refusal) {
      return new Outcome(null, 0, "", List.of(), null, refusal);
    }
  }

  @Override
  public Outcome run(Ensemble ensemble, BooleanSupplier stop) {
    if (stop.getAsBoolean()) {
      return Outcome.empty(null);
    }
    Samples samples;
    try {
      samples = ensemble.run(scorer.design(), key, first, size, stop);
    } catch (RefusalException refusal) {
      return Outcome.empty(refusal.diagnostic());
    }
    boolean isCut = samples.count() < size && !Double.isNaN(samples.stoppedAt());
    return new Outcome(
        samples.count() == 0
            ? null
            : scorer.score(samples, first).ofLeaves(scorer.design().branching().leaves()),
        samples.firings(),
        samples.kernel(),
        List.copyOf(samples.warnings()),
        isCut ? new Unfinished(samples.stoppedAt(), samples.firingsWhenStopped()) : null,
        null);
  }
}
