package org.sbmlsens;

import org.sbmlsens.spi.Coupling;
import org.sbmlsens.spi.Noise;
import org.sbmlsens.spi.Pair;
import org.sbmlsens.spi.Simulator;

/**
 * The coupling that the paper warns against: what fires in the upper path alone and what fires in
 * the lower path alone run on one Poisson process. The paths then lose their own laws.
 */
public final class NaiveCoupling implements Coupling {
  @Override
  public String name() {
    return "naive";
  }

  @Override
  public String description() {
    return "shares too much noise, and is wrong";
  }

  @Override
  public String defaultSimulator() {
    return "next-reaction";
  }

  @Override
  public void run(Pair pair, Simulator simulator) {
    Noise noise = pair.noise(0);
    simulator.run(pair.split(), channel -> noise.stream(channel % 3 == 2 ? channel - 1 : channel));
  }
}
