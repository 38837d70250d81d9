package org.sbmlsens.internal.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.folder.Folder;
import org.sbmlsens.internal.folder.Outcome;
import org.sbmlsens.internal.folder.Receipt;
import org.sbmlsens.internal.folder.Shard;

/** Joins the folders of a batch's shards into the one that a single run would have written. */
public final class Join {
  private Join() {}

  /** Copies what the shards have finished. An input that none has still gets its row. */
  public static Batch.Report run(List<Path> shards, Path out) throws IOException {
    List<Folder> sources = new ArrayList<>();
    for (Path shard : shards) {
      sources.add(Folder.read(shard));
    }
    SortedMap<String, String> inputs = sources.get(0).inputs();
    for (int i = 1; i < sources.size(); i++) {
      if (!sources.get(i).inputs().equals(inputs)) {
        throw new RefusalException(
            "shards-differ",
            null,
            "%s and %s are not shards of one batch. Run all with the same files, flags and seed."
                .formatted(shards.get(0), shards.get(i)));
      }
    }
    long seed = sources.get(0).seed().orElse(0);
    try (Folder folder = Folder.claim(out, Shard.ALL)) {
      folder.begin(seed, inputs);
      for (Map.Entry<String, String> input : inputs.entrySet()) {
        copy(input.getKey(), input.getValue(), sources, folder);
      }
      return new Batch.Report(folder.tabulate(inputs, receipt -> true, name -> true), 0, seed);
    }
  }

  private static void copy(String name, String fingerprint, List<Folder> sources, Folder folder)
      throws IOException {
    for (Folder source : sources) {
      Optional<Receipt> offered = source.receipt(name, fingerprint);
      if (offered.isEmpty()) {
        continue;
      }
      Optional<Receipt> held = folder.receipt(name, fingerprint);
      boolean isFailure = offered.get().outcome().status() == Outcome.Status.FAILED;
      if (!offered.equals(held) && !(isFailure && held.isPresent())) {
        folder.copy(source, offered.get());
      }
    }
  }
}
