package org.sbmlsens.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.ensemble.Ensemble;
import org.sbmlsens.internal.ensemble.Router;
import org.sbmlsens.internal.ensemble.Sketch;
import org.sbmlsens.internal.question.Job;
import org.sbmlsens.internal.sampling.Workers;
import org.sbmlsens.study.Comparison;
import org.sbmlsens.study.Monitor;
import org.sbmlsens.study.Sensitivities;
import org.sbmlsens.study.Sensitivity;
import org.sbmlsens.study.Sensitivity.Status;
import org.sbmlsens.study.Simulation;

/**
 * Steady states against stationary distributions that are known, by the parameter k, which is 1. An
 * estimate lies 4.5 standard errors off once in 150,000 times.
 */
class SteadyStateTest {
  private static final Engine ENGINE = new Bench.Model().bench().engine();
  private static final String STEADY = "time steady precision 10% ";

  /** Poisson with the mean 4 k. */
  private static Sketch queue() {
    return new Sketch("queue").species("X", 0).reaction("4 * k", "X 1").reaction("X", "X -1");
  }

  private static Sensitivities run(Sketch model, String flags) {
    return new Bench(ENGINE, model.network()).run(STEADY + flags);
  }

  private static void assertAnswers(double exact, Sensitivity row) {
    assertEquals(Status.OK, row.status(), row::toString);
    assertEquals(exact, row.sensitivity(), 4.5 * row.standardError(), row::toString);
  }

  private static void assertAnswers(double exact, Sketch model, String flags) {
    assertAnswers(exact, run(model, "parameter k " + flags).results().get(0));
  }

  /** Cancels once the pilot has compiled so many ensembles, so that no clock decides. */
  private static void assertUnsettled(String words, int ensembles, Sketch model, String flags) {
    AtomicInteger compiled = new AtomicInteger();
    Engine.Compiler real = Engine.compiler(Router.builtInKernels());
    Engine counting =
        new Engine(
            Bench.methods(),
            (subject, methods, question) -> {
              compiled.incrementAndGet();
              return real.compile(subject, methods, question);
            },
            null);
    Monitor patience =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return compiled.get() > ensembles;
          }
        };
    Job job = new Bench(counting, model.network()).job(STEADY + "parameter k " + flags);
    Sensitivities answer = counting.run(job, patience);
    assertEquals(Status.UNRESOLVED, answer.results().get(0).status(), answer::toString);
    assertTrue(
        answer.diagnostics().stream()
            .anyMatch(
                each -> each.code().equals("no-steady-state") && each.message().contains(words)),
        answer.diagnostics()::toString);
  }

  /** Runs tasks as a cluster does: as copies, on an ensemble of its own. */
  private record Remote(Ensemble own) implements Workers {
    @Override
    public <R extends Serializable> void run(
        Ensemble unused, List<? extends Task<R>> tasks, BooleanSupplier stop, Consumer<R> results) {
      tasks.forEach(task -> results.accept(copy(copy(task).run(own, stop))));
    }

    @Override
    public int parallelism() {
      return 1;
    }

    @SuppressWarnings("unchecked")
    private static <T> T copy(T original) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(original);
        return (T)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
      } catch (IOException | ClassNotFoundException e) {
        throw new AssertionError(e);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "cfd", "cfd-cv", "cfd-guided", "girsanov-centered"})
  void everyMethodGivesTheMeanTheNoiseAndAProbability(String method) {
    List<Sensitivity> rows =
        run(queue(), "observe X,var(X),cv(k*X),X==0 precision 25% method " + method).results();
    assertAnswers(4, rows.get(0));
    assertAnswers(4, rows.get(1));
    assertAnswers(-0.25, rows.get(2));
    assertAnswers(-4 * Math.exp(-4), rows.get(3));
    assertEquals(4, rows.get(1).mean(), 0.4);
  }

  /** X has its mean for a closed promoter after a hundredth of the time that the promoter takes. */
  @ParameterizedTest
  @ValueSource(strings = {"no-limit true", "no-limit false"})
  void aSlowPromoterSetsTheBurnIn(String flags) {
    Sketch gene =
        new Sketch("gene")
            .species("On", 0)
            .species("X", 1)
            .reaction("0.005 * k * (1 - On)", "On 1")
            .reaction("0.005 * On", "On -1")
            .reaction("1 + 2 * On", "X 1")
            .reaction("X", "X -1");
    assertAnswers(0.5, gene, "observe X precision 20% " + flags);
  }

  @Test
  void anInitialValueSetsAConservedTotal() {
    Sketch flip =
        new Sketch("flip")
            .species("A", 20)
            .species("B", 0)
            .reaction("3 * k * A", "A -1 B 1")
            .reaction("B", "A 1 B -1");
    assertAnswers(0.75, run(flip, "observe B parameter A").results().get(0));
    assertEquals(Status.ZERO, run(flip, "observe A+B parameter k").results().get(0).status());
  }

  /** Each of the molecules ends as B with the chance k / (k + 3). */
  @Test
  void pathsMayEndInDifferentAbsorbingStates() {
    Sketch race =
        new Sketch("race")
            .species("A", 16)
            .species("B", 0)
            .reaction("k * A", "A -1 B 1")
            .reaction("3 * A", "A -1");
    assertAnswers(3, race, "observe B no-limit true");
    Sketch catalysed = race.species("Y", 0).reaction("B", "Y 1").reaction("Y", "Y -1");
    assertAnswers(3, catalysed, "observe Y no-limit true");
  }

  @Test
  void theBurnInFollowsTheLastChangeInTime() {
    assertAnswers(12, queue().reaction("piecewise(8 * k, time > 60, 0)", "X 1"), "");
    assertAnswers(
        8,
        queue()
            .discrete("on", 0)
            .reaction("4 * k * on", "X 1")
            .event("time > 9", "on = 1", "delay 50"),
        "");
  }

  /** The count goes round 0, 1, 2, and stays in each for a mean time of 1 / k, 1 and 1. */
  @Test
  void anEventMayRecur() {
    Sketch cycle =
        new Sketch("cycle")
            .species("X", 0)
            .reaction("piecewise(k, X == 0, 1)", "X 1")
            .event("X > 2", "X = 0");
    assertAnswers(1.0 / 3, cycle, "");
  }

  /** In the time that X takes to settle, v moves by a millionth of its way. */
  @Test
  void aSlowRateRuleIsWaitedFor() {
    Sketch slow = queue().rateRule("v", 1, "1e-7 * (2 * k - v)");
    assertAnswers(2, slow, "observe v no-limit true precision 1%");
  }

  /** The mean starts where it stays, and only the sensitivity shows that time must pass. */
  @Test
  void theBurnInGrowsWhileASensitivityDrifts() {
    Sketch poised = queue().rateRule("v", 1, "1e-3 * (k - v)");
    assertAnswers(1, poised, "observe v no-limit true precision 1%");
  }

  @Test
  void aRatioNeedHaveNoValueAtTheStart() {
    Sketch plenty =
        new Sketch("plenty").species("X", 0).reaction("60", "X 1").reaction("X", "X -1");
    assertAnswers(1, plenty, "observe k*X/X");
  }

  @Test
  void aProductThatPilesUpDoesNotHoldBackTheRest() {
    Sketch model = queue().species("P", 0).reaction("X", "P 1");
    List<Sensitivity> rows = run(model, "").results();
    assertAnswers(4, rows.get(0));
    assertEquals(Status.UNRESOLVED, rows.get(1).status());
    assertUnsettled("P piles up", 9, model, "observe P>3");
  }

  @Test
  void growthIsNeverOk() {
    assertUnsettled(
        "X was still growing",
        2,
        new Sketch("growth").species("X", 20).reaction("2 * k * X", "X 1").reaction("X", "X -1"),
        "");
  }

  /** Every path stays near 10, and would stay near 200 had it once got there. */
  @Test
  void aSecondStableStateIsFound() {
    Sketch bistable =
        new Sketch("bistable")
            .species("X", 10)
            .reaction("10 * k + 190 / (1 + (90 / (1 + X))^8)", "X 1")
            .reaction("X", "X -1");
    assertUnsettled("stable states", 2, bistable, "");
  }

  @Test
  void aPopulationThatCanDieOutHasNotSettled() {
    Sketch logistic =
        new Sketch("logistic")
            .species("X", 100)
            .reaction("2 * k * X", "X 1")
            .reaction("X + X * X / 100", "X -1");
    assertUnsettled("extinction", 2, logistic, "");
  }

  @Test
  void anOscillationIsNeverOk() {
    Sketch clock =
        new Sketch("clock")
            .rateRule("u", 0, "1")
            .event("u > 7", "u = 0")
            .species("X", 0)
            .reaction("k * u", "X 1")
            .reaction("X", "X -1");
    assertUnsettled("oscillation", 4, clock, "no-limit true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + sin(time)                 | X           | steady-depends-on-time
          sin(time) > 0.999999          | X           | steady-depends-on-time
          time - 24 * floor(time/24) < 1 | X          | steady-depends-on-time
          1                             | X*time      | steady-depends-on-time
          1                             | peak(X)     | steady-has-no-path
          """)
  void whatHasNoSteadyStateIsRefused(String law, String observable, String code) {
    Sketch model = queue().reaction(law, "X 1");
    assertEquals(
        code,
        assertThrows(
                RefusalException.class, () -> run(model, "no-limit true observe " + observable))
            .diagnostic()
            .code());
  }

  @Test
  void aSeedRepeatsOnAnyThreadsAndMachines() {
    String flags = "observe X,var(X) precision 20%";
    List<Sensitivity> here = run(queue(), flags).results();
    assertEquals(here, run(queue(), flags + " threads 3").results());
    Job job = new Bench(ENGINE, queue().network()).job(STEADY + flags);
    assertEquals(
        here, ENGINE.on(new Remote(ENGINE.ensemble(job))).run(job, Monitor.NONE).results());
  }

  @Test
  void simulateAndCompareTakeTheSteadyState() {
    Bench bench = new Bench(ENGINE, queue().network());
    Simulation.Course course =
        ENGINE.simulate(bench.job("time steady paths 4000"), Monitor.NONE).courses().get(0);
    assertEquals(4, course.means().get(0), 0.15);
    assertEquals(2, course.deviations().get(0), 0.1);
    List<Comparison.Row> rows =
        ENGINE
            .compare(bench.job("time steady paths 1000 method cfd,girsanov"), Monitor.NONE)
            .rows();
    assertEquals(2, rows.size());
    rows.forEach(row -> assertAnswers(4, row.result()));
  }

  /** Of 40 intervals at 95%, fewer than 31 hold about once in 50,000 times. */
  @Test
  void intervalsHoldTheExactAnswer() {
    long covered =
        IntStream.range(0, 40)
            .mapToObj(
                seed ->
                    "precision 30% seed "
                        + seed
                        + (seed % 2 == 0 ? " observe var(X)" : " no-limit true"))
            .map(flags -> run(queue(), flags).results().get(0))
            .filter(row -> row.status() == Status.OK && row.lower() <= 4 && 4 <= row.upper())
            .count();
    assertTrue(covered >= 31, covered + " of 40");
  }
}
