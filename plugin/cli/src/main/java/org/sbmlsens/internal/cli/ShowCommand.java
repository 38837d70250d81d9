package org.sbmlsens.internal.cli;

import org.sbmlsens.internal.annotation.AnnotationReader;
import org.sbmlsens.internal.file.SbmlFile;
import org.sbmlsens.study.Sensitivities;
import picocli.CommandLine.Command;

@Command(
    name = "show",
    customSynopsis = "sbmlsens show MODEL [FLAGS]",
    description = "Print the results that run --annotate stored in a model.")
final class ShowCommand extends SensitivityCommand {
  ShowCommand(Session session) {
    super(session);
  }

  @Override
  public Integer call() {
    checkReport(model);
    SbmlFile file = read().model();
    Sensitivities results = naming(() -> AnnotationReader.read(file));
    return deliver(results, results.diagnostics(), ExitCode.DONE);
  }
}
