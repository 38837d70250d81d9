package org.sbmlsens.internal.testmodels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;

/** The master equation of a chain on numbered states that starts in state zero. */
final class MasterEquation {
  private record Jump(int from, int to, double rate) {}

  private final int states;
  private final List<Jump> jumps = new ArrayList<>();

  MasterEquation(int states) {
    this.states = states;
  }

  /** Adds a jump by the same distance from every state, except where it would leave the states. */
  MasterEquation jump(int distance, IntToDoubleFunction rate) {
    for (int from = Math.max(0, -distance); from < Math.min(states, states - distance); from++) {
      jumps.add(new Jump(from, from + distance, rate.applyAsDouble(from)));
    }
    return this;
  }

  double mean(double time, IntToDoubleFunction observable) {
    double[] start = new double[states];
    start[0] = 1;
    double[] law = solve(start, time, this::flow);
    return IntStream.range(0, states).mapToDouble(s -> law[s] * observable.applyAsDouble(s)).sum();
  }

  private void flow(double[] law, double[] change) {
    Arrays.fill(change, 0);
    for (Jump jump : jumps) {
      double flux = jump.rate() * law[jump.from()];
      change[jump.from()] -= flux;
      change[jump.to()] += flux;
    }
  }

  /** Solves an autonomous system, given as a function that writes a state's derivative. */
  static double[] solve(double[] start, double time, BiConsumer<double[], double[]> derivative) {
    FirstOrderDifferentialEquations system =
        new FirstOrderDifferentialEquations() {
          @Override
          public int getDimension() {
            return start.length;
          }

          @Override
          public void computeDerivatives(double t, double[] state, double[] change) {
            derivative.accept(state, change);
          }
        };
    double[] end = new double[start.length];
    new DormandPrince853Integrator(1e-12, time, 1e-13, 1e-11)
        .integrate(system, 0, start, time, end);
    return end;
  }
}
