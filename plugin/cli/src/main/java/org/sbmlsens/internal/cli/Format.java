package org.sbmlsens.internal.cli;

import picocli.CommandLine.TypeConversionException;

/** The forms in which results are printed. */
enum Format {
  TABLE,
  CSV,
  JSON;

  static Format named(String name) {
    for (Format format : values()) {
      if (format.name().equalsIgnoreCase(name)) {
        return format;
      }
    }
    throw new TypeConversionException("expected table, csv or json, not " + name + ".");
  }
}
