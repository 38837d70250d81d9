package org.sbmlsens.diagnostic;

import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A choice that was made for the user, or a fault that was found.
 *
 * @param severity how much it matters
 * @param code a stable name for its kind, explained in docs/diagnostics.md
 * @param element the id of the model's element that it is about, if there is one
 * @param message one or two sentences for a person
 */
public record Diagnostic(Severity severity, String code, @Nullable String element, String message)
    implements Serializable {

  /** How much a diagnostic matters. */
  public enum Severity {
    /** A choice that is very likely what the modeller meant. */
    NOTICE,
    /** Something that may change how the results should be read. */
    WARNING,
    /** The reason for a refusal. */
    ERROR;

    /** Returns the name that output files use. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns a notice. */
  public static Diagnostic notice(String code, @Nullable String element, String message) {
    return new Diagnostic(Severity.NOTICE, code, element, message);
  }

  /** Returns a warning. */
  public static Diagnostic warning(String code, @Nullable String element, String message) {
    return new Diagnostic(Severity.WARNING, code, element, message);
  }
}
