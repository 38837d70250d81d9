package org.sbmlsens.internal.archive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.diagnostic.Diagnostic;
import org.sbmlsens.diagnostic.RefusalException;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/**
 * What an archive asks for: the first time course of its SED-ML, else its master model as it is.
 *
 * @param entry the model's name in the archive
 * @param time how long the time course runs, if there is one
 * @param values what the SED-ML changes, by id
 * @param diagnostics everything in the archive that the experiment leaves out
 */
record Experiment(
    String entry, @Nullable Double time, Map<String, Double> values, List<Diagnostic> diagnostics) {
  static final String MANIFEST = "manifest.xml";

  private record Choice(SedMl document, SedMl.Task task, String model) {}

  static Experiment in(Archive archive) {
    List<String> masters = masters(archive);
    List<String> models = mastersFirst(archive.find(Content.SBML), masters);
    if (models.isEmpty()) {
      throw new RefusalException(
          "archive-without-model",
          null,
          "No file in the archive is SBML: the model is missing, empty or in another format."
              + " Export it as SBML.");
    }
    List<Diagnostic> diagnostics = new ArrayList<>();
    List<SedMl> documents = documents(archive, masters, diagnostics);
    Optional<Choice> choice = choose(documents, models);
    String model = choice.map(Choice::model).orElse(models.get(0));
    if (models.size() > 1) {
      List<String> others = models.stream().filter(other -> !other.equals(model)).toList();
      diagnostics.add(
          Diagnostic.notice(
              "archive-other-models",
              model,
              "The results are for %s. To run the archive's other SBML (%s), unpack it."
                  .formatted(model, String.join(", ", others))));
    }
    documents.forEach(document -> reportRest(document, choice.orElse(null), diagnostics));
    if (choice.isEmpty()) {
      return new Experiment(model, null, Map.of(), diagnostics);
    }
    SedMl.Task task = choice.get().task();
    Map<String, Double> values =
        Changes.values(task.changes(), archive.read(model).orElseThrow(), diagnostics);
    return new Experiment(model, duration(choice.get(), diagnostics), values, diagnostics);
  }

  private static List<SedMl> documents(
      Archive archive, List<String> masters, List<Diagnostic> diagnostics) {
    List<String> entries = archive.find(Content.SED_ML);
    for (String entry : archive.endingIn(".sedml")) {
      if (!entries.contains(entry)) {
        diagnostics.add(unusable(entry, "is empty, damaged or not SED-ML"));
      }
    }
    List<SedMl> documents = new ArrayList<>();
    for (String entry : mastersFirst(entries, masters)) {
      try {
        documents.add(new SedMl(entry, Xml.parse(archive.read(entry).orElseThrow())));
      } catch (SAXException e) {
        diagnostics.add(unusable(entry, "cannot be read (" + e.getMessage() + ")"));
      }
    }
    return documents;
  }

  private static Optional<Choice> choose(List<SedMl> documents, List<String> models) {
    List<Choice> choices = new ArrayList<>();
    for (SedMl document : documents) {
      for (SedMl.Task task : document.tasks()) {
        document.entriesOf(task).stream()
            .filter(models::contains)
            .findFirst()
            .ifPresent(model -> choices.add(new Choice(document, task, model)));
      }
    }
    return choices.stream().filter(choice -> choice.task().isTimeCourse()).findFirst();
  }

  private static void reportRest(
      SedMl document, @Nullable Choice choice, List<Diagnostic> diagnostics) {
    List<String> tasks = new ArrayList<>(document.taskIds());
    List<Element> changes = new ArrayList<>(document.changes());
    if (choice == null) {
      diagnostics.add(unusable(document.entry(), "has no time course of a model in the archive"));
    } else {
      if (choice.document().equals(document)) {
        tasks.remove(choice.task().id());
        changes.removeAll(choice.task().changes());
      }
      if (!tasks.isEmpty()) {
        diagnostics.add(
            Diagnostic.notice(
                "sedml-other-tasks",
                document.entry(),
                "The results are for the task %s. These tasks of %s were not run: %s."
                    .formatted(choice.task().id(), document.entry(), String.join(", ", tasks))));
      }
    }
    for (Element change : changes) {
      diagnostics.add(Changes.skipped(change, "it belongs to a task that was not run"));
    }
  }

  private static @Nullable Double duration(Choice choice, List<Diagnostic> diagnostics) {
    double start = number(choice.task().simulation(), "initialTime", 0);
    double duration = number(choice.task().simulation(), "outputEndTime", Double.NaN) - start;
    if (!(duration >= 0 && Double.isFinite(duration))) {
      diagnostics.add(unusable(choice.document().entry(), "gives no valid end time"));
      return null;
    }
    if (start != 0) {
      diagnostics.add(
          Diagnostic.warning(
              "sedml-initial-time",
              choice.task().id(),
              "The SED-ML starts at time %s, but paths start at 0, so its end is taken as %s."
                      .formatted(start, duration)
                  + " Formulas that use the time are shifted by the difference."));
    }
    return duration;
  }

  private static double number(Element element, String attribute, double absent) {
    try {
      return element.hasAttribute(attribute)
          ? Double.parseDouble(element.getAttribute(attribute))
          : absent;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static List<String> masters(Archive archive) {
    try {
      return Xml.children(Xml.parse(archive.read(MANIFEST).orElse(new byte[0]))).stream()
          .filter(content -> List.of("true", "1").contains(content.getAttribute("master")))
          .map(content -> content.getAttribute("location").replaceFirst("^/", ""))
          .flatMap(location -> Archive.resolve("", location).stream())
          .toList();
    } catch (SAXException e) {
      // The manifest only ranks the files, and the choice among several is always reported.
      return List.of();
    }
  }

  private static List<String> mastersFirst(List<String> entries, List<String> masters) {
    return entries.stream().sorted(Comparator.comparing(name -> !masters.contains(name))).toList();
  }

  private static Diagnostic unusable(String entry, String why) {
    return Diagnostic.warning(
        "sedml-unusable",
        entry,
        entry + " " + why + ", so the time is not taken from it. Check what it was meant to run.");
  }
}
