package org.sbmlsens.internal.folder;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Keeps runs on one folder apart, by locks on the bytes of one empty file. The system drops them
 * when a process dies, so none is ever stale. Byte 0 is the turn to write; the shards divide the
 * rest, so that they run side by side while a whole run excludes every other.
 */
final class Locks implements Closeable {
  private static final long SHARED_BYTES = 1L << 30;

  /** Work on the folder. */
  interface Writing {
    void run() throws IOException;
  }

  private final FileChannel channel;

  Locks(Path file) throws IOException {
    channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  /** Takes a shard until this is closed, or returns false if another run has it. */
  boolean claim(Shard shard) throws IOException {
    long size = SHARED_BYTES / shard.count();
    try {
      return channel.tryLock(1 + (shard.index() - 1) * size, size, false) != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  /** Waits until no other thread or process is writing, and then does the work. */
  synchronized void inTurn(Writing work) throws IOException {
    FileLock turn = channel.lock(0, 1, false);
    try (turn) {
      work.run();
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
