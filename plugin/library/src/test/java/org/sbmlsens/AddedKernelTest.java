package org.sbmlsens;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import org.junit.jupiter.api.Test;
import org.sbmlsens.internal.kernel.KernelBatch;
import org.sbmlsens.internal.kernel.SimulationKernel;
import org.sbmlsens.internal.kernel.Workload;
import org.sbmlsens.internal.path.Path;
import org.sbmlsens.internal.path.Trajectory;
import org.sbmlsens.spi.Coupling;
import org.sbmlsens.spi.Pair;
import org.sbmlsens.spi.Simulator;
import org.sbmlsens.study.Question;
import org.sbmlsens.study.Sensitivities;
import org.sbmlsens.study.Size;

/** A kernel and a coupling from outside the engine take part in its routing. */
class AddedKernelTest {
  private static final Question QUESTION = Fixtures.question("M", "arrival", 5).withPaths(200);

  /** Runs single paths, and claims to cost nothing. */
  private static final class SinglePaths implements SimulationKernel {
    @Override
    public boolean supports(Workload workload) {
      return workload.pairing() == null;
    }

    @Override
    public double costOfFiring(Workload workload, int samples) {
      return 0;
    }

    @Override
    public KernelBatch.Outcome run(Workload workload, KernelBatch batch) {
      Path path = new Path(workload.instances().get(0), batch.recording().pathWarnings(), null);
      Trajectory chain = new Trajectory(batch.recording(), batch.poller(), 0, path);
      for (int sample = 0; sample < batch.count(); sample++) {
        chain.start(sample, 0, batch.chance(sample));
        workload.simulator().run(chain, batch.noise(sample, 0, 0));
        batch.recording().addFirings(sample, chain.firings());
      }
      return batch.done("single-paths");
    }
  }

  /** Anderson's coupling under another name, as a plugin of release 0.1.0 would write it. */
  private static class Split implements Coupling {
    @Override
    public String name() {
      return "split";
    }

    @Override
    public String description() {
      return "cfd again";
    }

    @Override
    public void run(Pair pair, Simulator simulator) {
      simulator.run(pair.split(), pair.noise(0));
    }
  }

  private static final class DeclaredSplit extends Split {
    @Override
    public Sharing sharing() {
      return Sharing.SPLIT;
    }
  }

  @Test
  void theCheapestKernelRunsWhatItSupports() {
    Module host =
        binder ->
            Multibinder.newSetBinder(binder, SimulationKernel.class)
                .addBinding()
                .toInstance(new SinglePaths());
    Question weighted = QUESTION.withMethod("girsanov");
    Sensitivities added = run(host, weighted);

    assertEquals("single-paths", added.settings().kernel());
    assertSameEstimate(Fixtures.run("queue", weighted), added);
    assertEquals("sparse", run(host, pairs("cfd")).settings().kernel());
  }

  @Test
  void aCouplingThatSaysWhatItSharesRunsOnTheFastKernels() {
    Sensitivities silent = run(adding(new Split()), pairs("split"));
    Sensitivities declared = run(adding(new DeclaredSplit()), pairs("split"));

    assertEquals("reference", silent.settings().kernel());
    assertEquals("sparse", declared.settings().kernel());
    assertSameEstimate(silent, declared);
  }

  private static Question pairs(String coupling) {
    return QUESTION.withMethod(coupling).withStep(Size.of(0.5)).withKernel(Question.Kernel.SPARSE);
  }

  private static Module adding(Coupling coupling) {
    return binder -> SbmlSensModule.methods(binder).addBinding("split").toInstance(coupling);
  }

  private static Sensitivities run(Module host, Question question) {
    return Guice.createInjector(new SbmlSensModule(), host)
        .getInstance(SbmlSens.class)
        .run(Fixtures.document("queue"), question);
  }

  private static void assertSameEstimate(Sensitivities wanted, Sensitivities got) {
    assertEquals(wanted.results().get(0).sensitivity(), got.results().get(0).sensitivity(), 1e-9);
  }
}
