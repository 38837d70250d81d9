package org.sbmlsens.internal.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Gives each input a name of its own. Names that clash take on the folders above them until they
 * differ, so the order in which they were given does not matter.
 */
final class InputNames {
  private static final class Input {
    final Path path;
    final List<String> parts;
    int depth;

    Input(Path path, int depth) {
      this.path = path;
      this.depth = depth;
      parts = List.of(text(path).substring(1).split("/", -1));
    }

    String name() {
      return String.join("/", parts.subList(parts.size() - depth, parts.size()));
    }

    /** Many file systems take two names that differ in letter case for one. */
    String folded() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private InputNames() {}

  /** Returns paths by name, given how many parts of each path its name has at least. */
  static SortedMap<String, Path> of(Map<Path, Integer> depths) {
    List<Input> inputs = new ArrayList<>();
    depths.forEach((path, depth) -> inputs.add(new Input(path, depth)));
    for (List<Input> clashing = clashing(inputs);
        !clashing.isEmpty();
        clashing = clashing(inputs)) {
      clashing.forEach(input -> input.depth++);
    }
    SortedMap<String, Path> named = new TreeMap<>();
    for (Input input : inputs) {
      // Only paths that are not valid UTF-8 can still be alike.
      String name = input.name();
      for (int copy = 2; named.containsKey(name); copy++) {
        name = input.name() + "~" + copy;
      }
      named.put(name, input.path);
    }
    return named;
  }

  /** Returns an absolute path with forward slashes, read as UTF-8 whatever the locale. */
  static String text(Path path) {
    return path.toUri().getPath().replaceFirst("(?<=.)/$", "");
  }

  /** Returns the inputs whose names clash, and would do so less if they were longer. */
  private static List<Input> clashing(List<Input> inputs) {
    Map<String, Set<String>> pathsByName = new HashMap<>();
    Set<String> folders = new HashSet<>();
    for (Input input : inputs) {
      String name = input.folded();
      pathsByName
          .computeIfAbsent(name, key -> new HashSet<>())
          .add(String.join("/", input.parts).toLowerCase(Locale.ROOT));
      for (int slash = name.indexOf('/'); slash > 0; slash = name.indexOf('/', slash + 1)) {
        folders.add(name.substring(0, slash));
      }
    }
    return inputs.stream()
        .filter(input -> input.depth < input.parts.size())
        .filter(
            input ->
                pathsByName.getOrDefault(input.folded(), Set.of()).size() > 1
                    || folders.contains(input.folded()))
        .toList();
  }
}
