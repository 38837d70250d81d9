package org.sbmlsens.internal.worker;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.sbmlsens.internal.folder.Answer;
import org.sbmlsens.internal.folder.Outcome;

/**
 * Runs each model in a process that has no other at the time. A thread could not be stopped in
 * somebody else's parser, nor kept from using up the heap. Processes are used again, for the sake
 * of their compiled code, until a model fails in one.
 */
public final class WorkerPool implements AutoCloseable {
  private static final double GRACE_SECONDS = 30;

  private final Jvm jvm;
  private final double graceSeconds;
  private final Set<WorkerProcess> all = new HashSet<>();
  private final Deque<WorkerProcess> idle = new ArrayDeque<>();
  private boolean isClosed;

  public WorkerPool(Jvm jvm) {
    this(jvm, GRACE_SECONDS);
  }

  WorkerPool(Jvm jvm, double graceSeconds) {
    this.jvm = jvm;
    this.graceSeconds = graceSeconds;
  }

  /** Runs a model, from any thread. Throws only if no process can be started. */
  public Answer run(Assignment assignment) throws IOException {
    WorkerProcess worker = take();
    boolean isSound = false;
    try {
      Answer answer = worker.run(assignment);
      isSound = answer.outcome().status() != Outcome.Status.FAILED;
      return answer;
    } finally {
      giveBack(worker, isSound);
    }
  }

  /** Kills every process, so that models that are still running fail. */
  @Override
  public synchronized void close() {
    isClosed = true;
    all.forEach(WorkerProcess::kill);
    all.forEach(WorkerProcess::end);
  }

  private synchronized WorkerProcess take() throws IOException {
    if (isClosed) {
      throw new IOException("The batch has stopped.");
    }
    while (!idle.isEmpty()) {
      WorkerProcess worker = idle.pop();
      if (worker.isUsable()) {
        return worker;
      }
      giveBack(worker, false);
    }
    WorkerProcess worker = new WorkerProcess(jvm, graceSeconds);
    all.add(worker);
    return worker;
  }

  private synchronized void giveBack(WorkerProcess worker, boolean isSound) {
    if (isSound) {
      idle.push(worker);
    } else {
      worker.end();
      all.remove(worker);
    }
  }
}
