package org.sbmlsens.study;

/** Lets a host follow a run and cancel it. Its methods may be called from any thread. */
public interface Monitor {
  /** Follows nothing and never cancels. */
  Monitor NONE = new Monitor() {};

  /**
   * Hears how far the run is, a few times a second.
   *
   * @param fraction an estimate from 0 to 1, which falls when more work turns out to be needed
   * @param paths the samples so far
   */
  default void progress(double fraction, long paths) {}

  /** Returns true to end the run with the results that it has. Asked often, so keep it cheap. */
  default boolean isCancelled() {
    return false;
  }
}
