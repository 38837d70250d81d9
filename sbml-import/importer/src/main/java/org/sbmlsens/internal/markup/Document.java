package org.sbmlsens.internal.markup;

import java.util.Set;
import org.sbmlsens.diagnostic.RefusalException;

/**
 * A checked SBML document of Level 2 or 3, which may still have submodels.
 *
 * @param root its {@code sbml} element
 * @param level its Level
 * @param version its Version within the Level
 * @param foreignIds the ids and metaids in packages that were left out, to which comp may point
 */
public record Document(Element root, int level, int version, Set<String> foreignIds) {
  /** The most elements that a model may have, formulas included, notes and annotations not. */
  public static final int MAX_ELEMENTS = 1_000_000;

  /** The deepest that elements, or the brackets of a Level 1 formula, may nest. */
  public static final int MAX_DEPTH = 1_000;

  private static final int[] LAST_VERSIONS = {0, 2, 5, 2};

  /** Checks a tree as it was read, and puts it in the form that JSBML reads faithfully. */
  public static Document of(Element root, String namespace, Set<String> foreignIds) {
    int level = whole(root, "level");
    int version = whole(root, "version");
    // iBioSim has written level="2" on Level 3 files. The later Level loses nothing.
    if (digitAfter("/level", namespace) > level) {
      level = digitAfter("/level", namespace);
      version = digitAfter("/version", namespace);
    }
    if (version == 0) {
      version = Math.max(1, digitAfter("/version", namespace));
    }
    if (level < 1 || level >= LAST_VERSIONS.length || version > LAST_VERSIONS[level]) {
      throw new RefusalException(
          "unsupported-level",
          null,
          (level == 0
                  ? "The <sbml> element names no Level."
                  : "SBML Level " + level + " Version " + version + " is not supported.")
              + " Export the model as Level 1, Level 2, or Level 3 Version 1 or 2.");
    }
    if (level == 1) {
      LevelOne.upgrade(root);
      level = 2;
      version = 1;
    }
    Grammar.check(root, level);
    return new Document(root, level, version, foreignIds);
  }

  /** Returns the main model. */
  public Element model() {
    Element model = root.child("model");
    if (model == null) {
      throw new RefusalException(
          "no-model", null, "The SBML document has no <model>. Export the model again.");
    }
    return model;
  }

  /** Returns the refusal for a model past {@link #MAX_ELEMENTS}. */
  public static RefusalException tooLarge() {
    return new RefusalException(
        "model-too-large",
        null,
        "The model has more than the limit of "
            + MAX_ELEMENTS
            + " elements, counting the parts of formulas and each copy of a submodel."
            + " Analyse a smaller part of it.");
  }

  /** Returns the refusal for an element that is, or holds a formula, past {@link #MAX_DEPTH}. */
  public static RefusalException tooDeep(Element element) {
    return new RefusalException(
        "nested-too-deep",
        element.label(),
        "At "
            + element
            + ", the model is nested deeper than the limit of "
            + MAX_DEPTH
            + " levels. Split the formula with assignment rules.");
  }

  private static int whole(Element root, String attribute) {
    String text = root.get(attribute, "").strip();
    return text.matches("[0-9]{1,6}") ? Integer.parseInt(text) : 0;
  }

  private static int digitAfter(String word, String namespace) {
    int end = namespace.indexOf(word) + word.length();
    return end < word.length() || end == namespace.length()
        ? 0
        : Math.max(0, Character.digit(namespace.charAt(end), 10));
  }
}
