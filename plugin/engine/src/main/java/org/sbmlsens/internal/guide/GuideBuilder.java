package org.sbmlsens.internal.guide;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.internal.ensemble.Ensemble;
import org.sbmlsens.internal.graph.Node;
import org.sbmlsens.internal.graph.Tape;
import org.sbmlsens.internal.network.Formula;
import org.sbmlsens.internal.ode.Limit;
import org.sbmlsens.internal.path.Branching;
import org.sbmlsens.internal.path.Curvature;
import org.sbmlsens.internal.path.Guide;
import org.sbmlsens.internal.process.JumpProcess;
import org.sbmlsens.internal.question.Grid;
import org.sbmlsens.internal.question.Plan;

/** Chooses the cells of a guide, and its windows for each use, within bounds on memory and cost. */
public final class GuideBuilder {
  private static final int MOST_WINDOWS = 64;

  /** About the share of a variance that even the finest windows leave unexplained. */
  private static final double LEFT_ANYWAY = 0.01;

  /** What that gains where the noise is as large as the mean, and the ODE therefore far off. */
  private static final double LEFT_IF_NOISY = 0.08;

  /** That share for a lean guide, and about what the lack of a curvature adds to it. */
  private static final double LEFT_IF_LEAN = 0.6;

  private static final double GAIN_OF_CURVATURE = 0.05;

  /** A lean guide may give way to one that reckons with so many times that share. */
  private static final double LEANER = 6;

  /** The first windows get no curvature while their shares of the variances add up to less. */
  private static final double NEGLIGIBLE = 1e-4;

  private final Plan plan;
  private final JumpProcess process;
  private final SlicedGuide sliced;
  private final int[] cells;
  private final double leapsPerFiring;
  private final GuideCosts costs;
  private final double[] variances;
  private final double[][] varianceShares;
  private final double leftAnyway;
  private final Guidance plain;
  private final Map<Use, Guidance> best = new HashMap<>();
  private final Map<List<Object>, Layout> layouts = new HashMap<>();
  private final Map<Guide, Lean> leans = new HashMap<>();

  private GuideBuilder(
      Plan plan, Ensemble ensemble, SlicedGuide sliced, double[] means, double leapsPerFiring) {
    this.plan = plan;
    this.sliced = sliced;
    this.leapsPerFiring = leapsPerFiring;
    process = ensemble.process().orElseThrow();
    cells = sliced.cells();
    costs = new GuideCosts(ensemble, process.jumps().size(), cells.length, leapsPerFiring);
    variances = sliced.variances(Branching.NONE);
    varianceShares =
        Arrays.stream(sliced.variances()).map(GuideBuilder::shares).toArray(double[][]::new);
    leftAnyway = leftAnyway(means);
    plain =
        new Guidance(
            guide(layout(Branching.NONE, 0).windows, Branching.NONE),
            cells,
            Arrays.stream(cells).mapToDouble(cell -> isCondition(cell) ? 0 : 1).toArray(),
            Arrays.stream(variances).map(Math::sqrt).toArray(),
            IntStream.range(0, cells.length).mapToObj(sliced::effects).toArray(double[][]::new),
            sliced.firingsOfJumps(),
            readers());
  }

  /**
   * Prepares guides for every cell that is the mean of a random observable, if there is any.
   *
   * @param means the ODE's value in each cell
   * @throws org.sbmlsens.diagnostic.RefusalException if the adjoint cannot be had
   */
  public static Optional<GuideBuilder> of(
      Plan plan,
      Ensemble ensemble,
      Limit limit,
      double[] means,
      DoubleSupplier leapsPerFiring,
      BooleanSupplier stop) {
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
        .map(process -> SlicedGuide.of(plan, process, cells, limit, stop))
        .map(
            sliced ->
                new GuideBuilder(plan, ensemble, sliced, means, leapsPerFiring.getAsDouble()));
  }

  /** Returns the guide of the first order, for samples that do not fork. */
  public Guidance plain() {
    return plain;
  }

  /**
   * What a guide is wanted for.
   *
   * @param needs by guided cell: the plain paths that it would take
   * @param fewest the samples that are taken however they fork
   * @param movedInputs the parameters that a sample moves; with none, it gets no curvature
   */
  public record Use(List<Double> needs, double fewest, boolean mayFork, int movedInputs) {}

  /**
   * Returns the guide that seems to finish with the least work. A curvature may double the cost of
   * a sample, and working it out may cost as much as one side of all samples.
   */
  public Guidance best(Use use) {
    return best.computeIfAbsent(use, this::choose);
  }

  private Guidance choose(Use use) {
    long slopes = CurvatureBuilder.size(process, use.movedInputs) * cells.length;
    if (use.movedInputs > 0 && CurvatureBuilder.suits(process)) {
      Layout curved = layout(use, slopes);
      int first = firstCurved(curved);
      long all =
          CurvatureBuilder.size(process, Integer.MAX_VALUE)
              * cells.length
              * (curved.windows.size() - first);
      Guidance guidance =
          curved.guidance(
              new Curvature(
                  cells.length,
                  first,
                  slopes,
                  () ->
                      new CurvatureBuilder(plan, process, cells, sliced.limit())
                          .build(curved.windows, first)));
      double flat = cost(guidance.guide().withCurvature(null));
      double samples = curved.profile.samples(curved.branching, use.needs, use.fewest);
      if (all <= SlicedGuide.MOST_NUMBERS
          && cost(guidance.guide()) <= 2 * flat
          && GuideCosts.SLOPE * all <= samples * flat) {
        return guidance;
      }
    }
    return layout(use, 0).guidance(null);
  }

  /** Forks make windows dearer, and fewer windows make forks cheaper, so each is chosen in turn. */
  private Layout layout(Use use, long slopes) {
    Layout layout = layout(Branching.NONE, slopes);
    for (int turn = 0; use.mayFork && turn < 2; turn++) {
      Branching forks = layout.profile.cheapest(use.needs, use.fewest);
      if (forks.equals(layout.branching)) {
        break;
      }
      layout = layout(forks, slopes);
    }
    return layout;
  }

  private Layout layout(Branching branching, long slopes) {
    return layouts.computeIfAbsent(
        List.of(branching, slopes), unused -> new Layout(branching, slopes));
  }

  /** The windows that suit some forks. */
  private final class Layout {
    final Branching branching;
    final List<Window> windows;
    final NoiseProfile profile;

    Layout(Branching branching, long slopes) {
      this.branching = branching;
      windows = windows(branching, slopes, leftAnyway);
      profile = profile(windows, slopes);
    }

    Guidance guidance(@Nullable Curvature curvature) {
      double[] deviations = new double[cells.length];
      Arrays.setAll(deviations, at -> Math.sqrt(variances[at] * profile.left(branching, at)));
      return plain.with(guide(windows, branching).withCurvature(curvature), deviations);
    }
  }

  /**
   * A guide with few windows and no curvature, for where samples show that a finer one is wasted.
   *
   * @param losses by guided cell: about the share of what the finer guide explains that this does
   *     not
   */
  public record Lean(Guidance guidance, double[] losses) {}

  /** Returns the lean guide with the forks of a finer one. */
  public Lean lean(Guidance finer) {
    return leans.computeIfAbsent(
        finer.guide(),
        guide -> {
          Branching branching = guide.branching();
          List<Window> windows =
              windows(branching, 0, LEFT_IF_LEAN * cells.length * (isLean(guide) ? LEANER : 1));
          double[] losses = sliced.variances(branching);
          Arrays.setAll(
              losses,
              cell ->
                  1
                      - windows.stream().mapToDouble(each -> each.variance(cell)).sum()
                          / losses[cell]
                      + (guide.curvature() == null ? 0 : GAIN_OF_CURVATURE));
          return new Lean(plain.with(guide(windows, branching), finer.deviations()), losses);
        });
  }

  private boolean isLean(Guide guide) {
    return leans.values().stream().anyMatch(lean -> lean.guidance.guide().equals(guide));
  }

  /** Returns the cost of one side of a sample. */
  public double cost(Guide guide) {
    Curvature curvature = guide.curvature();
    List<Double> ends = guide.windowEnds();
    double cost = costOfFirings(guide.branching());
    for (int w = 0; w < ends.size(); w++) {
      cost +=
          guide.branching().branchesAt(ends.get(w))
              * (costs.window + GuideCosts.curvature(curvature == null ? 0 : curvature.sizeOf(w)));
    }
    return cost;
  }

  private double costOfFirings(Branching branching) {
    return Arrays.stream(sliced.firings()).sum() * branching.length() * costs.firing
        + branching.leaves() * costs.leaf;
  }

  private List<Window> windows(Branching branching, long slopes, double left) {
    int reports = (int) plan.grid().times().stream().filter(time -> time > 0).count();
    return Window.coarsen(
        sliced.slices(),
        branching,
        sliced.variances(branching),
        MOST_WINDOWS + 2 * reports,
        costOfFirings(branching) / (costs.window + GuideCosts.curvature(slopes)),
        left);
  }

  private Guide guide(List<Window> windows, Branching branching) {
    double[][][] coefficients = new double[cells.length][][];
    Arrays.setAll(
        coefficients,
        cell ->
            windows.stream().map(window -> window.coefficients()[cell]).toArray(double[][]::new));
    return new Guide(windows.stream().mapToDouble(Window::end).toArray(), coefficients)
        .with(branching)
        .withLeaps(leapsPerFiring);
  }

  private int firstCurved(Layout layout) {
    double[] ofSample = sliced.variances(layout.branching);
    double share = 0;
    for (int first = 0; first < layout.windows.size(); first++) {
      for (int cell = 0; cell < cells.length; cell++) {
        share += ofSample[cell] > 0 ? layout.windows.get(first).variance(cell) / ofSample[cell] : 0;
      }
      if (!(share < NEGLIGIBLE)) {
        return first;
      }
    }
    return layout.windows.size();
  }

  private double leftAnyway(double[] means) {
    double left = 0;
    for (int i = 0; i < cells.length; i++) {
      double noise = variances[i] / (means[cells[i]] * means[cells[i]]);
      left += LEFT_ANYWAY + LEFT_IF_NOISY * (noise < 1 ? noise : 1);
    }
    return left;
  }

  private NoiseProfile profile(List<Window> windows, long slopes) {
    double[] ends = sliced.slices().stream().mapToDouble(Window::end).toArray();
    double[] ofSlices =
        Arrays.stream(sliced.firings()).map(count -> count * costs.firing).toArray();
    for (Window window : windows) {
      ofSlices[Arrays.binarySearch(ends, window.end())] +=
          costs.window + GuideCosts.curvature(slopes);
    }
    ofSlices[ends.length - 1] += costs.leaf;

    return new NoiseProfile(ends, shares(sliced.firings()), shares(ofSlices), varianceShares);
  }

  /** What has no sum is put down to the first slice, where no fork can help. */
  private static double[] shares(double[] parts) {
    double sum = Arrays.stream(parts).sum();
    double[] shares = new double[parts.length];
    Arrays.setAll(shares, i -> sum > 0 && Double.isFinite(sum) ? parts[i] / sum : i == 0 ? 1 : 0);
    return shares;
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
}
