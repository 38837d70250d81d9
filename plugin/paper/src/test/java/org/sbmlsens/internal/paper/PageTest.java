package org.sbmlsens.internal.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PageTest {
  @Test
  void replacesOnePartAndKeepsTheProse() {
    Table table = new Table("Method", "Paths");
    table.add("cfd", Table.count(4580));
    Page page = new Page("Before\n<!-- a -->\nold\n<!-- end of a -->\nAfter\n");

    assertEquals(
        """
        Before
        <!-- a -->

        | Method | Paths |
        | --- | ---: |
        | cfd | 4,580 |

        <!-- end of a -->
        After
        """,
        page.with("a", "other").with("a", table).text());
    assertThrows(IllegalArgumentException.class, () -> page.with("b", table));
  }

  @Test
  void theRealPageHasEveryPart() throws IOException {
    Page page = new Page(Files.readString(Path.of("../../docs/paper.md")));
    for (String part : List.of("table 1", "table 2", "table 3", "variances")) {
      assertTrue(page.with(part, "replaced").text().contains("replaced"));
    }
  }
}
