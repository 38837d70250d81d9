package org.sbmlsens.internal.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that a failure, or a kill at any moment, leaves the old file or the new one. */
public final class AtomicFiles {
  private static final String DRAFT_PREFIX = ".sbmlsens-";
  private static final String DRAFT_SUFFIX = ".tmp";

  private AtomicFiles() {}

  /**
   * Writes the bytes beside the target, and then moves them into place. The folder must exist. A
   * target that exists keeps its permissions, and a symbolic link stays a link.
   */
  public static void write(Path target, byte[] bytes) throws IOException {
    if (Files.isDirectory(target)) {
      throw new FileSystemException(target.toString(), null, "it is a folder");
    }
    boolean exists = Files.exists(target);
    if (exists && !Files.isRegularFile(target)) {
      // A pipe or a device, such as /dev/stdout, must not be replaced.
      Files.write(target, bytes);
      return;
    }
    Path place = exists ? target.toRealPath() : target;
    String unique = Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), 36);
    Path draft = place.resolveSibling(DRAFT_PREFIX + unique + DRAFT_SUFFIX);
    try {
      writeToDisk(draft, bytes);
      if (exists && Files.getFileAttributeView(place, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(place));
      }
      Files.move(draft, place, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Returns whether this is the unfinished file of a write, such as a killed process leaves. */
  public static boolean isDraft(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.startsWith(DRAFT_PREFIX) && name.endsWith(DRAFT_SUFFIX);
  }

  private static void writeToDisk(Path file, byte[] bytes) throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      ByteBuffer buffer = ByteBuffer.wrap(bytes);
      while (buffer.hasRemaining()) {
        channel.write(buffer);
      }
      // Without this, a power cut can leave the new name on an empty file.
      channel.force(false);
    }
  }
}
