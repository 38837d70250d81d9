package org.sbmlsens.spi;

/** The random numbers of one path, as any number of independent streams. */
public interface Noise {
  /** Returns a stream from its beginning: the same index gives the same numbers again. */
  Stream stream(int index);

  /** A sequence of independent random numbers. */
  interface Stream {
    /** Returns a number from the uniform distribution on [0, 1). */
    double uniform();

    /** Returns a positive number from the exponential distribution with mean one. */
    double exponential();
  }
}
