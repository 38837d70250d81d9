package org.sbmlsens.internal.archive;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/**
 * A SED-ML document: which models an archive's authors simulate, changed how, and for how long.
 *
 * @param entry its name in the archive
 */
record SedMl(String entry, Element root) {

  /**
   * One simulation of one model.
   *
   * @param source the model's file as the document names it
   * @param changes those of the models that this one derives from, and then its own
   */
  record Task(String id, String source, List<Element> changes, Element simulation) {
    boolean isTimeCourse() {
      return Xml.name(simulation).equals("uniformTimeCourse");
    }
  }

  /** Returns the plain tasks whose model and simulation exist. */
  List<Task> tasks() {
    List<Task> tasks = new ArrayList<>();
    for (Element task : Xml.items(root, "listOfTasks")) {
      List<Element> lineage = lineage(task.getAttribute("modelReference"));
      Optional<Element> simulation =
          find("listOfSimulations", task.getAttribute("simulationReference"));
      if (!lineage.isEmpty() && simulation.isPresent()) {
        tasks.add(
            new Task(
                task.getAttribute("id"),
                lineage.get(0).getAttribute("source"),
                lineage.stream().flatMap(model -> changesOf(model).stream()).toList(),
                simulation.get()));
      }
    }
    return tasks;
  }

  /** Returns the ids of all tasks, of any kind. */
  List<String> taskIds() {
    return Xml.items(root, "listOfTasks").stream().map(task -> task.getAttribute("id")).toList();
  }

  /** Returns every change that a model or a repeated task makes. */
  List<Element> changes() {
    return Stream.of("listOfModels", "listOfTasks")
        .flatMap(list -> Xml.items(root, list).stream())
        .flatMap(owner -> changesOf(owner).stream())
        .toList();
  }

  /** Returns the entries that a task's source may mean, the one that the standard means first. */
  List<String> entriesOf(Task task) {
    return Stream.of(task.source(), decoded(task.source()))
        .flatMap(source -> Stream.of(Archive.resolve(entry, source), Archive.resolve("", source)))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Returns a model and those that it derives from, the one that names a file first. */
  private List<Element> lineage(String id) {
    List<Element> lineage = new ArrayList<>();
    Optional<Element> model = find("listOfModels", id);
    while (model.isPresent() && !lineage.contains(model.get())) {
      lineage.add(0, model.get());
      model = find("listOfModels", model.get().getAttribute("source").replaceFirst("^#", ""));
    }
    return lineage;
  }

  private Optional<Element> find(String list, String id) {
    return Xml.items(root, list).stream()
        .filter(item -> item.getAttribute("id").equals(id))
        .findFirst();
  }

  private static List<Element> changesOf(Element owner) {
    return Xml.items(owner, "listOfChanges");
  }

  private static String decoded(String uri) {
    try {
      return URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      return uri;
    }
  }
}
