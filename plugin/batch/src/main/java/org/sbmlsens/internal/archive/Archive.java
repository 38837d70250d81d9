package org.sbmlsens.internal.archive;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.file.Neighbours;

/** A COMBINE archive, or any zip. Entries are read into memory, and never unpacked to disk. */
final class Archive {
  static final int MAX_ENTRIES = 10_000;
  static final long MAX_UNPACKED_BYTES = 256L << 20;

  private final Path path;
  private final Map<String, ZipEntry> files = new LinkedHashMap<>();

  Archive(Path path) {
    this.path = path;
    try (ZipFile zip = open(path)) {
      if (zip.size() > MAX_ENTRIES) {
        throw tooLarge("has more than " + MAX_ENTRIES + " entries");
      }
      long room = MAX_UNPACKED_BYTES;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getSize() < 0 || entry.getSize() > room) {
          throw tooLarge("unpacks to more than " + (MAX_UNPACKED_BYTES >> 20) + " MiB");
        }
        room -= entry.getSize();
        String name = resolve("", entry.getName()).orElseThrow(() -> escapes(entry));
        if (!entry.isDirectory() && files.put(name, entry) != null) {
          // Tools that add to an archive leave the old manifest in it; the last one counts.
          requireManifest(name);
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(e);
    }
  }

  /** Opens a zip whose names are in UTF-8, or else in the code page that old tools use. */
  static ZipFile open(Path path) throws IOException {
    try {
      return new ZipFile(path.toFile());
    } catch (ZipException e) {
      return new ZipFile(path.toFile(), Charset.forName("IBM437"));
    }
  }

  /** Returns where a path leads from an entry's folder, or nothing if it leaves the archive. */
  static Optional<String> resolve(String fromEntry, String relative) {
    String path = relative.replace('\\', '/');
    if (path.startsWith("/") || path.matches("(?s)[A-Za-z]:/.*")) {
      return Optional.empty();
    }
    List<String> parts = new ArrayList<>();
    String folder = fromEntry.substring(0, fromEntry.lastIndexOf('/') + 1);
    for (String part : (folder + path).split("/", -1)) {
      if (part.equals("..")) {
        if (parts.isEmpty()) {
          return Optional.empty();
        }
        parts.remove(parts.size() - 1);
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return Optional.of(String.join("/", parts));
  }

  /** Returns the files of one kind, in the archive's order. */
  List<String> find(Content kind) {
    try (ZipFile zip = open(path)) {
      List<String> found = new ArrayList<>();
      for (Map.Entry<String, ZipEntry> file : files.entrySet()) {
        try (InputStream in = zip.getInputStream(file.getValue())) {
          if (Content.of(in) == kind) {
            found.add(file.getKey());
          }
        }
      }
      return found;
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  /** Returns the files with a name's ending, without the resource forks that macOS adds. */
  List<String> endingIn(String ending) {
    return files.keySet().stream()
        .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(ending))
        .filter(name -> !("/" + name).contains("/._"))
        .toList();
  }

  Optional<byte[]> read(String name) {
    ZipEntry entry = files.get(name);
    if (entry == null) {
      return Optional.empty();
    }
    try (ZipFile zip = open(path)) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      copy(zip, entry, bytes);
      return Optional.of(bytes.toByteArray());
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  /** Returns the files in and under an entry's folder. */
  Neighbours neighboursOf(String name) {
    return relative -> resolve(name, relative).flatMap(this::read);
  }

  /** Returns the bytes of this archive with other contents for one file. */
  byte[] replacing(String name, byte[] contents) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile zip = open(path);
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, ZipEntry> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getValue().getName());
        entry.setTime(file.getValue().getTime());
        out.putNextEntry(entry);
        if (file.getKey().equals(name)) {
          out.write(contents);
        } else {
          copy(zip, file.getValue(), out);
        }
      }
    } catch (IOException e) {
      throw damaged(e);
    }
    return bytes.toByteArray();
  }

  /** Holds an entry to its stated size, on which the limit was checked, and to its checksum. */
  private static void copy(ZipFile zip, ZipEntry entry, OutputStream out) throws IOException {
    CRC32 checksum = new CRC32();
    long size = 0;
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        size += count;
        if (size > entry.getSize()) {
          throw new ZipException(entry.getName() + " is larger than the archive says");
        }
        checksum.update(buffer, 0, count);
        out.write(buffer, 0, count);
      }
    }
    if (checksum.getValue() != entry.getCrc()) {
      throw new ZipException(entry.getName() + " has a wrong checksum");
    }
  }

  private static void requireManifest(String name) throws ZipException {
    if (!name.equals(Experiment.MANIFEST)) {
      throw new ZipException("two entries are called " + name);
    }
  }

  private static RefusalException escapes(ZipEntry entry) {
    return new RefusalException(
        "archive-unsafe-entry",
        entry.getName(),
        "The entry " + entry.getName() + " points outside the archive. Pack it again without it.");
  }

  private static RefusalException tooLarge(String how) {
    return new RefusalException(
        "archive-too-large",
        null,
        "The archive " + how + ", which is the limit. Take the model out and give it by itself.");
  }

  private static RefusalException damaged(Exception cause) {
    String reason = Objects.requireNonNullElse(cause.getMessage(), "it ends too soon");
    return new RefusalException(
        "bad-archive", null, "The archive cannot be read (" + reason + "). Copy or pack it again.");
  }
}
