package org.sbmlsens.internal.archive;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.internal.file.SbmlFile;
import org.sbmlsens.study.Question;

/** A model in the wrapping in which it came: by itself, in gzip, or in a COMBINE archive. */
public final class ModelSource {
  private final SbmlFile model;
  private final RecordedNeighbours neighbours;
  private final @Nullable Archive archive;
  private final Experiment experiment;

  private ModelSource(SbmlFile model, @Nullable Archive archive, Experiment experiment) {
    neighbours = new RecordedNeighbours(model.neighbours());
    this.model = SbmlFile.of(model.name(), model.bytes(), neighbours);
    this.archive = archive;
    this.experiment = experiment;
  }

  /** Reads a file, whatever it is called. A refusal does not name the file. */
  public static ModelSource read(Path path) {
    if (Content.of(path) != Content.ZIP) {
      SbmlFile model = SbmlFile.read(path);
      return new ModelSource(model, null, new Experiment(model.name(), null, Map.of(), List.of()));
    }
    Archive archive = new Archive(path);
    Experiment experiment = Experiment.in(archive);
    SbmlFile model =
        SbmlFile.of(
            String.valueOf(path.getFileName()),
            archive.read(experiment.entry()).orElseThrow(),
            archive.neighboursOf(experiment.entry()));
    return new ModelSource(model, archive, experiment);
  }

  /** Returns the SBML. That of an archive goes by the archive's name. */
  public SbmlFile model() {
    return model;
  }

  /** Returns the files that loading the model has asked for, by path; a missing one is empty. */
  public Map<String, byte[]> submodels() {
    return neighbours.opened();
  }

  public boolean isArchive() {
    return archive != null;
  }

  /** Returns the end of the time course in an archive's SED-ML. */
  public Optional<Double> time() {
    return Optional.ofNullable(experiment.time());
  }

  /** Adds the SED-ML's values to a question, and its time if it has none. Its own values win. */
  public Question complete(Question question) {
    Question completed = question;
    for (Map.Entry<String, Double> value : experiment.values().entrySet()) {
      if (!question.values().containsKey(value.getKey())) {
        completed = completed.withValue(value.getKey(), value.getValue());
      }
    }
    return question.times().isEmpty()
        ? time().map(completed::withTimes).orElse(completed)
        : completed;
  }

  /** Returns what was done with an archive's contents, and what was left out, for a question. */
  public List<Diagnostic> diagnostics(Question question) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    experiment
        .values()
        .forEach(
            (id, value) -> {
              Double used = question.values().getOrDefault(id, value);
              String overruled = value.equals(used) ? "" : ", but --set " + used + " wins";
              diagnostics.add(
                  Diagnostic.notice(
                      "sedml-change",
                      id,
                      "The SED-ML sets " + id + " to " + value + overruled + "."));
            });
    diagnostics.addAll(experiment.diagnostics());
    return diagnostics;
  }

  /** Returns an edited model in the wrapping of the original, with an archive's other files. */
  public byte[] wrap(byte[] editedModel) {
    byte[] stored = model.isGzipped() ? gzip(editedModel) : editedModel;
    return archive == null ? stored : archive.replacing(experiment.entry(), stored);
  }

  /**
   * Returns an edited model for a file of the given name: gzipped if the name says so, and in its
   * archive unless the name is that of a plain model.
   */
  public byte[] wrapAs(String name, byte[] editedModel) {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    if (lowerCase.endsWith(".gz")) {
      return gzip(editedModel);
    }
    boolean isPlain = archive == null || lowerCase.endsWith(".xml") || lowerCase.endsWith(".sbml");
    return isPlain ? editedModel : wrap(editedModel);
  }

  private static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }
}
