package org.sbmlsens.internal.estimator;

import java.util.List;
import java.util.Optional;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.internal.sampling.Round;

/** One method at work on one parameter. One that draws no samples has only to be read. */
public interface Estimator {
  /** Returns what it knows by now. */
  ParameterEstimates read();

  /**
   * Adds to a round what it takes to reach a number of paths. It may first change its own step or
   * control variates, and then ask for other samples, even if it has that many paths already.
   *
   * @param targets for each cell, the half-width that is aimed at
   */
  default void extend(long paths, double[] targets, Round round) {}

  /** Whether its samples serve other parameters too, so that their work counts only once. */
  default boolean sharesSamples() {
    return false;
  }

  /** Whether the first round goes to it, since its shared samples may well be all that it takes. */
  default boolean goesFirst() {
    return false;
  }

  /** Returns the samples that it needs to show its worth beside another estimator. */
  default int pilot() {
    return 64;
  }

  /** Whether it drops any recording that does not pay, so that its pilot overstates its work. */
  default boolean dropsOverhead() {
    return false;
  }

  /** Returns the samples on fewer of which it must not be stopped, whatever they say. */
  default long fewestPaths() {
    return 0;
  }

  /** Looks for another way, if a path of the last round could not go on. */
  default void recover() {}

  /** Returns why the method cannot answer for this parameter, once that has come to light. */
  default Optional<Diagnostic> obstacle() {
    return Optional.empty();
  }

  /** Returns what the user should know about how it went. */
  default List<Diagnostic> diagnostics() {
    return List.of();
  }
}
