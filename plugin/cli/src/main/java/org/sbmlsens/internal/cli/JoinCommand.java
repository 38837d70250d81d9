package org.sbmlsens.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.sbmlsens.internal.batch.Batch;
import org.sbmlsens.internal.batch.Join;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "join",
    customSynopsis = "sbmlsens join DIR... --out DIR",
    description = "Join the folders of a batch's shards.")
@SuppressWarnings("NullAway.Init")
final class JoinCommand extends FolderCommand {
  @Parameters(arity = "1..*", paramLabel = "DIR", description = "The --out of each shard.")
  List<Path> shards;

  JoinCommand(Session session) {
    super(session);
  }

  @Override
  Batch.Report write() throws IOException {
    return Join.run(shards, out);
  }

  @Override
  int unfinished() {
    return ExitCode.SOME_REFUSED;
  }
}
