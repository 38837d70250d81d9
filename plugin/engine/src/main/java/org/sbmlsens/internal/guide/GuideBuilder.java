package org.sbmlsens.internal.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sbmlsens.internal.ensemble.Ensemble;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Tape;
import org.sbmlsens.internal.network.Formula;
import org.sbmlsens.internal.ode.Limit;
import org.sbmlsens.internal.path.Guide;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.question.Grid;
import org.sbmlsens.internal.question.Plan;

/** Chooses the cells and the windows of a guide, within a bound on its memory and on its cost. */
public final class GuideBuilder {
  private static final int SLICES = 160;
  private static final int MOST_WINDOWS = 64;

  /** The most numbers in an adjoint, and in a guide: 16 MB. */
  private static final int MOST_NUMBERS = 2_000_000;

  /** About the nanoseconds of a guided path's firing, and what each jump adds to that. */
  private static final double COST_OF_FIRING = 2;

  private static final double COST_OF_RATE = 0.4;

  /** The same for stopping at the end of a window, for each jump's level, and for each factor. */
  private static final double COST_OF_STOP = 60;

  private static final double COST_OF_LEVEL = 2;
  private static final double COST_OF_FACTOR = 0.6;

  /** About the share of a variance that even the finest windows leave unexplained. */
  private static final double LEFT_ANYWAY = 0.01;

  /** What that gains where the noise is as large as the mean, and the ODE therefore far off. */
  private static final double LEFT_IF_NOISY = 0.08;

  /** Starting and ending a leaf cost about as much as this many windows. */
  private static final double WINDOWS_IN_A_LEAF = 5;

  private final Plan plan;
  private final JumpProcess process;
  private final int[] cells;

  private GuideBuilder(Plan plan, JumpProcess process, int[] cells) {
    this.plan = plan;
    this.process = process;
    this.cells = cells;
  }

  /**
   * Returns the guide for every cell that is the mean of a random observable, if there is any.
   *
   * @param means the ODE's value in each cell
   * @throws org.sbmlsens.diagnostic.RefusalException if the adjoint cannot be had
   */
  public static Optional<Guidance> build(
      Plan plan, Ensemble ensemble, Limit limit, double[] means, BooleanSupplier stop) {
    Grid grid = plan.grid();
    int[] cells =
        IntStream.range(0, grid.size())
            .filter(
                cell -> !grid.statistic(cell).isNoise() && grid.times().get(grid.time(cell)) > 0)
            .filter(cell -> ensemble.isRandom(grid.observable(cell)))
            .toArray();
    return ensemble
        .process()
        .filter(process -> cells.length > 0 && !process.jumps().isEmpty())
        .map(process -> new GuideBuilder(plan, process, cells).build(limit, means, stop));
  }

  private Guidance build(Limit limit, double[] means, BooleanSupplier stop) {
    double[] reports =
        plan.grid().times().stream().mapToDouble(t -> t).filter(t -> t > 0).toArray();
    int jumps = process.jumps().size();
    int memory = (int) Math.max(1, MOST_NUMBERS / ((long) cells.length * jumps));
    double[] ends =
        TimeSlices.ends(reports, Math.min(memory, Math.max(SLICES, 4 * reports.length)));
    List<Window> slices = slices(limit, ends, memory, stop);
    double[] variances = new double[cells.length];
    Arrays.setAll(
        variances, cell -> slices.stream().mapToDouble(slice -> slice.variance(cell)).sum());
    double firings = slices.stream().flatMapToDouble(slice -> Arrays.stream(slice.firings())).sum();
    double worthInWindows = firings * costOfFiring() / costOfWindow();
    List<Window> windows =
        Window.coarsen(
            slices,
            variances,
            MOST_WINDOWS + 2 * reports.length,
            worthInWindows,
            leftAnyway(variances, means));

    double[][][] coefficients = new double[cells.length][][];
    Arrays.setAll(
        coefficients,
        cell ->
            windows.stream().map(window -> window.coefficients()[cell]).toArray(double[][]::new));
    double[] ofJumps = new double[jumps];
    Arrays.setAll(
        ofJumps, jump -> windows.stream().mapToDouble(each -> each.firings()[jump]).sum());
    return new Guidance(
        new Guide(windows.stream().mapToDouble(Window::end).toArray(), coefficients),
        cells,
        Arrays.stream(cells).mapToDouble(cell -> isCondition(cell) ? 0 : 1).toArray(),
        Arrays.stream(variances).map(Math::sqrt).toArray(),
        IntStream.range(0, cells.length)
            .mapToObj(cell -> effects(windows, cell))
            .toArray(double[][]::new),
        ofJumps,
        readers(),
        profile(slices, windows));
  }

  private double leftAnyway(double[] variances, double[] means) {
    double left = 0;
    for (int i = 0; i < cells.length; i++) {
      double noise = variances[i] / (means[cells[i]] * means[cells[i]]);
      left += LEFT_ANYWAY + LEFT_IF_NOISY * (noise < 1 ? noise : 1);
    }
    return left;
  }

  private double costOfFiring() {
    return COST_OF_FIRING + COST_OF_RATE * process.jumps().size();
  }

  private double costOfWindow() {
    return COST_OF_STOP + (COST_OF_LEVEL + COST_OF_FACTOR * cells.length) * process.jumps().size();
  }

  private NoiseProfile profile(List<Window> slices, List<Window> windows) {
    double[] ends = slices.stream().mapToDouble(Window::end).toArray();
    double[] firings = slices.stream().mapToDouble(s -> Arrays.stream(s.firings()).sum()).toArray();
    double[] costs = Arrays.stream(firings).map(count -> count * costOfFiring()).toArray();
    windows.forEach(window -> costs[Arrays.binarySearch(ends, window.end())] += costOfWindow());
    costs[ends.length - 1] += WINDOWS_IN_A_LEAF * costOfWindow();
    double[][] shares = new double[cells.length][];
    Arrays.setAll(
        shares, cell -> shares(slices.stream().mapToDouble(s -> s.variance(cell)).toArray()));
    return new NoiseProfile(ends, shares(firings), shares(costs), shares);
  }

  /** What has no sum is put down to the first slice, where no fork can help. */
  private static double[] shares(double[] parts) {
    double sum = Arrays.stream(parts).sum();
    double[] shares = new double[parts.length];
    Arrays.setAll(shares, i -> sum > 0 && Double.isFinite(sum) ? parts[i] / sum : i == 0 ? 1 : 0);
    return shares;
  }

  /** Asks for the adjoint of as many cells at a time as fit in memory. */
  private List<Window> slices(Limit limit, double[] ends, int memory, BooleanSupplier stop) {
    JumpsAlongLimit jumps = new JumpsAlongLimit(process);
    int atOnce =
        (int) Math.max(1, MOST_NUMBERS / ((long) ends.length * plan.network().variables().size()));
    List<Window> slices = new ArrayList<>();
    for (int first = 0; first < cells.length; first += atOnce) {
      int[] some = Arrays.copyOfRange(cells, first, Math.min(cells.length, first + atOnce));
      List<Window> part = jumps.windows(ends, limit.adjoint(ends, some, stop), memory);
      for (int slice = 0; slice < ends.length; slice++) {
        if (first == 0) {
          slices.add(
              new Window(ends[slice], part.get(slice).firings(), new double[cells.length][]));
        }
        System.arraycopy(
            part.get(slice).coefficients(),
            0,
            slices.get(slice).coefficients(),
            first,
            some.length);
      }
    }
    return slices;
  }

  private boolean isCondition(int cell) {
    Formula formula = plan.observables().get(plan.grid().observable(cell)).formula();
    return formula instanceof Formula.Apply apply && apply.operator().jumps();
  }

  /** Returns, for each parameter, the jumps whose rates hold it. */
  private List<BitSet> readers() {
    List<BitSet> readers = Stream.generate(BitSet::new).limit(process.parameters().size()).toList();
    for (int jump = 0; jump < process.jumps().size(); jump++) {
      for (Node node : Tape.below(List.of(process.jumps().get(jump).rate()))) {
        if (node.is(Node.Leaf.INPUT)) {
          readers.get(node.index()).set(jump);
        }
      }
    }
    return readers;
  }

  /** Returns the root mean square of each jump's coefficient over its firings. */
  private double[] effects(List<Window> windows, int cell) {
    double[] squares = new double[process.jumps().size()];
    double[] firings = new double[squares.length];
    for (Window window : windows) {
      double[] coefficients = window.coefficients()[cell];
      for (int jump = 0; jump < coefficients.length; jump++) {
        squares[jump] += window.firings()[jump] * coefficients[jump] * coefficients[jump];
        firings[jump] += window.firings()[jump];
      }
    }
    Arrays.setAll(
        squares, jump -> firings[jump] > 0 ? Math.sqrt(squares[jump] / firings[jump]) : 0);
    return squares;
  }
}
