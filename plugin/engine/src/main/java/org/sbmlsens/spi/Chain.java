package org.sbmlsens.spi;

/**
 * A path of a Markov chain in continuous time, as a simulator sees it. The chain itself executes
 * the model's events and records the observables while time passes.
 */
public interface Chain {
  /** What {@link #integrateEach} returns when it ends with no channel due. */
  int NONE = -1;

  /** Returns the number of channels. */
  int channels();

  /** Returns a channel's present rate, which is finite and not negative. */
  double rate(int channel);

  /** Returns false once the last report time has passed, or the run was stopped. */
  boolean isRunning();

  /**
   * Whether the model moves between firings, through time or a rate rule. If so, time passes only
   * by {@link #integrateTotal} or {@link #integrateEach}, and if not, only by {@link #advance}.
   */
  boolean drifts();

  /**
   * Lets time pass with the rates as they are.
   *
   * @param wait the time until the next firing, which may be infinite
   * @return the time that passed: less than {@code wait} if an event, a switch or the end came
   *     first, in which case nothing may fire until the rates are read again
   */
  double advance(double wait);

  /**
   * Lets time pass until the integral of the sum of all rates reaches the given amount.
   *
   * @return false if the chain ended first
   */
  boolean integrateTotal(double amount);

  /**
   * Lets time pass until the integral of one channel's rate reaches that channel's amount, and
   * takes each channel's integral off its amount.
   *
   * @return that channel, or {@link #NONE} if the chain ended first
   */
  int integrateEach(double[] amounts);

  /** Fires a channel now. */
  void fire(int channel);
}
