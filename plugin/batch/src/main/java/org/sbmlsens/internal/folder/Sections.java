package org.sbmlsens.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;

/** A properties file, in which keys with a common prefix form a section. */
final class Sections {
  private final Properties properties = new Properties();

  /** Reads a file; one that is missing or damaged is empty. */
  static Sections read(Path file) throws IOException {
    Sections sections = new Sections();
    try (Reader in = Files.newBufferedReader(file, UTF_8)) {
      sections.properties.load(in);
      return sections;
    } catch (NoSuchFileException | CharacterCodingException | IllegalArgumentException e) {
      return new Sections();
    }
  }

  Sections put(String key, Object value) {
    properties.setProperty(key, value.toString());
    return this;
  }

  /** Returns a value, or the empty string. */
  String get(String key) {
    return properties.getProperty(key, "");
  }

  /** Returns the keys that start with a prefix, without it, and their values. */
  SortedMap<String, String> section(String prefix) {
    SortedMap<String, String> section = new TreeMap<>();
    for (String key : properties.stringPropertyNames()) {
      if (key.startsWith(prefix)) {
        section.put(key.substring(prefix.length()), get(key));
      }
    }
    return section;
  }

  byte[] bytes() throws IOException {
    StringWriter text = new StringWriter();
    properties.store(text, null);
    return text.toString().getBytes(UTF_8);
  }
}
