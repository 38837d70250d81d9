package org.sbmlsens.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sbmlsens.diagnostic.RefusalException;

/**
 * How the characters of an XML file are stored. Encoding what was decoded gives the same bytes.
 *
 * @param charset the character set
 * @param mark the byte-order mark that the file starts with, or no bytes
 */
record Encoding(Charset charset, byte[] mark) {
  private static final String MARK = "\uFEFF";
  private static final int DECLARATION_BYTES = 1024;
  private static final Pattern DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]*?\\sencoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");

  /** A text, and the encoding that gives its bytes back. */
  record Decoded(String text, Encoding encoding) {}

  /**
   * Decodes a file. Editors re-encode a file without touching its declaration, so the bytes count
   * for more than the declaration does; Latin-1, in which any bytes are text, is the last resort.
   */
  static Decoded decode(byte[] bytes) {
    byte[] utf8Mark = markOf(UTF_8, bytes);
    if (utf8Mark.length > 0) {
      return firstThatFits(bytes, utf8Mark, UTF_8, ISO_8859_1);
    }
    if (bytes.length >= 4 && (bytes[0] <= 0 || bytes[1] == 0)) {
      // UTF-32 comes first, because its little-endian forms start like those of UTF-16.
      Charset[] wide = {
        Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE
      };
      for (Charset charset : wide) {
        byte[] mark = markOf(charset, bytes);
        if (mark.length > 0 || startsLikeXml(charset, bytes)) {
          return firstThatFits(bytes, mark, charset);
        }
      }
    }
    return firstThatFits(bytes, utf8Mark, declared(bytes), UTF_8, ISO_8859_1);
  }

  /** Encodes a text. A character that the character set lacks becomes a character reference. */
  byte[] encode(String text) {
    boolean unicode = charset.name().startsWith("UTF-");
    byte[] body = (unicode ? text : withReferences(text)).getBytes(charset);
    if (mark.length == 0) {
      return body;
    }
    byte[] bytes = Arrays.copyOf(mark, mark.length + body.length);
    System.arraycopy(body, 0, bytes, mark.length, body.length);
    return bytes;
  }

  private String withReferences(String text) {
    CharsetEncoder encoder = charset.newEncoder();
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int character = text.codePointAt(i);
      i += Character.charCount(character);
      if (character < 128 || encoder.canEncode(Character.toString(character))) {
        out.appendCodePoint(character);
      } else {
        out.append("&#").append(character).append(';');
      }
    }
    return out.toString();
  }

  private static Decoded firstThatFits(byte[] bytes, byte[] mark, Charset... charsets) {
    for (Charset charset : charsets) {
      String text = new String(bytes, mark.length, bytes.length - mark.length, charset);
      byte[] again = text.getBytes(charset);
      if (Arrays.equals(again, 0, again.length, bytes, mark.length, bytes.length)) {
        return new Decoded(text, new Encoding(charset, mark));
      }
    }
    throw new RefusalException(
        "bad-encoding",
        null,
        "The file starts as "
            + charsets[0]
            + " text, but is damaged or truncated in the middle of a character. Save it again.");
  }

  private static Charset declared(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), ISO_8859_1);
    Matcher declaration = DECLARATION.matcher(head);
    if (!declaration.lookingAt()) {
      return UTF_8;
    }
    try {
      Charset charset = Charset.forName(declaration.group(1));
      // The declaration was just read as ASCII, so a character set that disagrees is not the one.
      return charset.canEncode() && Arrays.equals("<".getBytes(charset), new byte[] {'<'})
          ? charset
          : UTF_8;
    } catch (IllegalArgumentException unknown) {
      return UTF_8;
    }
  }

  private static byte[] markOf(Charset charset, byte[] bytes) {
    byte[] mark = MARK.getBytes(charset);
    return startsWith(bytes, mark) ? mark : new byte[0];
  }

  private static boolean startsLikeXml(Charset charset, byte[] bytes) {
    return "< \t\r\n"
        .chars()
        .anyMatch(first -> startsWith(bytes, Character.toString(first).getBytes(charset)));
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }
}
