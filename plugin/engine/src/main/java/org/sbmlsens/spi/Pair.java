package org.sbmlsens.spi;

/**
 * Two paths of one model, at two values of a parameter. A coupling runs either {@link #upper} and
 * {@link #lower}, or {@link #split}.
 */
public interface Pair {
  /** Returns the path at the larger value of the parameter. */
  Chain upper();

  /** Returns the path at the smaller value of the parameter. */
  Chain lower();

  /**
   * Returns both paths as one chain with three channels for each channel k of the model: {@code 3k}
   * fires in both paths, at the smaller of their rates; {@code 3k + 1} in the upper path alone and
   * {@code 3k + 2} in the lower path alone, at what is left of that path's rate.
   */
  Chain split();

  /** Returns this pair's random numbers: the same for the same index, independent for another. */
  Noise noise(int index);
}
