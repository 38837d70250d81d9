package org.sbmlsens.internal.comp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sbmlsens.diagnostic.RefusalException;
import org.sbmlsens.internal.markup.Document;
import org.sbmlsens.internal.markup.Element;

/** Finds the model that a submodel refers to, reading each neighbouring file at most once. */
final class Catalog {
  /** A file, with the models and external definitions that it declares. */
  private record Source(String path, Document document, Map<String, Element> models) {}

  private final Function<String, Optional<Document>> neighbours;
  private final Map<String, Source> sources = new HashMap<>();
  private final Map<Element, Definition> definitions = new HashMap<>();
  private final Source main;
  private int elements;

  Catalog(Document document, Function<String, Optional<Document>> neighbours) {
    this.neighbours = neighbours;
    main = add("", document);
  }

  Definition main() {
    return define(main.document().model(), main);
  }

  /** Returns the definition that a submodel of another definition instantiates. */
  Definition definitionOf(Element submodel, Definition user) {
    Source source = sources.getOrDefault(user.path, main);
    Element referrer = submodel;
    List<Element> visited = new ArrayList<>();
    while (true) {
      String id = referrer.get("modelRef");
      Element found =
          id == null ? source.document().root().child("model") : source.models().get(id);
      if (found == null) {
        throw new RefusalException(
            "comp-reference",
            submodel.get("id"),
            user.describe(submodel)
                + " needs the model "
                + Element.brief(referrer.get("modelRef", "<model>"))
                + ", which "
                + (source.path().isEmpty() ? "the file" : source.path())
                + " does not define. Correct the modelRef.");
      } else if (!found.is("comp:externalModelDefinition")) {
        return define(found, source);
      } else if (visited.contains(found)) {
        throw cycle(visited.subList(visited.indexOf(found), visited.size()));
      } else if (visited.size() == Instance.MAX_NESTING) {
        throw Instance.tooDeep(submodel);
      }
      visited.add(found);
      referrer = found;
      source = open(found, source);
    }
  }

  /** Returns the latest Version of Level 3 among the files that were read. */
  int version() {
    int version = 1;
    for (Source source : sources.values()) {
      version = Math.max(version, source.document().version());
    }
    return version;
  }

  static RefusalException cycle(List<Element> models) {
    List<String> ids = new ArrayList<>();
    for (Element model : models) {
      ids.add(Element.brief(model.get("id", "(no id)")));
    }
    ids.add(ids.get(0));
    return new RefusalException(
        "comp-cycle",
        models.get(0).get("id"),
        "These models contain each other in a cycle: "
            + String.join(" -> ", ids)
            + ". Remove one of the references.");
  }

  private Definition define(Element model, Source source) {
    return definitions.computeIfAbsent(
        model, key -> new Definition(model, source.document(), source.path()));
  }

  private Source add(String path, Document document) {
    elements += document.root().size();
    if (elements > Document.MAX_ELEMENTS) {
      throw Document.tooLarge();
    }
    List<Element> declared = new ArrayList<>(document.root().list("comp:listOfModelDefinitions"));
    declared.addAll(document.root().list("comp:listOfExternalModelDefinitions"));
    Element model = document.root().child("model");
    if (model != null) {
      declared.add(model);
    }
    Source source = new Source(path, document, new HashMap<>());
    for (Element element : declared) {
      source.models().putIfAbsent(element.get("id", ""), element);
    }
    sources.put(path, source);
    return source;
  }

  private Source open(Element external, Source from) {
    String uri = external.get("source", "");
    String needs = external + " needs '" + Element.brief(uri) + "', which ";
    // The source is a URI, but many tools write a file's name as it is.
    for (String spelling : List.of(unescaped(uri), uri)) {
      String path = resolve(spelling, from.path());
      if (path == null) {
        throw new RefusalException(
            "external-model-outside",
            external.get("id"),
            needs
                + "is not in or under the model's folder. Nothing else is ever opened: copy the"
                + " file there, and give its relative path as the source.");
      }
      Source source = sources.containsKey(path) ? sources.get(path) : read(path, external);
      if (source != null) {
        return source;
      }
    }
    throw new RefusalException(
        "external-model-missing",
        external.get("id"),
        needs + "was not found in or under the model's folder. Copy the file there.");
  }

  private @Nullable Source read(String path, Element external) {
    Optional<Document> document;
    try {
      document = neighbours.apply(path);
    } catch (RefusalException e) {
      throw new RefusalException(
          e.diagnostic().code(),
          e.diagnostic().element(),
          "In the external model " + Element.brief(path) + ": " + e.getMessage());
    }
    if (document.isPresent() && document.get().level() < 3) {
      throw new RefusalException(
          "unsupported-level",
          external.get("id"),
          "The external model "
              + Element.brief(path)
              + " is not SBML Level 3, as comp requires. Convert it to Level 3.");
    }
    return document.map(found -> add(path, found)).orElse(null);
  }

  /** Returns a path from the main model's folder, or null if the URI leads anywhere else. */
  private static @Nullable String resolve(String uri, String from) {
    String relative = uri.replaceFirst("^(?i)file:", "").replace('\\', '/');
    if (relative.startsWith("/") || relative.contains(":")) {
      return null;
    }
    String folder = from.substring(0, from.lastIndexOf('/') + 1);
    Deque<String> parts = new ArrayDeque<>();
    for (String part : (folder + relative).split("/", -1)) {
      if (part.equals("..")) {
        if (parts.pollLast() == null) {
          return null;
        }
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return parts.isEmpty() ? null : String.join("/", parts);
  }

  private static String unescaped(String uri) {
    try {
      return URLDecoder.decode(uri.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEscaped) {
      return uri;
    }
  }
}
