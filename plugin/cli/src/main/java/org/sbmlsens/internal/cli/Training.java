package org.sbmlsens.internal.cli;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs each kind of short job once, so that the start-up script can note which classes they load
 * and put those in an archive that the JVM maps at once.
 */
final class Training {
  private Training() {}

  /** Takes the folder of the test models, and a folder to write in. */
  static void run(String models, String scratch) {
    String gene = Path.of(models, "gene-expression.xml").toString();
    String annotated = Path.of(scratch, "annotated.xml").toString();
    String page = Path.of(scratch, "page.html").toString();
    String brief = "--time=1 --paths=256 ";
    execute("run", "--time=1 --precision=30% --observe=2*M --budget=5", gene, "--report", page);
    execute("run", brief + "--method=cfd --step=5% --format=json", gene, "--annotate", annotated);
    execute("run", "--time=30 --precision=30% --observe=P --method=cfd-joint", gene);
    execute(
        "run",
        brief + "--method=cfd-guided --kernel=leaping",
        Path.of(models, "toggle-switch.xml").toString());
    execute("run", "--time=10 --precision=30%", Path.of(models, "timed-dose.xml").toString());
    execute("run", "--time=10 --precision=30%", Path.of(models, "pulse.xml").toString());
    execute("run", brief + "--method=crp --format=csv", gene);
    execute("run", brief + "--method=girsanov --kernel=vector", gene);
    execute("show", "--all", annotated);
    execute("simulate", brief, Path.of(models, "delayed-event.xml").toString());
    execute("simulate", brief, Path.of(models, "growing-compartment.xml").toString());
    execute("inspect", "--all", Path.of(models, "reversible-law.xml").toString());
    execute("run", brief, Path.of(models, "toggle-switch.xml").toString());
    execute("run", "--help");
  }

  private static void execute(String command, String flags, String... more) {
    List<String> arguments = new ArrayList<>(List.of((command + " " + flags).split(" ", 0)));
    arguments.addAll(List.of(more));
    OutputStream nowhere = OutputStream.nullOutputStream();
    Commands.execute(
        new Session(nowhere, System.err, false, Plugins.NONE), arguments.toArray(new String[0]));
  }
}
