package org.sbmlsens.internal.simulator;

import org.sbmlsens.spi.Chain;
import org.sbmlsens.spi.Noise;
import org.sbmlsens.spi.Simulator;

/**
 * The next reaction method, in which each channel follows a unit-rate Poisson process of its own.
 * On a split pair this is Algorithm 1 of D. F. Anderson, "An Efficient Finite Difference Method for
 * Parameter Sensitivities of Continuous Time Markov Chains", whose steps the comments number.
 */
public final class NextReactionMethod implements Simulator {
  public static final String NAME = "next-reaction";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "the next reaction method; on a coupled pair, Anderson's Algorithm 1";
  }

  @Override
  public void run(Chain chain, Noise noise) {
    Noise.Stream[] processes = new Noise.Stream[chain.channels()];
    // The paper's P - T. Only the difference is kept, since it does not lose digits in a long run.
    double[] ahead = new double[chain.channels()];
    double[] rates = new double[chain.channels()];
    for (int k = 0; k < ahead.length; k++) {
      processes[k] = noise.stream(k);
      ahead[k] = processes[k].exponential();
    }
    while (chain.isRunning()) {
      int mu = chain.drifts() ? chain.integrateEach(ahead) : advanceToNext(chain, ahead, rates);
      if (mu != Chain.NONE) {
        chain.fire(mu); // (v)
        ahead[mu] = processes[mu].exponential(); // (vii)
      }
    }
  }

  /** Returns the channel that is due, or none if an event, a switch or the end came first. */
  private static int advanceToNext(Chain chain, double[] ahead, double[] rates) {
    int mu = Chain.NONE;
    double delta = Double.POSITIVE_INFINITY;
    for (int k = 0; k < rates.length; k++) {
      rates[k] = chain.rate(k); // (i)
      double wait = rates[k] > 0 ? ahead[k] / rates[k] : Double.POSITIVE_INFINITY; // (ii)
      if (wait < delta) { // (iii)
        delta = wait;
        mu = k;
      }
    }
    double passed = chain.advance(delta); // (iv)
    for (int k = 0; k < rates.length; k++) {
      ahead[k] = Math.max(0, ahead[k] - rates[k] * passed); // (vi)
    }
    return passed == delta ? mu : Chain.NONE;
  }
}
