package org.sbmlsens.internal.cli;

import org.sbmlsens.internal.format.CsvFormat;
import org.sbmlsens.internal.format.JsonFormat;
import org.sbmlsens.internal.format.TableFormat;
import org.sbmlsens.internal.page.Pages;
import org.sbmlsens.study.Sensitivities;

/** A command that prints sensitivities, whether fresh or stored. */
abstract class SensitivityCommand extends ResultCommand<Sensitivities> {
  SensitivityCommand(Session session) {
    super(session);
  }

  @Override
  String text(Sensitivities results) {
    return switch (format) {
      case TABLE -> TableFormat.of(results, all ? Integer.MAX_VALUE : TableFormat.READABLE_ROWS);
      case CSV -> CsvFormat.of(results);
      case JSON -> JsonFormat.of(results);
    };
  }

  @Override
  String page(Sensitivities results) {
    return Pages.of(results);
  }
}
