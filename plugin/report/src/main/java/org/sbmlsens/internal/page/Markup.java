package org.sbmlsens.internal.page;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Builds HTML or SVG. Text and attribute values are always escaped, so that they stay text. */
final class Markup {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Opens an element. Attributes are names and values in turn; a null value leaves one out. */
  Markup open(String tag, @Nullable String... attributes) {
    startTag(tag, attributes).append('>');
    open.push(tag);
    return this;
  }

  Markup close() {
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  Markup element(String tag, String text, @Nullable String... attributes) {
    return open(tag, attributes).text(text).close();
  }

  /** Adds an SVG shape, or one of HTML's elements that have no end tag. */
  Markup empty(String tag, @Nullable String... attributes) {
    startTag(tag, attributes).append("/>");
    return this;
  }

  Markup text(String text) {
    text.codePoints().forEach(this::escape);
    return this;
  }

  /** Adds markup that this package made, never text from a model. */
  Markup trusted(String markup) {
    out.append(markup);
    return this;
  }

  Markup line() {
    return trusted("\n");
  }

  /** Returns what was built since the last call, and forgets it. */
  String take() {
    String built = out.toString();
    out.setLength(0);
    return built;
  }

  private StringBuilder startTag(String tag, @Nullable String[] attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      String value = attributes[i + 1];
      if (value != null) {
        out.append(' ').append(attributes[i]).append("=\"");
        text(value).out.append('"');
      }
    }
    return out;
  }

  private void escape(int c) {
    switch (c) {
      case '&' -> out.append("&amp;");
      case '<' -> out.append("&lt;");
      case '>' -> out.append("&gt;");
      case '"' -> out.append("&quot;");
      case '\n', '\t' -> out.append((char) c);
      default -> out.appendCodePoint(isPrintable(c) ? c : 0xFFFD);
    }
  }

  /** XML cannot hold the others, or they would turn the text around them backwards. */
  private static boolean isPrintable(int c) {
    boolean isOverride = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    return !Character.isISOControl(c)
        && !isOverride
        && Character.getType(c) != Character.SURROGATE
        && c != 0xFFFE
        && c != 0xFFFF;
  }
}
