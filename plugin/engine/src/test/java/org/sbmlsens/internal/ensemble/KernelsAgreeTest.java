package org.sbmlsens.internal.ensemble;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sbmlsens.internal.code.VectorSupport;
import org.sbmlsens.internal.kernel.LaneKernel;
import org.sbmlsens.internal.kernel.SimulationKernel;
import org.sbmlsens.internal.kernel.SparseKernel;
import org.sbmlsens.internal.kernel.TileKernel;
import org.sbmlsens.internal.path.Branching;
import org.sbmlsens.internal.path.Curvature;
import org.sbmlsens.internal.path.Guide;
import org.sbmlsens.internal.x86.InstructionSet;
import org.sbmlsens.study.Question.Kernel;

/** Every kernel gives, sample by sample, what the plain direct method gives. */
class KernelsAgreeTest {
  /** More than the lanes hold, so that some are refilled, and no whole number of vectors. */
  private static final int SAMPLES = 75;

  private static final LaneKernel ANY_LANES = new LaneKernel(400, 400);
  private static final int CELLS = 2;

  /** They fall on a dose, inside a pulse, and on the end of a window. */
  private static final Branching FORKS = new Branching(List.of(1.0, 1.05, 1.7), 2);

  static List<Design> designs(Ensemble ensemble) {
    Guide guide = guide(ensemble);
    return List.of(
        new Design.Single(),
        new Design.Weighted(List.of(0)),
        new Design.Paired("cfd", 0, 0.8, 1.2, true),
        new Design.Paired("crn", 0, 0.8, 1.2, false),
        new Design.Paired("independent", 0, 0.8, 1.2, false),
        new Design.Paired("cfd", 0, 0.8, 1.2, false, guide),
        new Design.Weighted(List.of(0), guide),
        new Design.Joint(List.of(new Design.Move(0, 0.8, 1.2)), curved(ensemble).with(FORKS)),
        new Design.Weighted(List.of(0), guide.with(FORKS)));
  }

  /** Any coefficients will do. The first cell ends with the second window. */
  private static Guide guide(Ensemble ensemble) {
    int jumps = ensemble.process().orElseThrow().jumps().size();
    Random random = new Random(1);
    double[][][] coefficients = {new double[2][], new double[4][]};
    for (double[][] windows : coefficients) {
      Arrays.setAll(windows, window -> random.doubles(jumps, -1, 2).toArray());
    }
    return new Guide(new double[] {0.3, 1, 1.7, 2}, coefficients);
  }

  /** Any slopes will do, here by the first jump's first species and by k. One window has none. */
  private static Guide curved(Ensemble ensemble) {
    int[] slots = {
      ensemble.process().orElseThrow().jumps().get(0).steps().get(0).species().index()
    };
    Random random = new Random(2);
    double[][][] slopes = new double[4][2][];
    for (double[][] window : slopes) {
      Arrays.setAll(window, row -> random.doubles(CELLS, -1, 2).toArray());
    }
    slopes[1] = new double[0][];
    Curvature.Step[] steps = {new Curvature.Step(0, 0, 1), new Curvature.Step(1, 0, -1)};
    Curvature.Numbers numbers =
        new Curvature.Numbers(
            slots, new int[] {0}, new double[] {1}, steps, new double[4][1], slopes);
    return guide(ensemble).withCurvature(new Curvature(CELLS, 0, 2 * CELLS, () -> numbers));
  }

  static List<Sketch> models() {
    return List.of(
        pair("mass action").reaction("k * X * (X - 1) / 4", "X -2 Y 1").reaction("Y", "Y -1"),
        pair("a Hill function, and a power of two counts")
            .reaction("5 / (1 + (X / 3)^(2.5 * k))", "Y 1")
            .reaction("(X * Y)^0.7", "Y -1"),
        pair("negative rates and blocked firings")
            .reaction("k * (X - 2 * Y)", "X -1 Y 1")
            .reaction("3", "Y -2"),
        pair("fractions").species("Z", 2.5).reaction("k * Z", "Y 0.5").reaction("Y", "Y -0.75 Z 1"),
        pair("a shared total")
            .reaction("k * exp(-(X + Y) / 9)", "Y 1")
            .reaction("Y * exp(-(X + Y) / 9)", "Y -1 X 1"),
        pair("a dose and a pulse")
            .reaction("piecewise(6 * k, time > 0.7 && time < 1.1, 1)", "Y 1")
            .event("time >= 1", "X = X + 2.5"),
        pair("a threshold")
            .reaction("k * X", "Y 1")
            .event("Y > 2", "Y = 0")
            .event("X > 5", "X = 1", "delay 0.2", "fleeting"),
        pair("a rate without a value in a state that an event ends at once")
            .species("A", 1)
            .species("B", 0)
            .reaction("3 * k * A / (A + B)", "Y 1")
            .reaction("2 * k * A / (k * A + B)", "Y 2")
            .reaction("4 * A", "A -1")
            .reaction("B", "B -1 A 1")
            .event("A + B < 1", "A = 1"),
        pair("smooth forcing").reaction("k * X * (1 + sin(3 * time))", "Y 1"),
        pair("a rate rule").rateRule("v", 1, "X - v").reaction("k * v", "Y 1"),
        pair("many products, and a species named twice")
            .species("A", 0)
            .species("B", 0)
            .reaction("k * X / (k + X)", "A 1 B 2 Y 1 A 1 X 1")
            .reaction("A * B / 9", "A -1 B -1 Y 1"),
        ring(70));
  }

  static Sketch pair(String name) {
    return new Sketch(name)
        .species("X", 4)
        .species("Y", 1)
        .reaction("4", "X 1")
        .reaction("X", "X -1");
  }

  /** One of 70 is large enough for three levels of the tree, and for code in many passes. */
  static Sketch ring(int size) {
    Sketch ring = new Sketch("a ring of " + size).species("X", 3).species("Y", 0);
    String last = "X";
    for (int i = 0; i < size; i++) {
      ring.species("S" + i, i % 9 == 0 ? 1 : 0).reaction("k * " + last, last + " -1 S" + i + " 1");
      last = "S" + i;
    }
    return ring.reaction(last, last + " -1 X 1 Y 1");
  }

  @ParameterizedTest
  @MethodSource("models")
  void kernelsRepeatTheReference(Sketch model) {
    Ensemble reference = model.on(Kernel.REFERENCE, null, "X, Y", 0.0, 1.0, 2.0);
    for (SimulationKernel kernel : List.of(new SparseKernel(), ANY_LANES, new TileKernel())) {
      Ensemble other = only(kernel, Kernel.SCALAR, model, 0.0, 1.0, 2.0);
      boolean runs =
          kernel instanceof TileKernel || (kernel instanceof LaneKernel && isSmall(other));
      for (Design design : designs(reference)) {
        assertRepeats(reference, other, design, runs && fitsLanes(other) ? "scalar" : "sparse");
      }
    }
  }

  static void assertRepeats(Ensemble reference, Ensemble other, Design design, String kernel) {
    Samples wanted = run(reference, design);
    Samples got = run(other, design);
    String label = design.toString();
    assertEquals("reference " + kernel, wanted.kernel() + " " + got.kernel(), label);
    assertArrayEquals(numbers(reference, design, wanted), numbers(other, design, got), 1e-6, label);
    assertEquals(wanted.warnings(), got.warnings(), label);
    assertEquals(wanted.blindParameters(), got.blindParameters(), label);
  }

  @ParameterizedTest
  @MethodSource("models")
  void vectorsRepeatScalarsBitForBit(Sketch model) {
    assumeTrue(VectorSupport.width() > 1);
    for (SimulationKernel kernel : List.of(ANY_LANES, new TileKernel())) {
      Ensemble scalar = only(kernel, Kernel.SCALAR, model, 0.0, 0.3, 0.8);
      Ensemble vector = only(kernel, Kernel.VECTOR, model, 0.0, 0.3, 0.8);
      if (fitsLanes(scalar) && (kernel instanceof TileKernel || isSmall(scalar))) {
        for (Design design : List.of(designs(scalar).get(2), designs(scalar).get(6))) {
          Samples onScalars = run(scalar, design);
          Samples onVectors = run(vector, design);
          assertEquals("scalar vector", onScalars.kernel() + " " + onVectors.kernel());
          assertArrayEquals(numbers(scalar, design, onScalars), numbers(vector, design, onVectors));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void theNextReactionKernelRepeatsTheReference(Sketch model) {
    Ensemble reference = model.on(Kernel.REFERENCE, "next-reaction", "X, Y", 0.0, 1.0, 2.0);
    assumeTrue(fitsLanes(reference));
    Ensemble fast = model.on(Kernel.SPARSE, "next-reaction", "X, Y", 0.0, 1.0, 2.0);
    for (Design design :
        List.of(new Design.Paired("crp", 0, 0.8, 1.2, false), designs(fast).get(8))) {
      Samples wanted = run(reference, design);
      Samples got = run(fast, design);
      assertEquals("reference sparse", wanted.kernel() + " " + got.kernel());
      assertArrayEquals(numbers(reference, design, wanted), numbers(fast, design, got), 1e-6);
    }
  }

  /** Returns an ensemble that leaves to the sparse kernel what the given one does not support. */
  static Ensemble only(SimulationKernel kernel, Kernel choice, Sketch model, Double... times) {
    return model.on(List.of(kernel, new SparseKernel()), choice, null, "X, Y", times);
  }

  private static boolean isSmall(Ensemble ensemble) {
    return ensemble.process().orElseThrow().jumps().size() < 20;
  }

  /** Each bound is five standard errors, so a right guide fails under once in 10,000 seeds. */
  @ParameterizedTest
  @MethodSource("models")
  void aGuideHasMeanZero(Sketch model) {
    Ensemble ensemble = model.on(Kernel.AUTO, null, "X, Y", 2.0);
    assertMeansAreZero(ensemble, guide(ensemble));
    assertMeansAreZero(ensemble, guide(ensemble).with(FORKS));
  }

  private static void assertMeansAreZero(Ensemble ensemble, Guide guide) {
    Guide curved = curved(ensemble).with(guide.branching());
    Samples pairs =
        ensemble.run(new Design.Paired("cfd", 0, 0.8, 1.2, false, curved), 3, 0, 2000, () -> false);
    Samples paths = ensemble.run(new Design.Weighted(List.of(0), guide), 4, 0, 2000, () -> false);
    for (int each = 0; each < CELLS; each++) {
      int cell = each;
      assertMeanIsZero(pairs, i -> pairs.guide(i, Samples.UPPER, cell));
      assertMeanIsZero(pairs, i -> pairs.guide(i, Samples.LOWER, cell));
      assertMeanIsZero(pairs, i -> pairs.curvature(i, Samples.LOWER, cell));
      assertMeanIsZero(paths, i -> paths.guide(i, Samples.UPPER, cell));
      if (paths.blindParameters().isEmpty()) {
        assertMeanIsZero(
            paths,
            i ->
                paths.guide(i, 0, cell) * paths.weight(i, 0, 0)
                    + paths.guideWithWeight(i, cell, 0)
                    - paths.guidedDrift(i, cell, 0));
      }
    }
  }

  /** The first leaf is the plain path, and each of the others has the same law. */
  @ParameterizedTest
  @MethodSource("models")
  void forksKeepTheMean(Sketch model) {
    Ensemble ensemble = model.on(Kernel.AUTO, null, "Y, integral(Y), peak(Y)", 2.0);
    Guide guide = guide(ensemble);
    Samples plain = ensemble.run(new Design.Weighted(List.of(0), guide), 5, 0, 2000, () -> false);
    Samples forked =
        ensemble.run(new Design.Weighted(List.of(0), guide.with(FORKS)), 5, 0, 2000, () -> false);
    for (int each = 0; each < 3; each++) {
      int f = each;
      assertMeanIsZero(plain, i -> forked.value(i, 0, 0, f) - plain.value(i, 0, 0, f));
      assertMeanIsZero(
          plain,
          i ->
              forked.value(i, 0, 0, f) * forked.weight(i, 0, 0)
                  + forked.valueWithWeight(i, 0, f, 0)
                  - plain.value(i, 0, 0, f) * plain.weight(i, 0, 0));
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void theFirstLeafIsTheSampleWithoutForks(Sketch model) {
    Ensemble ensemble = model.on(Kernel.AUTO, null, "X, Y", 2.0);
    Samples plain = run(ensemble, new Design.Paired("cfd", 0, 0.8, 1.2, false, curved(ensemble)));
    Samples forked =
        run(ensemble, new Design.Paired("cfd", 0, 0.8, 1.2, false, curved(ensemble).with(FORKS)));
    // The integrator stops at a fork, which moves the last digits of a path that drifts.
    for (int i = 0; i < SAMPLES; i++) {
      for (int side = 0; side < 2; side++) {
        assertEquals(plain.value(i, side, 0, 1), forked.valueOfFirstLeaf(i, side, 1));
        assertEquals(
            plain.guide(i, side, 1) + plain.curvature(i, side, 1),
            forked.guideOfFirstLeaf(i, side, 1),
            1e-3);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void aJointPairIsAPlainOneEitherWayRound(Sketch model) {
    Ensemble ensemble = model.on(Kernel.AUTO, null, "k * Y", 2.0);
    Samples plain = run(ensemble, new Design.Paired("cfd", 0, 0.8, 1.2, false));
    Samples joint =
        run(ensemble, new Design.Joint(List.of(new Design.Move(0, 0.8, 1.2)), guide(ensemble)));
    // An event's draws are numbered from the size of the state, which is not the same.
    assumeTrue(plain.warnings().stream().noneMatch(w -> w.code().equals("event-fractional-count")));
    int turned = 0;
    for (int i = 0; i < SAMPLES; i++) {
      int upper = joint.direction(i, 0) > 0 ? Samples.UPPER : Samples.LOWER;
      assertEquals(plain.value(i, Samples.UPPER, 0, 0), joint.value(i, upper, 0, 0), 1e-6);
      assertEquals(plain.value(i, Samples.LOWER, 0, 0), joint.value(i, 1 - upper, 0, 0), 1e-6);
      turned += upper;
    }
    assertEquals(SAMPLES / 2.0, turned, 20);
  }

  private static void assertMeanIsZero(Samples samples, IntToDoubleFunction value) {
    double[] values = IntStream.range(0, samples.count()).mapToDouble(value).toArray();
    double error = Math.sqrt(DoubleStream.of(values).map(x -> x * x).sum()) / values.length;
    assertTrue(error > 0);
    assertEquals(0, DoubleStream.of(values).sum() / values.length, 5 * error);
  }

  private static boolean fitsLanes(Ensemble ensemble) {
    return !ensemble.process().orElseThrow().drifts();
  }

  @ParameterizedTest
  @MethodSource("models")
  void aPathDependsOnItsNumberAlone(Sketch model) {
    Samples all = model.paths(Kernel.AUTO, SAMPLES, "X, Y", 0.1, 0.5, 1.0, 1.5, 2.0);
    Samples few =
        model.on(Kernel.AUTO, null, "X, Y", 2.0).run(new Design.Single(), 1, 70, 5, () -> false);
    for (int i = 0; i < few.count(); i++) {
      assertEquals(all.value(70 + i, 0, 4, 0), few.value(i, 0, 0, 0));
      assertEquals(all.value(70 + i, 0, 4, 1), few.value(i, 0, 0, 1));
    }
  }

  @Test
  void dosesAndPulsesStayOnLanes() {
    assertEquals(
        VectorSupport.width() > 1 ? "vector" : "scalar",
        models().get(5).paths(Kernel.VECTOR, SAMPLES, "X, Y", 2.0).kernel());
    String chosen = models().get(5).paths(Kernel.AUTO, SAMPLES, "X, Y", 2.0).kernel();
    assertTrue(List.of("scalar", "vector").contains(chosen), chosen);
  }

  @Test
  void aLargeNetworkGoesToATree() {
    Ensemble ensemble = ring(600).on(Kernel.AUTO, null, "Y", 0.1);
    if (InstructionSet.available().isEmpty()) {
      assertEquals("sparse", run(ensemble, new Design.Single()).kernel());
    } else {
      assertTrue(ensemble.listing(new Design.Single()).contains("in the tree of row"));
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void aStopKeepsAnUnbrokenRun(Sketch model) {
    Ensemble ensemble = model.on(Kernel.AUTO, null, "X, Y", 2.0);
    Samples cut = ensemble.run(new Design.Single(), 1, 0, 100_000, () -> true);
    assertTrue(cut.count() < 100_000);
    Samples whole = ensemble.run(new Design.Single(), 1, 0, Math.max(1, cut.count()), () -> false);
    for (int i = 0; i < cut.count(); i++) {
      assertEquals(whole.value(i, 0, 0, 0), cut.value(i, 0, 0, 0));
    }
  }

  private static Samples run(Ensemble ensemble, Design design) {
    return ensemble.run(design, 7, 100, SAMPLES, () -> false);
  }

  private static double[] numbers(Ensemble ensemble, Design design, Samples samples) {
    assertEquals(SAMPLES, samples.count());
    DoubleStream.Builder all = DoubleStream.builder().add(samples.firings());
    double[] controls = new double[ensemble.windowEnds().size() * ensemble.controlledSpecies()];
    for (int i = 0; i < SAMPLES; i++) {
      for (int side = 0; side < design.sides(); side++) {
        for (int time = 0; time < 3; time++) {
          all.add(samples.value(i, side, time, 0)).add(samples.value(i, side, time, 1));
          all.add(design instanceof Design.Weighted ? samples.weight(i, time, 0) : 0);
        }
        for (int cell = 0; design.guide() != null && cell < CELLS; cell++) {
          all.add(samples.guide(i, side, cell)).add(samples.curvature(i, side, cell));
          all.add(design instanceof Design.Weighted ? samples.guidedDrift(i, cell, 0) : 0);
          all.add(design instanceof Design.Weighted ? samples.guideWithWeight(i, cell, 0) : 0);
        }
        if (design instanceof Design.Paired pair && pair.controlled()) {
          samples.controls(i, side, controls);
          DoubleStream.of(controls).forEach(all);
        }
      }
    }
    return all.build().toArray();
  }
}
