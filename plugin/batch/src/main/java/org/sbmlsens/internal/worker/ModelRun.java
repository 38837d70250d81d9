package org.sbmlsens.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.analysis.Analysis;
import org.sbmlsens.internal.analysis.AnalysisService;
import org.sbmlsens.internal.annotation.Annotator;
import org.sbmlsens.internal.archive.ModelSource;
import org.sbmlsens.internal.conclusion.Conclusion;
import org.sbmlsens.internal.folder.Answer;
import org.sbmlsens.internal.folder.Outcome;
import org.sbmlsens.internal.folder.Output;
import org.sbmlsens.internal.folder.Tables;
import org.sbmlsens.internal.page.Pages;
import org.sbmlsens.study.Monitor;
import org.sbmlsens.study.Question;
import org.sbmlsens.study.Sensitivities;
import org.sbmlsens.study.Sensitivity.Status;

/** Takes one model from its file to its answer, in this process. */
public final class ModelRun {
  /** The warnings that explain missing results, the most telling first. */
  private static final List<String> CAUSES =
      List.of(
          "no-steady-state",
          "limit-only",
          "path-unfinished",
          "long-paths",
          "few-firings",
          "budget-spent",
          "precision-not-reached",
          "staircase",
          "too-few-paths",
          "parameter-cannot-move",
          "limit-inaccurate");

  private final long startedNanos = System.nanoTime();
  private final AnalysisService service;
  private final Assignment assignment;

  public ModelRun(AnalysisService service, Assignment assignment) {
    this.service = service;
    this.assignment = assignment;
  }

  /** Returns the results or the refusal, and on the way says when the model has loaded. */
  public Answer answer(Runnable loaded) {
    ModelSource source = null;
    try {
      source = ModelSource.read(Path.of(assignment.file()));
      Analysis analysis = service.analysis(source, question(source), startedNanos);
      loaded.run();
      return answer(source, analysis.run(service.engine(), Monitor.NONE));
    } catch (RefusalException e) {
      return new Answer(Outcome.refused(assignment.name(), e), Map.of(), neighbours(source));
    }
  }

  private static Map<String, byte[]> neighbours(@Nullable ModelSource source) {
    return source == null ? Map.of() : source.filesBeside();
  }

  private Question question(ModelSource source) {
    boolean takesSedMl = source.time().isPresent() && !assignment.isTimeFixed();
    Question question =
        source.complete(takesSedMl ? assignment.question().withTimes() : assignment.question());
    if (question.times().isEmpty()) {
      throw new RefusalException(
          "no-time", null, "It has no time to run to. Give --time, or a time in the manifest.");
    }
    return question;
  }

  private Answer answer(ModelSource source, Sensitivities run) {
    Map<Output, byte[]> outputs = new EnumMap<>(Output.class);
    outputs.put(Output.ROWS, Tables.rows(assignment.name(), run));
    outputs.put(Output.PAGE, Pages.of(run).getBytes(UTF_8));
    Diagnostic shortfall = shortfall(run);
    try {
      if (!source.isSedMl()) {
        outputs.put(Output.MODEL, source.wrap(Annotator.annotate(source.model(), run)));
      }
    } catch (RefusalException e) {
      // The numbers are still worth having.
      shortfall = e.diagnostic();
    }
    Outcome outcome =
        new Outcome(
            assignment.name(),
            shortfall == null ? Outcome.Status.OK : Outcome.Status.PARTIAL,
            shortfall == null ? "" : shortfall.code(),
            shortfall == null ? "" : shortfall.message(),
            figures(run));
    return new Answer(outcome, outputs, neighbours(source));
  }

  /** Returns why the results are less than was asked for, if they are. */
  private static @Nullable Diagnostic shortfall(Sensitivities run) {
    long open = count(run, Status.UNCONVERGED) + count(run, Status.UNRESOLVED);
    if (open == 0) {
      return first(run, List.of("too-many-combinations")).orElse(null);
    }
    Diagnostic unresolved =
        Diagnostic.warning(
            "unresolved-results",
            null,
            "For %s of %s results, too few samples differed from zero. Give more --paths."
                .formatted(open, run.results().size()));
    return first(run, CAUSES).orElse(unresolved);
  }

  private static Optional<Diagnostic> first(Sensitivities run, List<String> codes) {
    return codes.stream()
        .flatMap(code -> run.diagnostics().stream().filter(it -> it.code().equals(code)))
        .findFirst();
  }

  private static Outcome.Figures figures(Sensitivities run) {
    return new Outcome.Figures(
        run.settings().modelName(),
        Collections.max(run.settings().question().times()),
        run.results().size(),
        estimates(run),
        run.paths(),
        Math.round(run.seconds() * 1000) / 1000.0,
        run.settings().moleculesPerUnit(),
        run.settings().seed(),
        run.settings().kernel(),
        run.diagnostics().stream()
            .filter(diagnostic -> diagnostic.severity() != Diagnostic.Severity.NOTICE)
            .map(Diagnostic::code)
            .distinct()
            .collect(Collectors.joining(" ")),
        Tables.headline(run),
        Conclusion.of(run).basis());
  }

  private static long estimates(Sensitivities run) {
    return count(run, Status.OK) + count(run, Status.UNCONVERGED);
  }

  private static long count(Sensitivities run, Status status) {
    return run.results().stream().filter(result -> result.status() == status).count();
  }
}
