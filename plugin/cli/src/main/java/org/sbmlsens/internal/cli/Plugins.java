package org.sbmlsens.internal.cli;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sbmlsens.diagnostic.RefusalException;

/**
 * Jars that add simulators and methods. They get a class loader of their own, because the archive
 * of classes that speeds up the start holds for one class path only.
 *
 * @param places jars, and folders of jars
 */
record Plugins(List<File> places) {
  static final Plugins NONE = new Plugins(List.of());

  /** Returns the places in SBMLSENS_PLUGINS, and the installation's own folder of plugins. */
  static Plugins installed() {
    List<File> places = new ArrayList<>();
    for (String place :
        System.getenv().getOrDefault("SBMLSENS_PLUGINS", "").split(File.pathSeparator, -1)) {
      if (!place.isEmpty()) {
        places.add(new File(place));
      }
    }
    String home = System.getProperty("sbmlsens.home");
    if (home != null && new File(home, "plugins").isDirectory()) {
      places.add(new File(home, "plugins"));
    }
    return new Plugins(places);
  }

  List<File> jars() {
    List<File> jars = new ArrayList<>();
    for (File place : places) {
      if (!place.exists()) {
        throw new RefusalException(
            "plugin-not-found",
            null,
            "SBMLSENS_PLUGINS names " + place + ", which does not exist. Correct it or unset it.");
      }
      File[] inFolder = place.listFiles((folder, name) -> name.endsWith(".jar"));
      Arrays.stream(inFolder == null ? new File[] {place} : inFolder).sorted().forEach(jars::add);
    }
    return jars;
  }

  ClassLoader loader() {
    URL[] jars = jars().stream().map(Plugins::url).toArray(URL[]::new);
    ClassLoader own = Plugins.class.getClassLoader();
    return jars.length == 0 ? own : new URLClassLoader(jars, own);
  }

  private static URL url(File jar) {
    try {
      return jar.toURI().toURL();
    } catch (MalformedURLException e) {
      throw new AssertionError("Every file has a URL", e);
    }
  }
}
