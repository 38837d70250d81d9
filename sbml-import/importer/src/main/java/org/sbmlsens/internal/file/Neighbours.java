package org.sbmlsens.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The files that a model may refer to: those in or under its own folder, on disk or in an archive.
 */
@FunctionalInterface
public interface Neighbours {
  /** The neighbours of a model that came without a folder. */
  Neighbours NONE = path -> Optional.empty();

  /**
   * Returns the bytes of a file, or nothing if there is no such file in or under the folder.
   *
   * @param path relative to the model's folder, with {@code /} between its parts, none of which is
   *     {@code .} or {@code ..}
   */
  Optional<byte[]> open(String path) throws IOException;

  /** Returns the files in or under a folder. A symbolic link that leads out of it is not one. */
  static Neighbours inFolder(Path folder) {
    return path -> {
      Path file;
      try {
        file = folder.resolve(path);
      } catch (InvalidPathException e) {
        return Optional.empty();
      }
      if (!Files.isRegularFile(file) || !file.toRealPath().startsWith(folder.toRealPath())) {
        return Optional.empty();
      }
      try (InputStream in = Files.newInputStream(file)) {
        return Optional.of(Limits.readAll(in));
      }
    };
  }
}
