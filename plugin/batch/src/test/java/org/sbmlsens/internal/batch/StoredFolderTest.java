package org.sbmlsens.internal.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.folder.Digests;
import org.sbmlsens.internal.folder.Outcome;

/** The folder format-1 is never to be written again: it stands for those that users have. */
class StoredFolderTest {
  @TempDir Path out;

  @Test
  void opensAFolderOfFormatOne() throws Exception {
    Batch.Report report = Join.run(List.of(stored()), out);

    assertEquals(3, report.seed());
    for (String file : List.of("summary.csv", "sensitivities.csv", "models/queue.xml")) {
      assertEquals(Files.readString(stored().resolve(file)), Files.readString(out.resolve(file)));
    }
    assertTrue(Files.readString(out.resolve("index.html")).contains("arrival (arrival rate) → M"));
  }

  @Test
  void refusesANewerFormatForReadingAndWriting(@TempDir Path other) throws Exception {
    Join.run(List.of(stored()), out);
    Path header = out.resolve(".sbmlsens/batch.properties");
    Files.writeString(header, Files.readString(header).replace("format=1", "format=2"));

    assertRefused("folder-version", out, other);
    assertRefused("folder-version", stored(), out);
  }

  @Test
  void refusesAFolderThatNoBatchWrote(@TempDir Path other) {
    assertRefused("not-a-batch", other, out);
  }

  @Test
  void aDamagedReceiptCostsOnlyItsOwnModel(@TempDir Path other) throws Exception {
    Join.run(List.of(stored()), out);
    Files.write(receiptOf("queue.xml"), new byte[] {(byte) 0xFF, 0, 0});

    List<String> codes =
        Join.run(List.of(out), other).outcomes().stream().map(Outcome::code).toList();

    assertEquals(List.of("truncated-file", "not-run"), codes);
  }

  private Path receiptOf(String name) {
    return out.resolve(".sbmlsens/receipts/" + Digests.of(name) + ".properties");
  }

  private static void assertRefused(String code, Path from, Path to) {
    RefusalException refusal =
        assertThrows(RefusalException.class, () -> Join.run(List.of(from), to));
    assertEquals(code, refusal.diagnostic().code());
  }

  private static Path stored() throws URISyntaxException {
    return Path.of(StoredFolderTest.class.getResource("format-1").toURI());
  }
}
