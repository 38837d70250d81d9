package org.sbmlsens.internal.code;

/** What a generated class implements. */
interface Passes {
  /** Runs one of the class's passes on the first {@code lanes} lanes. */
  void run(int pass, double[] rows, long[] bits, double[] constants, int lanes);
}
