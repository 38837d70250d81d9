package org.sbmlsens.internal.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.function.Executable;
import org.sbmlsens.diagnostic.RefusalException;

/** Writes the text of small files, in which {@code {k * X}} stands for its MathML. */
public final class Sbml {
  private static final Pattern FORMULA = Pattern.compile("\\{([^}]*)}");

  private Sbml() {}

  /** Returns a Level 3 file with this content, which may use the prefix comp. */
  public static String document(String content) {
    return """
        <sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2"
          xmlns:comp="http://www.sbml.org/sbml/level3/version1/comp/version1" comp:required="true">
        """
        + withMath(content)
        + "</sbml>";
  }

  /** Writes out the formulas of a text. */
  public static String withMath(String text) {
    return FORMULA.matcher(text).replaceAll(m -> Matcher.quoteReplacement(math(m.group(1))));
  }

  /** Asserts that something is refused with a code, and that the message has these words. */
  public static void assertRefused(String code, String words, Executable reading) {
    RefusalException refusal = assertThrows(RefusalException.class, reading);
    assertEquals(code, refusal.diagnostic().code(), refusal.getMessage());
    assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
  }

  /** Asserts the same of reading a text. */
  public static void assertRefused(String code, String words, String text) {
    assertRefused(code, words, () -> Imported.from(text));
  }

  private static String math(String formula) {
    return Sketch.math(formula).toMathML().replaceFirst("<\\?xml[^>]*>", "");
  }
}
