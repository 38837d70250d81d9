package org.sbmlsens.internal.folder;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Every {@code count}th input of a batch, in the order of their names.
 *
 * @param index from 1 to {@code count}
 */
public record Shard(int index, int count) {
  public static final Shard ALL = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,7})/(\\d{1,7})");

  /** Reads I/N. Schedulers count from 0 or from 1, so 0/N is another name for N/N. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (parts.matches()) {
      int index = Integer.parseInt(parts.group(1));
      int count = Integer.parseInt(parts.group(2));
      if (count >= 1 && index <= count) {
        return new Shard(index == 0 ? count : index, count);
      }
    }
    throw new IllegalArgumentException(
        "--shard " + text + ": expected I/N with I from 1 to N, such as 3/8.");
  }

  /** Returns whether it has the input at a position, counted from zero. */
  public boolean has(int position) {
    return position % count == index - 1;
  }
}
