package org.sbmlsens.internal.simulator;

import org.sbmlsens.spi.Chain;
import org.sbmlsens.spi.Noise;
import org.sbmlsens.spi.Simulator;

/**
 * Gillespie's direct method (J. Phys. Chem. 81, 1977): one random number says when the next firing
 * comes, and another which channel it is. The kernels are tested against this class.
 */
public final class DirectMethod implements Simulator {
  public static final String NAME = "direct";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Gillespie's direct method";
  }

  @Override
  public void run(Chain chain, Noise noise) {
    Noise.Stream random = noise.stream(0);
    while (chain.isRunning()) {
      double amount = random.exponential();
      double share = random.uniform();
      if (waitForFiring(chain, amount)) {
        fireAt(chain, share * total(chain));
      }
    }
  }

  /** An interrupted wait is simply drawn again: the exponential distribution has no memory. */
  private static boolean waitForFiring(Chain chain, double amount) {
    if (chain.drifts()) {
      return chain.integrateTotal(amount);
    }
    double wait = amount / total(chain);
    return chain.advance(wait) == wait;
  }

  private static double total(Chain chain) {
    double total = 0;
    for (int k = 0; k < chain.channels(); k++) {
      total += chain.rate(k);
    }
    return total;
  }

  /** Lays the rates end to end, and fires the channel on which the point falls. */
  private static void fireAt(Chain chain, double point) {
    double edge = 0;
    for (int k = 0; k < chain.channels(); k++) {
      edge += chain.rate(k);
      if (point < edge) {
        chain.fire(k);
        return;
      }
    }
  }
}
