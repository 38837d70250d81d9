package org.sbmlsens.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;

/** What every page has around its content: the style, the script, and a ban on loading more. */
final class Frame {
  private static final String STYLE = resource("page.css");
  private static final String SCRIPT = resource("page.js");
  private static final String POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-" + hash(SCRIPT) + "'";

  private Frame() {}

  static Markup begin(String title) {
    Markup page = new Markup().trusted("<!DOCTYPE html>\n");
    page.open("html", "lang", "en").open("head").empty("meta", "charset", "utf-8");
    page.empty("meta", "http-equiv", "Content-Security-Policy", "content", POLICY);
    page.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    page.line().element("title", title).line().open("style").trusted(STYLE).close().close();
    return page.line().open("body").open("main").line();
  }

  static String end(Markup page) {
    return page.close().line().open("script").trusted(SCRIPT).close().close().close().line().take();
  }

  /** Opens a table that scrolls sideways on a narrow screen. A heading with a # is of numbers. */
  static void beginTable(Markup page, String kind, String... headings) {
    page.open("div", "class", "scroll").open("table", "class", kind).open("thead").open("tr");
    for (String heading : headings) {
      boolean isNumber = heading.startsWith("#");
      page.element("th", heading.substring(isNumber ? 1 : 0), "class", isNumber ? "n" : null);
    }
    page.close().close().open("tbody").line();
  }

  static void endTable(Markup page) {
    page.close().close().close().line();
  }

  static void number(Markup page, String text) {
    page.element("td", text, "class", "n");
  }

  /** Adds a number that sorts by its value rather than by its rounded text. */
  static void number(Markup page, String text, double value) {
    String key = Double.isFinite(value) ? Double.toString(value) : "";
    page.element("td", text, "class", "n", "data-key", key);
  }

  static void hint(Markup page, String text) {
    page.element("p", text, "class", "hint").line();
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Frame.class.getResourceAsStream(name), name)) {
      // A browser hashes the script after it has made the line ends alike.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String script) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every Java has SHA-256", e);
    }
  }
}
