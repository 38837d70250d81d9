package org.sbmlsens.internal.markup;

import java.util.Set;
import org.sbmlsens.diagnostic.RefusalException;

/** Tells SBML's namespaces apart, and refuses the packages whose mathematics we do not have. */
public final class Packages {
  public static final String MATHML = "http://www.w3.org/1998/Math/MathML";

  private static final String SBML = "http://www.sbml.org/sbml/level";
  private static final Set<String> WITHOUT_DYNAMICS =
      Set.of("layout", "render", "groups", "fbc", "req");
  private static final Set<String> WITH_DYNAMICS =
      Set.of("arrays", "dyn", "multi", "qual", "spatial");
  private static final Set<String> PROSE =
      Set.of("notes", "annotation", "annotations", "annotation-xml", "message");

  private Packages() {}

  /** Returns whether an element holds text for people, or data for other tools. */
  static boolean isProse(String elementName) {
    return PROSE.contains(elementName);
  }

  /** Returns {@code core}, the short name of a Level 3 package, or else the namespace itself. */
  public static String nameOf(String namespace) {
    if (namespace.isEmpty() || namespace.equals(MATHML)) {
      return "core";
    }
    if (!namespace.startsWith(SBML)) {
      return namespace;
    }
    // What follows is "2", "2/version4", "3/version1/core" or "3/version1/comp/version1".
    String[] parts = namespace.substring(SBML.length()).split("/", -1);
    return parts.length < 3 || parts[2].isEmpty() ? "core" : parts[2];
  }

  /** Refuses a package that the document says it needs, unless we can do it justice. */
  public static void checkRequired(String name, String required) {
    boolean harmless =
        name.equals("core") || name.equals("comp") || WITHOUT_DYNAMICS.contains(name);
    if (!harmless && !Set.of("false", "0").contains(required.strip())) {
      throw unsupported(name);
    }
  }

  /** Refuses a package whose elements change what the model does, whatever the document says. */
  public static void checkUsed(String name) {
    if (WITH_DYNAMICS.contains(name)) {
      throw unsupported(name);
    }
  }

  private static RefusalException unsupported(String name) {
    return new RefusalException(
        "unsupported-package",
        name,
        "The model requires the SBML package '"
            + Element.brief(name)
            + "', which is not supported. Export it as core SBML; if it does not use the package,"
            + " remove the package's 'required' attribute from <sbml>.");
  }
}
