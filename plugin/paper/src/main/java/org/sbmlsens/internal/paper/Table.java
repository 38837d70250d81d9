package org.sbmlsens.internal.paper;

import java.util.Collections;
import java.util.Locale;

/** A table in Markdown, with every column but the first set to the right. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  Table(String... headings) {
    add(headings);
    text.append("| --- |")
        .append(String.join("", Collections.nCopies(headings.length - 1, " ---: |")));
    text.append('\n');
  }

  void add(String... cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String decimal(double number, int places) {
    return String.format(Locale.ROOT, "%,." + places + "f", number);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
