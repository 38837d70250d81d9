package org.sbmlsens.internal.worker;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;

/**
 * What a batch and its worker say over their pipes. The worker begins with {@link #READY}. To each
 * assignment it then replies {@link #LOADED}, if it gets that far, and an answer.
 */
final class Wire {
  /** A byte that no text has, since a JVM may print on standard output before its program runs. */
  static final int READY = 0;

  static final String LOADED = "loaded";

  private Wire() {}

  static void send(OutputStream pipe, Serializable message) throws IOException {
    // A stream for each message, as one that lasts would hold on to all that it has carried.
    ObjectOutputStream out = new ObjectOutputStream(pipe);
    out.writeObject(message);
    out.flush();
  }

  static Object receive(InputStream pipe) throws IOException {
    try {
      return new ObjectInputStream(pipe).readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }
}
