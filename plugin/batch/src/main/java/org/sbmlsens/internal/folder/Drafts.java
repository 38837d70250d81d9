package org.sbmlsens.internal.folder;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/**
 * Files that are all written before any is moved into place, so that a full disk replaces none.
 * They wait in a folder of their own, where a kill leaves nothing among the results.
 */
final class Drafts implements Closeable {
  /** Writes one file's contents. */
  interface Contents {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path folder;
  private final List<Path> targets = new ArrayList<>();

  /** Begins in a folder that nobody else is using, and clears what a killed run left there. */
  Drafts(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    clear();
  }

  void add(Path target, byte[] bytes) throws IOException {
    add(target, out -> out.write(bytes));
  }

  void add(Path target, Contents contents) throws IOException {
    Path draft = draft(targets.size());
    try (FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
      contents.writeTo(out);
      out.flush();
      // Without this, a power cut can leave the new name on an empty file.
      channel.force(false);
    }
    targets.add(target);
  }

  /** Moves the files into place, in the order in which they were added. */
  void publish() throws IOException {
    for (int i = 0; i < targets.size(); i++) {
      Files.createDirectories(targets.get(i).getParent());
      Files.move(draft(i), targets.get(i), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    clear();
  }

  private Path draft(int number) {
    return folder.resolve(number + ".tmp");
  }

  private void clear() throws IOException {
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder)) {
      for (Path draft : drafts) {
        Files.delete(draft);
      }
    }
  }
}
