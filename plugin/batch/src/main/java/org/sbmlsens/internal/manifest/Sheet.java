package org.sbmlsens.internal.manifest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.diagnostic.RefusalException;

/**
 * A table as a spreadsheet saves it, in any encoding, with any separator, below any title.
 *
 * @param columns the header, with each name spelled as its flag is
 * @param rows the rows below it that are not empty
 */
record Sheet(char separator, List<String> columns, List<Row> rows) {
  static final String FILE = "file";

  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "filename", FILE,
          "file-name", FILE,
          "times", "time",
          "parameters", "parameter",
          "observable", "observe",
          "observables", "observe");

  /** Trimmed cells, and the line of the file on which they start. */
  record Row(long line, List<String> cells) {}

  static Sheet parse(byte[] bytes, Consumer<Diagnostic> warnings) {
    List<String> lines = decode(bytes, warnings).replace("\uFEFF", "").lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      for (char separator : SEPARATORS) {
        List<String> header = header(lines.get(i), separator);
        // A column of files alone would set nothing, so a line with just that word is a title.
        if (header.contains(FILE) && header.stream().filter(name -> !name.isEmpty()).count() > 1) {
          String body = String.join("\n", lines.subList(i + 1, lines.size()));
          return new Sheet(separator, header, rows(body, separator, i + 1));
        }
      }
    }
    throw refusal("No row is a header with the columns file and time, or file and another flag.");
  }

  static RefusalException refusal(String message) {
    return new RefusalException("bad-manifest", null, message);
  }

  private static List<String> header(String line, char separator) {
    try (CSVParser parser = CSVParser.parse(line, dialect(separator))) {
      return parser.stream().flatMap(CSVRecord::stream).map(Sheet::columnName).toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  private static String columnName(String cell) {
    String name =
        trim(Normalizer.normalize(cell, Normalizer.Form.NFKC))
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^(--|#\\s*)", "")
            .replaceAll("[\\s_]+", "-");
    return SYNONYMS.getOrDefault(name, name);
  }

  private static List<Row> rows(String body, char separator, int linesAbove) {
    List<Row> rows = new ArrayList<>();
    long line = linesAbove + 1L;
    try (CSVParser parser = CSVParser.parse(body, dialect(separator))) {
      for (CSVRecord record : parser) {
        List<String> cells = record.stream().map(Sheet::trim).toList();
        if (!cells.stream().allMatch(String::isEmpty)) {
          rows.add(new Row(line, cells));
        }
        line = linesAbove + parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw refusal("The quotes of the row on line " + line + " do not match. Correct them.");
    }
    return rows;
  }

  private static CSVFormat dialect(char separator) {
    return CSVFormat.EXCEL
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .setLenientEof(false)
        .get();
  }

  private static String trim(String cell) {
    // The last is the end-of-file mark of DOS.
    return cell.replaceAll("^[\\s\\h\\u200B]+|[\\s\\h\\u200B\\x1A]+$", "");
  }

  private static String decode(byte[] bytes, Consumer<Diagnostic> warnings) {
    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    if (raw.startsWith("PK\3\4") || raw.startsWith("\u00D0\u00CF")) {
      throw refusal("This is a workbook. Save the sheet as CSV.");
    }
    if (raw.startsWith("\u00FF\u00FE\0\0") || raw.startsWith("\0\0\u00FE\u00FF")) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    if (raw.startsWith("\u00FF\u00FE") || raw.startsWith("\u00FE\u00FF")) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    int zero = raw.indexOf('\0');
    if (zero >= 0 && zero < 16) {
      return new String(
          bytes, zero % 2 == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      warnings.accept(
          Diagnostic.warning(
              "manifest-encoding",
              null,
              "The manifest is not Unicode, and was read as Windows-1252."
                  + " If its accents come out wrong, save it as CSV UTF-8."));
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
