package org.sbmlsens.internal.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.sbmlsens.diagnostic.RefusalException;

/**
 * A model's file as it was saved: its bytes, and the text that they stand for. Refusals do not name
 * the file; the caller puts its name in front.
 */
public final class SbmlFile {
  private final String name;
  private final byte[] bytes;
  private final Neighbours neighbours;
  private final Encoding.Decoded content;

  private SbmlFile(String name, byte[] bytes, Neighbours neighbours) {
    if (bytes.length > Limits.FILE_BYTES) {
      throw Limits.fileTooLarge();
    }
    this.name = name;
    this.bytes = bytes;
    this.neighbours = neighbours;
    content = Encoding.decode(isGzip(bytes) ? gunzip(bytes) : bytes);
    if (content.text().isBlank()) {
      throw new RefusalException("empty-file", null, "The file is empty. Save the model again.");
    }
  }

  /** Reads a file, whose neighbours are the files in and under its folder. */
  public static SbmlFile read(Path path) {
    if (Files.isDirectory(path)) {
      throw new RefusalException(
          "file-is-folder",
          null,
          "This is a folder, not a file. Name one SBML file in it, or use batch for all of them.");
    }
    try (InputStream in = Files.newInputStream(path)) {
      if (Files.size(path) > Limits.FILE_BYTES) {
        throw Limits.fileTooLarge();
      }
      return new SbmlFile(
          String.valueOf(path.getFileName()),
          Limits.readAll(in),
          Neighbours.inFolder(path.toAbsolutePath().resolveSibling("")));
    } catch (NoSuchFileException e) {
      throw new RefusalException("file-not-found", null, "There is no such file. Check the path.");
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Takes bytes from elsewhere, such as an archive. The caller must not change them afterwards. */
  public static SbmlFile of(String name, byte[] bytes, Neighbours neighbours) {
    return new SbmlFile(name, bytes, neighbours);
  }

  /** Returns the name that results give to the model; for a file on disk, without its folder. */
  public String name() {
    return name;
  }

  /** Returns a copy of the bytes as they were stored. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** Returns the SHA-256 of the stored bytes, in lower-case hexadecimal. */
  public String sha256() {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every Java has SHA-256", e);
    }
  }

  /**
   * Returns the text, without gzip and the byte-order mark, and with its line ends as they were.
   */
  public String text() {
    return content.text();
  }

  /**
   * Encodes a text as this file is encoded, byte-order mark included, but without gzip. A character
   * that the encoding lacks becomes an XML character reference.
   */
  public byte[] encode(String editedText) {
    return content.encoding().encode(editedText);
  }

  /** Returns whether the stored bytes are compressed with gzip, whatever the file is called. */
  public boolean isGzipped() {
    return isGzip(bytes);
  }

  /** Returns the files that the model may refer to. */
  public Neighbours neighbours() {
    return neighbours;
  }

  static RefusalException unreadable(IOException e) {
    String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
    return new RefusalException(
        "file-unreadable",
        null,
        "The file cannot be read ("
            + (e instanceof AccessDeniedException ? "permission denied" : reason)
            + "). Check the path and its permissions.");
  }

  private static boolean isGzip(byte[] bytes) {
    return bytes.length >= 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
  }

  private static byte[] gunzip(byte[] bytes) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16)) {
      return Limits.readAll(in);
    } catch (IOException e) {
      throw new RefusalException(
          "bad-gzip",
          null,
          "The file is compressed with gzip, but is damaged or truncated. Copy it again.");
    }
  }
}
