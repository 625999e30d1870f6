package greedy.commands.plugins;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The folder of plugins: their jars, and an empty file NAME.stopped for each that is stopped. */
record PluginFolder(Path path) {
  private static final String JAR = ".jar";
  private static final String STOPPED = ".stopped";

  /**
   * What the folder holds.
   *
   * @param jars the bundles, newest first
   * @param unreadable the other jars, and what is wrong with each
   * @param stopped the names of the bundles that are stopped
   */
  record Contents(List<PluginJar> jars, Map<Path, String> unreadable, Set<String> stopped) {
    static final Contents EMPTY = new Contents(List.of(), Map.of(), Set.of());

    static Contents of(Set<Stamp> stamps) {
      var jars = new ArrayList<PluginJar>();
      var unreadable = new HashMap<Path, String>();
      var stopped = new HashSet<String>();
      for (Stamp stamp : stamps) {
        String name = stamp.file().getFileName().toString();
        try {
          if (name.endsWith(STOPPED)) {
            stopped.add(name.substring(0, name.length() - STOPPED.length()));
          } else {
            jars.add(PluginJar.read(stamp));
          }
        } catch (Refusal refusal) {
          unreadable.put(stamp.file(), refusal.getMessage());
        }
      }
      jars.sort(PluginJar.NEWEST_FIRST.thenComparing(PluginJar::file));
      return new Contents(jars, unreadable, stopped);
    }
  }

  /** Cheap enough to ask before every command: it opens no file. */
  Set<Stamp> stamps() {
    var stamps = new HashSet<Stamp>();
    for (File file : Objects.requireNonNullElse(path.toFile().listFiles(), new File[0])) {
      String name = file.getName();
      if (!name.startsWith(".") && (name.endsWith(JAR) || name.endsWith(STOPPED))) {
        stamps.add(Stamp.of(file.toPath()));
      }
    }
    return stamps;
  }

  /** Copies a jar in under a name that no watcher heeds, since copying takes a while. */
  Path stage(Path jar) throws IOException {
    Files.createDirectories(path);
    String unique = ProcessHandle.current().pid() + "-" + System.nanoTime();
    return Files.copy(jar, path.resolve("." + unique + ".part"));
  }

  Path placeOf(PluginJar jar) {
    return path.resolve(jar.name() + "-" + jar.version() + JAR);
  }

  void markStopped(String name) throws IOException {
    Files.write(Files.createDirectories(path).resolve(name + STOPPED), new byte[0]);
  }

  void unmarkStopped(String name) throws IOException {
    Files.deleteIfExists(path.resolve(name + STOPPED));
  }
}
