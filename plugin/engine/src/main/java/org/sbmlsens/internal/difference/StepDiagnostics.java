package org.sbmlsens.internal.difference;

import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.question.Parameter;
import org.sbmlsens.internal.question.Text;

/** What the user is told about a finite difference's step. */
final class StepDiagnostics {
  private StepDiagnostics() {}

  static RefusalException outOfRange(Parameter parameter, Stencil stencil) {
    return new RefusalException(
        "step-out-of-range",
        parameter.id(),
        "A step of "
            + Text.of(stencil.step())
            + " is beyond the arithmetic for "
            + parameter.id()
            + ", which is "
            + Text.of(parameter.value())
            + ". Give a --step such as 5%.");
  }

  /** Returns the refusal of a step that the user gave. */
  static RefusalException cannotRun(Parameter parameter, Stencil stencil, Diagnostic refusal) {
    return new RefusalException(
        refusal.code(),
        refusal.element(),
        cause(parameter, stencil) + ", so change --step. " + refusal.message());
  }

  static Diagnostic cannotMove(Parameter parameter, Stencil stencil, Diagnostic refusal) {
    return Diagnostic.warning(
        "parameter-cannot-move",
        parameter.id(),
        cause(parameter, stencil)
            + ", nor with any other step that was tried. "
            + refusal.message());
  }

  static Diagnostic cannotMoveTogether(Diagnostic refusal) {
    return Diagnostic.warning(
        "parameter-cannot-move",
        null,
        "With all parameters moved at once the model cannot run, so use --method cfd-guided. "
            + refusal.message());
  }

  static Diagnostic changed(Parameter parameter, Stencil stencil, Diagnostic refusal) {
    return Diagnostic.notice(
        "step-changed",
        parameter.id(),
        cause(parameter, stencil) + ", so another step is taken. " + refusal.message());
  }

  static Diagnostic oneSided(Parameter parameter, Stencil stencil) {
    return Diagnostic.notice(
        "one-sided-difference",
        parameter.id(),
        parameter.id()
            + " is near the end of its range, so the difference is taken "
            + (stencil.side() == Stencil.Side.ABOVE ? "above" : "below")
            + " its value.");
  }

  static Diagnostic noDerivative(Parameter parameter, Stencil finest) {
    return Diagnostic.warning(
        "no-derivative",
        parameter.id(),
        "The difference quotient for "
            + parameter.id()
            + " still changes with the step at "
            + Text.of(finest.step())
            + ". The response may jump here and have no derivative;"
            + " --step gives the quotient over a range of your choice.");
  }

  private static String cause(Parameter parameter, Stencil stencil) {
    return "With "
        + parameter.id()
        + " at "
        + Text.of(stencil.lower())
        + " or "
        + Text.of(stencil.upper())
        + " the model cannot run";
  }
}
