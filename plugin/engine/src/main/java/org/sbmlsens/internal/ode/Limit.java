package org.sbmlsens.internal.ode;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * A plan's question, asked of the ODE. Parameters and cells are numbered as in the plan. For one
 * thread at a time.
 *
 * <p>Each method asks {@code stop} every few milliseconds. It throws a {@link
 * org.sbmlsens.diagnostic.RefusalException} with the time and the cause if the ODE cannot be
 * solved, and one with the code {@link #STOPPED} if it was stopped.
 */
public interface Limit {
  /** The code of the refusal after a stop. */
  String STOPPED = "limit-stopped";

  /** How the cells that ask about noise are answered. */
  enum Noise {
    /** A measure of noise is refused, and a condition is 0 or 1. */
    NONE,
    /** Measures of noise and probabilities come from the linear noise approximation. */
    LINEAR,
    /**
     * As {@link #LINEAR}; where that cannot be had, those cells are NaN, and a warning says why.
     */
    WHERE_POSSIBLE
  }

  /**
   * A moment at which the state or a rate jumps.
   *
   * @param shift the derivative of its time by a parameter
   */
  record Break(double time, double shift) {}

  /** Returns every cell's value, and its derivative by every parameter of the plan. */
  LimitSolution solve(Noise noise, BooleanSupplier stop);

  /**
   * Returns the ODE's value of every cell with some parameters at other values, without
   * derivatives. A measure of noise is NaN.
   */
  double[] valuesAt(Map<Integer, Double> parameters, BooleanSupplier stop);

  /**
   * Returns the events and switches in order, as one parameter moves them; of very many, the last
   * ones.
   */
  List<Break> breaks(int parameter, BooleanSupplier stop);

  /**
   * Returns the adjoint of some cells, to about three digits.
   *
   * @param sliceEnds ascending times after zero, with the time of each of those cells among them
   */
  Adjoint adjoint(double[] sliceEnds, int[] cells, BooleanSupplier stop);
}
