package org.sbmlsens.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.folder.Answer;
import org.sbmlsens.internal.folder.Outcome;

/** A worker as the batch sees it: whatever befalls it on a model becomes that model's answer. */
final class WorkerProcess {
  private static final double START_SECONDS = 120;
  private static final double LOADING_GRACE_SECONDS = 2;
  private static final int LONGEST_REMARK = 300;

  private final Process process;
  private final Thread listener = new Thread(this::listen, "sbmlsens-worker-log");
  private final double graceSeconds;
  private volatile String lastRemark = "";
  private volatile boolean isOutOfMemory;
  private volatile boolean isOverdue;
  private boolean isReady;

  /**
   * Starts a worker.
   *
   * @param graceSeconds how long after its budget a model may take to stop and make its files
   */
  WorkerProcess(Jvm jvm, double graceSeconds) throws IOException {
    this.graceSeconds = graceSeconds;
    process = jvm.builder().start();
    listener.setDaemon(true);
    listener.start();
  }

  /** Runs a model. Throws only if the worker cannot start, which is no fault of the model. */
  Answer run(Assignment assignment) throws IOException {
    awaitReady();
    boolean isLoaded = false;
    CompletableFuture<Boolean> loading = killAfter(assignment.budget() + LOADING_GRACE_SECONDS);
    CompletableFuture<Boolean> running = killAfter(1.1 * assignment.budget() + graceSeconds);
    try {
      Wire.send(process.getOutputStream(), assignment);
      Object reply = Wire.receive(process.getInputStream());
      if (Wire.LOADED.equals(reply)) {
        isLoaded = true;
        loading.complete(false);
        reply = Wire.receive(process.getInputStream());
      }
      return (Answer) reply;
    } catch (IOException e) {
      return Answer.of(postMortem(assignment, isLoaded));
    } finally {
      loading.complete(false);
      running.complete(false);
    }
  }

  boolean isUsable() {
    return process.isAlive() && !isOverdue;
  }

  void kill() {
    // Process.destroy would close the pipes, with the worker's last words still in them.
    process.toHandle().destroyForcibly();
  }

  /** Kills the worker if it is alive, and waits until it has gone. */
  void end() {
    kill();
    process.onExit().join();
  }

  private void awaitReady() throws IOException {
    CompletableFuture<Boolean> starting = killAfter(START_SECONDS);
    try {
      while (!isReady) {
        int next = process.getInputStream().read();
        if (next < 0) {
          throw new EOFException("A process for the models did not start: " + lastWords());
        }
        isReady = next == Wire.READY;
      }
    } finally {
      starting.complete(false);
    }
  }

  /** Sets an alarm, which completing it with false turns off. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for the kill.
  private CompletableFuture<Boolean> killAfter(double seconds) {
    CompletableFuture<Boolean> alarm = new CompletableFuture<>();
    alarm
        .completeOnTimeout(true, (long) Math.min(seconds * 1000, 1e12), TimeUnit.MILLISECONDS)
        .thenAccept(
            rang -> {
              if (rang) {
                isOverdue = true;
                kill();
              }
            });
    return alarm;
  }

  private Outcome postMortem(Assignment assignment, boolean wasLoaded) {
    String lastWords = lastWords();
    if (isOverdue && !wasLoaded) {
      return Outcome.refused(
          assignment.name(),
          new RefusalException(
              "loading-over-budget",
              null,
              "It was still loading when its budget had run out. Give it a larger --budget."));
    }
    Diagnostic why;
    if (isOverdue) {
      why =
          Diagnostic.warning(
              "hung", null, "It did not stop with its budget, and was killed. Please report it.");
    } else if (isOutOfMemory) {
      why =
          Diagnostic.warning(
              "out-of-memory",
              null,
              "It ran out of memory. Give more, as with SBMLSENS_OPTS=-Xmx8g, or ask for fewer"
                  + " parameters, observables or times.");
    } else {
      why =
          Diagnostic.warning(
              "crashed", null, "Its process ended (" + lastWords + "). Run the batch again.");
    }
    return Outcome.failed(assignment.name(), why);
  }

  private String lastWords() {
    try {
      process.waitFor(2, TimeUnit.SECONDS);
      listener.join(1000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    end();
    return "exit code " + process.exitValue() + (lastRemark.isEmpty() ? "" : ", " + lastRemark);
  }

  /** Drains standard error, and keeps the last line that is not part of a trace or a dump. */
  private void listen() {
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(process.getErrorStream(), UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        isOutOfMemory |= line.contains("OutOfMemoryError");
        if (!line.isBlank() && !line.startsWith("\t") && !lastRemark.contains("fatal error")) {
          lastRemark = line.substring(0, Math.min(line.length(), LONGEST_REMARK));
        }
      }
    } catch (IOException e) {
      lastRemark = String.valueOf(e.getMessage());
    }
  }
}
