package org.sbmlsens.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.importer.ImportOptions;
import org.sbmlsens.internal.importer.Imported;
import org.sbmlsens.internal.importer.SbmlImporter;
import org.sbmlsens.internal.network.Network;

/** A damaged model gives a network or a refusal of one line, and never any other exception. */
class DamagedCopiesTest {
  private static final int COPIES = 100;
  private static final Pattern VALUE = Pattern.compile("(?<==\")[^\"]*|(?<=<c[in]>)[^<]*");
  private static final Pattern ATTRIBUTE = Pattern.compile(" [\\w:]+=\"[^\"]*\"");
  private static final Pattern ELEMENT =
      Pattern.compile("<[\\w:]+[^<>]*/>|(?=(<([\\w:]+)[ >].*?</\\2>))", Pattern.DOTALL);
  private static final List<String> ODD_VALUES =
      List.of(
          "", "0", "-1", "0.5", "1e308", "1e-320", "NaN", "INF", "true", "false", "time", "a b");

  @ParameterizedTest(name = "{index}")
  @MethodSource("org.sbmlsens.internal.importer.Samples#withTestModels")
  void loadOrAreRefused(String original) {
    Random random = new Random(original.hashCode());
    int loaded = 0;
    for (int i = 0; i < COPIES; i++) {
      String text = damage(original, random);
      if (random.nextInt(3) == 0) {
        text = damage(text, random);
      }
      try {
        SbmlFile file = SbmlFile.of("m.xml", text.getBytes(ISO_8859_1), Neighbours.NONE);
        Network network = SbmlImporter.toNetwork(SbmlParser.parse(file), ImportOptions.DEFAULTS);
        assertTrue(network.moleculesPerUnit() > 0 && Double.isFinite(network.moleculesPerUnit()));
        // This fails if a formula names what the network does not have.
        new Imported(network).propensities();
        loaded++;
      } catch (RefusalException refusal) {
        assertEquals(1, refusal.getMessage().lines().count(), refusal.getMessage());
      } catch (RuntimeException fault) {
        throw new AssertionError(text, fault);
      }
    }
    assertTrue(0 < loaded && loaded < COPIES, loaded + " loaded");
  }

  /** Most damage leaves the XML well formed, so that it reaches the later stages. */
  private static String damage(String text, Random random) {
    int at = random.nextInt(text.length() + 1);
    String oddValue = ODD_VALUES.get(random.nextInt(ODD_VALUES.size()));
    int kind = random.nextInt(10);
    Span span = Span.any(kind < 3 ? ATTRIBUTE : kind < 7 ? VALUE : ELEMENT, text, random);
    return switch (kind) {
      case 0 -> text.substring(0, at);
      case 1 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at);
      case 2, 7 -> span.replacedBy("");
      case 3, 4 -> span.replacedBy(oddValue);
      case 5, 6 -> span.replacedBy(Span.any(VALUE, text, random).content());
      case 8 -> span.replacedBy(span.content().repeat(2));
      default -> span.replacedBy(Span.any(ELEMENT, text, random).content());
    };
  }

  private record Span(String text, int start, int end) {
    /** Picks a match; where it only looked ahead, its first group. */
    static Span any(Pattern pattern, String text, Random random) {
      List<MatchResult> matches = pattern.matcher(text).results().toList();
      if (matches.isEmpty()) {
        return new Span(text, 0, 0);
      }
      MatchResult match = matches.get(random.nextInt(matches.size()));
      int group = match.groupCount() > 0 && match.start(1) >= 0 ? 1 : 0;
      return new Span(text, match.start(group), match.end(group));
    }

    String content() {
      return text.substring(start, end);
    }

    String replacedBy(String other) {
      return text.substring(0, start) + other + text.substring(end);
    }
  }
}
