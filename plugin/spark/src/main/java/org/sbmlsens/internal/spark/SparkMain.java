package org.sbmlsens.internal.spark;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Locale;
import org.apache.spark.SparkConf;

/** The command line under spark-submit. */
public final class SparkMain {
  private SparkMain() {}

  /** Runs one command, and exits with its code. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    int code;
    try (Cluster cluster = new Cluster(new SparkConf())) {
      code =
          cluster.execute(
              new FileOutputStream(FileDescriptor.out),
              new FileOutputStream(FileDescriptor.err),
              arguments);
    }
    // Some cluster managers take any call of exit for a failure.
    if (code != 0) {
      System.exit(code);
    }
  }
}
