package org.sbmlsens.internal.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import org.sbmlsens.internal.format.Digits;
import org.sbmlsens.study.Monitor;

/** Draws a bar on a terminal, and turns the first Ctrl-C into a request to stop. */
final class Progress implements Monitor, AutoCloseable {
  private static final int BAR_WIDTH = 24;
  private static final double QUIET_SECONDS = 0.5;

  private final long startedNanos = System.nanoTime();
  private final AtomicBoolean cancelled = new AtomicBoolean();
  private final PrintWriter err;
  private final boolean isTerminal;
  private final String noun;
  private final InterruptHandler interrupts;
  private boolean isClosed;
  private int drawn;

  Progress(PrintWriter err, boolean isTerminal, String noun) {
    this.err = err;
    this.isTerminal = isTerminal;
    this.noun = noun;
    interrupts = new InterruptHandler(this::interrupt);
  }

  @Override
  public synchronized void progress(double fraction, long count) {
    double seconds = (System.nanoTime() - startedNanos) / 1e9;
    if (isTerminal && !isClosed && !isCancelled() && seconds >= QUIET_SECONDS) {
      draw(bar(fraction, Digits.count(count) + " " + noun, seconds));
    }
  }

  @Override
  public boolean isCancelled() {
    return cancelled.get();
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    if (drawn > 0) {
      draw("");
      err.print('\r');
      err.flush();
    }
    interrupts.close();
  }

  static String bar(double fraction, String count, double seconds) {
    double part = fraction > 0 ? Math.min(1, fraction) : 0;
    int full = (int) (part * BAR_WIDTH);
    return String.format(
        Locale.ROOT,
        "[%s%s] %3d%%  %s  %d s  (Ctrl-C stops)",
        "#".repeat(full),
        "-".repeat(BAR_WIDTH - full),
        (int) (100 * part),
        count,
        (long) seconds);
  }

  private synchronized void interrupt() {
    if (cancelled.getAndSet(true)) {
      err.println();
      System.exit(ExitCode.INTERRUPTED);
    }
    if (isTerminal && !isClosed) {
      // The terminal has echoed ^C after the bar.
      drawn += 2;
      draw("Stopping with what there is. Ctrl-C again quits at once.");
    }
  }

  /** Pads with spaces, since not every terminal knows the code that clears a line. */
  private void draw(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
    err.flush();
    drawn = line.length();
  }
}
