package org.sbmlsens;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.beans.PropertyChangeEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.swing.tree.TreeNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sbml.jsbml.SBMLDocument;
import org.sbml.jsbml.util.SimpleTreeNodeChangeListener;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.testmodels.TestModels;
import org.sbmlsens.study.Comparison;
import org.sbmlsens.study.Monitor;
import org.sbmlsens.study.Question;
import org.sbmlsens.study.Sensitivities;
import org.sbmlsens.study.Sensitivity;
import org.sbmlsens.study.Sensitivity.Status;
import org.sbmlsens.study.Size;

class SbmlSensTest {
  private static final SbmlSens SBML_SENS = SbmlSens.create();
  private static final Question SHORT =
      Question.at(4).withMethod("cfd").withStep(Size.percent(20)).withPaths(20).withSeed(3);
  private static final Question ENDLESS =
      Fixtures.question("M", "arrival", 20).withMethod("cfd").withPaths(1L << 40);

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.sbmlsens.internal.testmodels.TestModels#names")
  void aDocumentGivesWhatItsFileGivesAndIsLeftAlone(String model) {
    SBMLDocument document = Fixtures.document(model);
    List<Object> changes = new ArrayList<>();
    document.addTreeNodeChangeListener(
        new SimpleTreeNodeChangeListener() {
          @Override
          public void nodeAdded(TreeNode node) {
            changes.add(node);
          }

          @Override
          public void propertyChange(PropertyChangeEvent event) {
            changes.add(event);
          }
        });

    assertEquals(
        SBML_SENS.run(TestModels.copy(model, folder), SHORT).results(),
        SBML_SENS.run(document, SHORT).results());
    assertEquals(List.of(), changes);
    assertEquals(Fixtures.document(model), document);
  }

  @Test
  void aHostsEditsCount() {
    SBMLDocument document = Fixtures.document("queue");
    Sensitivities before = SBML_SENS.run(document, SHORT);
    document.getModel().getParameter("arrival").setValue(5);
    Sensitivities after = SBML_SENS.run(document, SHORT);

    assertEquals("queue", after.settings().model());
    assertNotEquals(before.settings().sha256(), after.settings().sha256());
    assertEquals(Fixtures.run("queue", SHORT.withValue("arrival", 5)).results(), after.results());
  }

  @Test
  void simulatesAndCompares() {
    Path file = TestModels.copy("queue", folder);
    SBMLDocument document = Fixtures.document("queue");
    Question question = Fixtures.question("M", "service", 5).withPaths(500);

    assertEquals(
        SBML_SENS.simulate(file, question).courses(),
        SBML_SENS.simulate(document, question).courses());
    List<Sensitivity> compared = estimates(SBML_SENS.compare(file, question));
    assertEquals(compared, estimates(SBML_SENS.compare(document, question)));
    assertTrue(
        compared.stream()
            .map(Sensitivity::method)
            .toList()
            .containsAll(List.of("cfd", "crp", "crn", "independent", "girsanov")));
  }

  @Test
  void readsBackWhatItAnnotated() throws IOException {
    Path file = TestModels.copy("queue", folder);
    Path annotated = folder.resolve("annotated.xml");
    SBMLDocument document = Fixtures.document("queue");
    Sensitivities answer = SBML_SENS.run(file, SHORT);
    SBML_SENS.annotate(file, answer, annotated);
    SBML_SENS.annotate(document, answer);

    for (Sensitivities stored : List.of(SBML_SENS.stored(annotated), SBML_SENS.stored(document))) {
      assertEquals(answer.results(), stored.results());
      assertEquals(answer.diagnostics(), stored.diagnostics());
    }
    assertEquals(answer.results(), SBML_SENS.run(annotated, SHORT).results());
    assertEquals(
        "no-annotation",
        assertThrows(RefusalException.class, () -> SBML_SENS.stored(file)).diagnostic().code());
  }

  @Test
  void aRefusalNamesTheModelAndKeepsItsCode() {
    Path missing = folder.resolve("missing.xml");
    RefusalException refusal =
        assertThrows(RefusalException.class, () -> SBML_SENS.run(missing, SHORT));
    assertEquals("file-not-found", refusal.diagnostic().code());
    assertTrue(refusal.getMessage().startsWith(missing + ": "), refusal.getMessage());

    SBMLDocument queue = Fixtures.document("queue");
    Question misspelt = SHORT.withParameters("arival");
    String message =
        assertThrows(RefusalException.class, () -> SBML_SENS.run(queue, misspelt)).getMessage();
    assertTrue(message.startsWith("queue: ") && message.contains("arrival"), message);
  }

  @Test
  void refusesADocumentWithoutAModel() {
    assertThrows(RefusalException.class, () -> SBML_SENS.run(new SBMLDocument(3, 2), SHORT));
    assertThrows(RefusalException.class, () -> SBML_SENS.run(new SBMLDocument(), SHORT));
  }

  @Test
  void servesSeveralThreadsAtOnce() throws Exception {
    SBMLDocument shared = Fixtures.document("timed-dose");
    Path file = TestModels.copy("timed-dose", folder);
    List<Callable<Sensitivities>> calls = new ArrayList<>();
    for (int seed = 0; seed < 6; seed++) {
      Question question = SHORT.withPaths(500).withSeed(seed);
      calls.add(() -> SBML_SENS.run(shared, question));
      calls.add(() -> SBML_SENS.run(file, question));
    }

    ExecutorService pool = Executors.newFixedThreadPool(6);
    try {
      List<Future<Sensitivities>> together = pool.invokeAll(calls);
      for (int i = 0; i < calls.size(); i++) {
        assertEquals(calls.get(i).call().results(), together.get(i).get().results());
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void reportsProgressAndReturnsWhatItHasWhenCancelled() {
    List<Long> heard = new CopyOnWriteArrayList<>();
    List<Double> fractions = new CopyOnWriteArrayList<>();
    Monitor cancelsAfterSomePaths =
        new Monitor() {
          @Override
          public void progress(double fraction, long paths) {
            fractions.add(fraction);
            heard.add(paths);
          }

          @Override
          public boolean isCancelled() {
            return !heard.isEmpty() && heard.get(heard.size() - 1) > 5000;
          }
        };
    Question question = ENDLESS.withStep(Size.of(0.4));
    Sensitivity result =
        SBML_SENS.run(Fixtures.document("queue"), question, cancelsAfterSomePaths).results().get(0);

    assertEquals(Status.UNCONVERGED, result.status());
    assertEquals(
        10 * (1 - Math.exp(-2)), result.sensitivity(), Fixtures.SIGMAS * result.standardError());
    assertEquals(heard.stream().sorted().toList(), heard);
    assertTrue(fractions.stream().allMatch(fraction -> fraction >= 0 && fraction <= 1));
  }

  @Test
  void aRunThatIsCancelledAtOnceClaimsNothing() {
    Monitor cancelled =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    Sensitivity result =
        SBML_SENS.run(Fixtures.document("queue"), ENDLESS, cancelled).results().get(0);

    assertNotEquals(Status.OK, result.status());
    assertFalse(result.standardError() == 0, result::toString);
  }

  private static List<Sensitivity> estimates(Comparison comparison) {
    return comparison.rows().stream().map(Comparison.Row::result).toList();
  }
}
