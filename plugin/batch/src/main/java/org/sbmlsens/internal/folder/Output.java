package org.sbmlsens.internal.folder;

import java.util.Locale;

/** The files that a model may have in a batch's folder. */
public enum Output {
  /** Its lines of sensitivities.csv. */
  ROWS,
  /** The input with the results in it. */
  MODEL,
  PAGE;

  /** Returns the path below the folder, for an input's name. */
  String path(String name) {
    return switch (this) {
      case ROWS -> Folder.STATE + "/rows/" + Digests.of(name) + ".csv";
      case MODEL -> Folder.MODELS + "/" + name;
      case PAGE -> Folder.PAGES + "/" + name + ".html";
    };
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
