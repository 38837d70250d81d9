package org.sbmlsens.spi;

import java.util.Optional;

/**
 * A finite-difference method: it decides what noise the two paths of a pair share. Each path must
 * keep the law that it has alone. One instance serves all threads.
 */
public interface Coupling extends Method {
  /** Runs both paths of the pair to their end. */
  void run(Pair pair, Simulator simulator);

  /** Returns the name of the simulator to use when the user names none. */
  default String defaultSimulator() {
    return "direct";
  }

  /** Returns the reason why this coupling makes no sense on a simulator, if there is one. */
  default Optional<String> objectionTo(Simulator simulator) {
    return Optional.empty();
  }
}
