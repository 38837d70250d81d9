package org.sbmlsens.study;

import java.util.List;
import org.sbmlsens.diagnostic.Diagnostic;

/**
 * The answer to a question about sensitivities.
 *
 * @param settings what repeats the run
 * @param paths all samples, those of pilots included
 * @param events all firings; one that a pair shares counts once
 * @param seconds how long it took
 * @param diagnostics the choices that were made and the faults that were found
 * @param results by observable, then parameter, each in the question's order, then by time
 */
public record Sensitivities(
    Settings settings,
    long paths,
    long events,
    double seconds,
    List<Diagnostic> diagnostics,
    List<Sensitivity> results) {
  /** Copies the lists. */
  public Sensitivities {
    diagnostics = List.copyOf(diagnostics);
    results = List.copyOf(results);
  }
}
