package org.sbmlsens.spi;

/**
 * An exact algorithm for a Markov chain, chosen by name with {@code --simulator}. One instance
 * serves all threads.
 */
public interface Simulator {
  /** Returns the name by which users choose it. */
  String name();

  /** Returns one line for the help text. */
  String description();

  /** Advances and fires the chain for as long as it is running, on the given noise alone. */
  void run(Chain chain, Noise noise);
}
