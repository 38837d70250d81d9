package org.sbmlsens.internal.ensemble;

import java.util.List;
import java.util.Set;
import org.sbmlsens.diagnostic.Diagnostic;

/**
 * An unbroken run of samples, counted from zero. A single path is its own {@link #UPPER} side.
 * Where a sample forks, each number is the mean over its leaves.
 */
public interface Samples {
  int UPPER = 0;
  int LOWER = 1;

  /** Returns the number of samples, which is less than was asked for after a stop. */
  int count();

  /** Returns the firings in these samples; one that a pair shares counts once. */
  long firings();

  /** Returns the name of the kernel that made most of them. */
  String kernel();

  /** Returns the warnings about what happened on these paths. Equal causes give equal warnings. */
  List<Diagnostic> warnings();

  /** Returns the time that the first unfinished sample had reached, or NaN if none had begun. */
  double stoppedAt();

  /** Returns the firings of the first unfinished sample. */
  long firingsWhenStopped();

  /** Returns an observable's value, which may be NaN or infinite. */
  double value(int sample, int side, int time, int observable);

  /**
   * Returns Girsanov's weight: the derivative of the path's log-likelihood up to a time.
   *
   * @param position the parameter's position in {@link Design.Weighted#parameters}
   */
  double weight(int sample, int time, int position);

  /** Returns the covariance of an observable and a weight among the leaves of a sample. */
  default double valueWithWeight(int sample, int time, int observable, int position) {
    return 0;
  }

  /** Returns the same for a guide, by its cell's position. */
  default double guideWithWeight(int sample, int cell, int position) {
    return 0;
  }

  /** Returns the derivative of the observable's formula by the parameter, with the state held. */
  double directTerm(int sample, int time, int observable, int position);

  /**
   * Returns 1 if the {@link #UPPER} side had a parameter's upper value, and -1 if the other had.
   *
   * @param position the parameter's position in {@link Design.Joint#moves}
   */
  int direction(int sample, int position);

  /** Returns the positions of parameters that would turn on a rate that was zero on some path. */
  Set<Integer> blindParameters();

  /**
   * Copies the control variates of one side, each with mean zero: at {@code window *
   * controlledSpecies + species}, what firings added to the species in that window, less the
   * integral of their drift.
   */
  void controls(int sample, int side, double[] into);

  /** Returns one side's guide, whose mean is zero, for a cell by its position in the guide. */
  double guide(int sample, int side, int cell);

  /** Returns the second order of that guide, whose mean is zero too. It is not part of it. */
  default double curvature(int sample, int side, int cell) {
    return 0;
  }

  /** Returns an observable at the last report on the first leaf alone, if the sample forks. */
  default double valueOfFirstLeaf(int sample, int side, int observable) {
    return Double.NaN;
  }

  /** Returns the guide of that leaf, with its second order. */
  default double guideOfFirstLeaf(int sample, int side, int cell) {
    return Double.NaN;
  }

  /**
   * Returns the sum over the jumps of the integral of the guide's coefficient times the rate's
   * derivative by a parameter. Its mean is that of the guide times Girsanov's weight.
   */
  double guidedDrift(int sample, int cell, int position);
}
