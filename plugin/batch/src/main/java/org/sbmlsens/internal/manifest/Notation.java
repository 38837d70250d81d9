package org.sbmlsens.internal.manifest;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * How a sheet writes numbers. A comma may mark decimals, thousands or a list of times, so the whole
 * sheet is asked; what is still ambiguous is an error.
 *
 * @param hasDecimalCommas whether a comma between digits is a decimal mark
 */
record Notation(boolean hasDecimalCommas) {
  private static final Set<String> WHOLE = Set.of("paths", "seed", "intervals", "threads");
  private static final Set<String> REAL =
      Set.of("time", "step", "precision", "budget", "molecules-per-unit", "set");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}(\\1\\d{3})*");
  private static final Pattern ONE_COMMA = Pattern.compile("[+-]?\\d+,\\d+([eE][+-]?\\d+)?\\h?%?");
  private static final Pattern GROUP_SPACE =
      Pattern.compile("(?<=\\d)[\\h'\u2019](?=\\d{3}(?!\\d))");

  static Notation of(Sheet sheet) {
    boolean commas = false;
    boolean points = false;
    for (Sheet.Row row : sheet.rows()) {
      for (int i = 0; i < Math.min(row.cells().size(), sheet.columns().size()); i++) {
        String flag = sheet.columns().get(i);
        for (String item : REAL.contains(flag) ? items(row.cells().get(i)) : List.<String>of()) {
          String number = item.substring(item.lastIndexOf('=') + 1).strip();
          if (!THOUSANDS.matcher(number).matches()) {
            points |= number.contains(".") && !number.matches("\\d{1,3}(\\.\\d{3})+,\\d+");
            commas |= !flag.equals("time") && ONE_COMMA.matcher(number).matches();
          }
        }
      }
    }
    // Spreadsheets separate by semicolons where the comma is taken by the decimals.
    return new Notation(commas || (sheet.separator() == ';' && !points));
  }

  /** Returns the values in a cell that holds several. */
  static List<String> items(String cell) {
    return Arrays.stream(cell.split("[;\n]", -1))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** Returns whether a cell of times is read as two, though it could be one number. */
  boolean splitsInTwo(String times) {
    return !hasDecimalCommas
        && (ONE_COMMA.matcher(times).matches() || times.matches("\\d{1,3},\\d{3}\\.\\d+"));
  }

  /**
   * Returns a value as the command line takes it.
   *
   * @throws IllegalArgumentException if it can be read in two ways
   */
  String plain(String flag, String value) {
    if (!WHOLE.contains(flag) && !REAL.contains(flag)) {
      return value;
    }
    int start = flag.equals("set") ? value.lastIndexOf('=') + 1 : 0;
    String number = value.substring(start).strip().replace('\u2212', '-');
    if (!(flag.equals("time") && number.contains(" "))) {
      number = GROUP_SPACE.matcher(number).replaceAll("");
    }
    return value.substring(0, start) + withPoint(flag, number.replaceFirst("\\h%$", "%"));
  }

  private String withPoint(String flag, String number) {
    boolean isGrouped = THOUSANDS.matcher(number).matches();
    if (isGrouped && number.contains(hasDecimalCommas ? "." : ",") && WHOLE.contains(flag)) {
      return number.replaceAll("[.,]", "");
    }
    if (hasDecimalCommas && ONE_COMMA.matcher(number).matches()) {
      return number.replace(',', '.');
    }
    boolean isAmbiguous =
        hasDecimalCommas
            ? number.contains(".") && (isGrouped || number.contains(","))
            : isGrouped && number.contains(",") && !flag.equals("time");
    if (isAmbiguous || (flag.equals("time") && !isPlainList(number))) {
      throw new IllegalArgumentException(
          "The %s %s can be read in two ways. Write it without a thousands mark%s."
              .formatted(
                  flag,
                  number,
                  flag.equals("time") ? ", with a decimal point, and with ; between times" : ""));
    }
    return number;
  }

  /** Nobody lists times downwards or with leading zeros: "2,1" and "1,000" mean something else. */
  private static boolean isPlainList(String times) {
    String[] parts = times.split(",", -1);
    for (int i = 1; i < parts.length; i++) {
      if (parts[i].matches("0\\d.*")
          || (parts.length == 2
              && times.matches("\\d+,\\d+")
              && Double.parseDouble(parts[0]) >= Double.parseDouble(parts[1]))) {
        return false;
      }
    }
    return true;
  }
}
