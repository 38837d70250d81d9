package org.sbmlsens.internal.importer;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.JSBML;
import org.sbml.jsbml.MathContainer;
import org.sbml.jsbml.SBase;
import org.sbml.jsbml.text.parser.ParseException;
import org.sbml.jsbml.xml.XMLNode;
import org.sbmlsens.diagnostic.RefusalException;

/** Finds the math of an element, also where JSBML gave up on the text of a Level 1 formula. */
final class WrittenMath {
  private static final Pattern BARE_POINT = Pattern.compile("(?<![\\w.])(\\d+)\\.(?!\\d)");
  private static final Pattern SIGNED_EXPONENT =
      Pattern.compile("\\^ ?([-+] ?(?:[\\d.]+(?:[eE][-+]?\\d+)?|\\w*) ?)");

  private WrittenMath() {}

  /**
   * Returns the math, or null where Level 3 Version 2 lets it be left out, to no effect.
   *
   * @param place where it stands, for a message: "the trigger of event E1"
   */
  static @Nullable ASTNode of(@Nullable MathContainer container, String element, String place) {
    ASTNode math = container == null ? null : find(container, element, place);
    if (math == null && container != null && isRequired(container)) {
      throw new RefusalException(
          "no-math", element, "There is no formula in " + place + ". Give it one.");
    }
    return math;
  }

  /** Whether the Level and Version of an element demand its math. */
  static boolean isRequired(SBase element) {
    return element.getLevelAndVersion().compareTo(3, 2) < 0;
  }

  /** Returns the math, or null if there is none. */
  static @Nullable ASTNode find(MathContainer container, String element, String place) {
    if (container.isSetMath()) {
      return container.getMath();
    }
    if (!container.isSetUserObjects()
        || !(container.getUserObject(JSBML.UNKNOWN_XML) instanceof XMLNode unread)
        || !unread.hasAttr("formula")) {
      return null;
    }
    String text = unread.getAttrValue("formula");
    try {
      return ASTNode.parseFormula(respell(text));
    } catch (ParseException e) {
      throw new RefusalException(
          "bad-math", element, "The formula in " + place + " cannot be read: " + text);
    }
  }

  /** Writes 1. as 1.0 and h^-1 as h^(-1), which mean the same and which JSBML accepts. */
  private static String respell(String text) {
    String spaced = text.strip().replaceAll("\\s+", " ");
    StringBuilder result = new StringBuilder(BARE_POINT.matcher(spaced).replaceAll("$1.0"));
    Matcher exponent = SIGNED_EXPONENT.matcher(result);
    for (int from = 0; exponent.find(from); ) {
      from = exponent.start(1);
      result.insert(pastBrackets(result, exponent.end()), ')').insert(from, '(');
    }
    return result.toString();
  }

  /** Returns the end of the brackets that open at a position, if any do. */
  private static int pastBrackets(CharSequence text, int start) {
    int end = start;
    for (int depth = 0; end < text.length() && (depth > 0 || text.charAt(end) == '('); end++) {
      depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
    }
    return end;
  }
}
