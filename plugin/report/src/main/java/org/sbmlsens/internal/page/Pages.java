package org.sbmlsens.internal.page;

import org.sbmlsens.study.Comparison;
import org.sbmlsens.study.Sensitivities;
import org.sbmlsens.study.Simulation;

/** Results as one HTML page that needs no other file and no network. Write it as UTF-8. */
public final class Pages {
  private Pages() {}

  /** Returns the page of a run. */
  public static String of(Sensitivities run) {
    return new SensitivityPage(run).html();
  }

  /** Returns the page of a simulation. */
  public static String of(Simulation simulation) {
    return SimulationPage.html(simulation);
  }

  /** Returns the page of a comparison. */
  public static String of(Comparison comparison) {
    return ComparisonPage.html(comparison);
  }
}
