package org.sbmlsens.internal.batch;

import java.io.IOException;
import org.sbmlsens.internal.folder.Answer;
import org.sbmlsens.internal.worker.Assignment;

/** Where a batch's models run: on this machine, or on a cluster. */
public interface Runner extends AutoCloseable {
  /** Returns how many models to hand over at a time. */
  int lanes();

  /** Runs a model, from any thread. Throws only for a fault that would strike every model. */
  Answer run(Assignment assignment) throws IOException;

  /** Ends the calls that are still running, whose answers then mean nothing. */
  @Override
  void close();
}
