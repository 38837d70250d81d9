package org.sbmlsens.diagnostic;

import org.jspecify.annotations.Nullable;

/** The model or the question cannot be answered. The message says why, and what to change. */
public final class RefusalException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Diagnostic diagnostic;

  /** Creates a refusal with a stable code, about the element with the given id if there is one. */
  public RefusalException(String code, @Nullable String element, String message) {
    super(message);
    diagnostic = new Diagnostic(Diagnostic.Severity.ERROR, code, element, message);
  }

  /** Returns the code, the element and the message. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }

  @Override
  public String getMessage() {
    return diagnostic.message();
  }
}
