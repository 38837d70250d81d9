package org.sbmlsens.internal.ensemble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.kernel.KernelBatch;
import org.sbmlsens.internal.kernel.NativeKernel;
import org.sbmlsens.internal.kernel.SimulationKernel;
import org.sbmlsens.internal.kernel.SparseKernel;
import org.sbmlsens.internal.kernel.Workload;
import org.sbmlsens.internal.x86.InstructionSet;
import org.sbmlsens.study.Question.Kernel;

/** The native kernel gives, sample by sample, what the plain direct method gives. */
class MachineCodeTest {
  /** Each model as it is, where every lane tries every jump, and with enough jumps to scatter. */
  static Stream<Sketch> models() {
    return Stream.concat(cases(), cases().map(MachineCodeTest::padded))
        .filter(
            model -> !model.on(Kernel.AUTO, null, "X, Y", 1.0).process().orElseThrow().drifts());
  }

  private static Stream<Sketch> cases() {
    Sketch wide = KernelsAgreeTest.pair("more changes than an entry of the table holds");
    StringBuilder changes = new StringBuilder("Y 1");
    for (int i = 0; i < 14; i++) {
      wide.species("P" + i, 0).reaction("P" + i, "P" + i + " -1 Y 1");
      changes.append(" P").append(i).append(" 1");
    }
    return Stream.concat(
        Stream.concat(KernelsAgreeTest.models().stream(), Stream.of(KernelsAgreeTest.ring(22))),
        Stream.of(
            wide.reaction("k * X / 4", changes.toString()),
            KernelsAgreeTest.pair("a condition that a power meets exactly")
                .reaction("piecewise(9 * k, (X * Y + 1)^(k / k * 3) == 125, 1)", "Y 1"),
            KernelsAgreeTest.pair("a law with a power that changes its sign")
                .reaction("k * ((X + Y)^1.5 - 9.5) * ln(2 + X * Y)", "Y -1"),
            KernelsAgreeTest.pair("a law with a power that comes to rest at zero")
                .species("Z", 12)
                .reaction("k * (Z^(2 * k / k) - 100)", "Z -1 Y 1"),
            KernelsAgreeTest.pair("exponents that are whole, in some designs or in all")
                .reaction("5 * (X / 3)^(2 * k) / (1 + (X / 3)^(2 * k))", "Y 1")
                .reaction("k * (Y / (1 + Y))^(k / k * 7) + X^(k / k - 1)", "X 1")
                .reaction("k * ((X - Y) / 4)^(k / k * 6) / (1 + X^6 + Y^6)^(k / k)", "Y 1"),
            KernelsAgreeTest.pair("a call without vector code")
                .reaction("k * (2 + arctan(X - Y)) * X^1.5", "Y 1"),
            KernelsAgreeTest.pair("counts that outgrow their tables")
                .species("Z", 1)
                .reaction("400 * k", "Z 1000")
                .reaction("Z^0.2", "Y 1")
                .reaction("exp(-Z / 1e5)", "Z 77")));
  }

  private static Sketch padded(Sketch model) {
    for (int i = 1; i <= 32; i++) {
      model.reaction(i + " * Y / 500", i % 2 == 0 ? "Y -1" : "X 1");
    }
    return model;
  }

  @ParameterizedTest
  @MethodSource("models")
  void itRepeatsTheReference(Sketch model) {
    assertRepeatsTheReference(NativeKernel.ALL_RATES, model);
  }

  private static void assertRepeatsTheReference(NativeKernel kernel, Sketch model) {
    assumeFalse(InstructionSet.available().isEmpty());
    Ensemble reference = model.on(Kernel.REFERENCE, null, "X, Y", 0.0, 1.0, 2.0);
    Ensemble other = KernelsAgreeTest.only(kernel, Kernel.VECTOR, model, 0.0, 1.0, 2.0);
    for (Design design : KernelsAgreeTest.designs(reference)) {
      KernelsAgreeTest.assertRepeats(reference, other, design, "vector");
    }
  }

  /** The ring has five levels, the last of them not full. */
  static Stream<Sketch> modelsForTrees() {
    return Stream.concat(models(), Stream.of(KernelsAgreeTest.ring(300)));
  }

  @ParameterizedTest
  @MethodSource("modelsForTrees")
  void itsTreesRepeatTheReference(Sketch model) {
    assertRepeatsTheReference(NativeKernel.TREE, model);
  }

  /** The event gives p no value on the side whose k is under 1, or on the other. */
  @ParameterizedTest
  @ValueSource(strings = {"(k - 1)^0.5", "(1 - k)^0.5"})
  void aProductWithoutAValueOnOneSideIsRefused(String value) {
    assumeFalse(InstructionSet.available().isEmpty());
    Sketch model =
        KernelsAgreeTest.pair("a factor that an event spoils")
            .discrete("p", 1)
            .reaction("p * X", "Y 1")
            .event("time >= 1", "p = " + value);
    for (NativeKernel kernel : List.of(NativeKernel.ALL_RATES, NativeKernel.TREE)) {
      Ensemble ensemble = model.on(List.of(kernel), Kernel.AUTO, null, "X, Y", 2.0);
      Design pair = new Design.Paired("cfd", 0, 0.8, 1.2, false);
      RefusalException refusal =
          assertThrows(RefusalException.class, () -> ensemble.run(pair, 1, 0, 8, () -> false));
      assertEquals("rate-not-finite", refusal.diagnostic().code());
    }
  }

  @Test
  void aPeakKeepsEveryDigitOfAPower() {
    Sketch decay =
        new Sketch("a rise and a fall")
            .species("X", 9)
            .species("S", 1)
            .reaction("1e6 * S", "S -1 X 1")
            .reaction("X", "X -1");
    Samples paths = decay.paths(Kernel.AUTO, 8, "peak(X^(2 * k)) >= 100", 5.0);
    for (int i = 0; i < paths.count(); i++) {
      assertEquals(1, paths.value(i, 0, 0, 0));
    }
  }

  @Test
  void aKernelThatDoesNotRunHereStillSetsTheCosts() {
    SimulationKernel elsewhere =
        new SimulationKernel() {
          @Override
          public boolean supports(Workload workload) {
            return true;
          }

          @Override
          public boolean runsHere(Workload workload) {
            return false;
          }

          @Override
          public double costOfFiring(Workload workload, int samples) {
            return 0.25;
          }

          @Override
          public KernelBatch.Outcome run(Workload workload, KernelBatch batch) {
            throw new AssertionError();
          }
        };
    Ensemble ensemble =
        KernelsAgreeTest.models()
            .get(0)
            .on(List.of(elsewhere, new SparseKernel()), Kernel.AUTO, null, "X, Y", 2.0);
    Design guided = KernelsAgreeTest.designs(ensemble).get(5);
    assertEquals(0.25, ensemble.costOfFiring(guided));
    assertEquals("sparse", ensemble.run(guided, 1, 0, 8, () -> false).kernel());
  }
}
