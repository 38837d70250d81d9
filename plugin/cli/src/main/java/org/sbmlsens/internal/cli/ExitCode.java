package org.sbmlsens.internal.cli;

/** How the process ends. Scripts rely on these numbers. */
final class ExitCode {
  static final int DONE = 0;
  static final int REFUSED = 1;
  static final int USAGE = 2;

  /** A batch finished, with files refused. */
  static final int SOME_REFUSED = 3;

  /** There are results, but an output could not be written. */
  static final int NOT_WRITTEN = 4;

  static final int OUT_OF_MEMORY = 5;

  /** A fault of ours, or of a plugin. */
  static final int FAULT = 6;

  /** A second Ctrl-C; the number that shells use for it. */
  static final int INTERRUPTED = 130;

  private ExitCode() {}
}
