package org.sbmlsens.internal.file;

import java.io.IOException;
import java.io.InputStream;
import org.sbmlsens.diagnostic.RefusalException;

/** How large a model may be. Every limit is far above real models; docs/files.md lists them. */
public final class Limits {
  /**
   * The bytes of one file, as stored and again after gzip is undone. Decoding takes up to seven
   * times as much for a moment.
   */
  public static final int FILE_BYTES = 64 << 20;

  /**
   * The elements of a flat model outside its formulas. JSBML takes over a kilobyte for each, and
   * the largest model must fit in a heap of 1 GB.
   */
  static final int COMPONENTS = 400_000;

  private Limits() {}

  /** Reads a stream to its end, or refuses as soon as it passes {@link #FILE_BYTES}. */
  public static byte[] readAll(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(FILE_BYTES);
    if (bytes.length == FILE_BYTES && in.read() >= 0) {
      throw fileTooLarge();
    }
    return bytes;
  }

  static RefusalException tooManyComponents() {
    return new RefusalException(
        "model-too-large",
        null,
        "The model has more than the limit of "
            + COMPONENTS
            + " elements outside its formulas. Analyse a smaller part of it.");
  }

  static RefusalException fileTooLarge() {
    return new RefusalException(
        "file-too-large",
        null,
        "The file holds more than the limit of "
            + (FILE_BYTES >> 20)
            + " MiB. Check that it is a model, and remove large notes and annotations.");
  }
}
