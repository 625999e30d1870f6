package greedy.commands.plugins;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import greedy.api.BadInputException;
import greedy.commands.Plugins;
import greedy.engine.Catalog;
import greedy.engine.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/**
 * The plugins in the folder that the framework property {@code greedy.plugins} names. The folder is
 * the only record, so several processes can share it.
 */
@Component
public final class FolderPlugins implements Plugins {
  @FunctionalInterface
  private interface Edit {
    void apply() throws IOException;
  }

  private final PluginFolder folder;
  private final Catalog catalog;
  private final Deployment deployment;
  private Set<Stamp> seen = Set.of();

  /** Takes the framework's means of installing bundles and of telling whether they work. */
  @Activate
  public FolderPlugins(
      BundleContext context,
      @Reference Engine engine,
      @Reference ServiceComponentRuntime components) {
    this.folder = new PluginFolder(Path.of(context.getProperty("greedy.plugins")));
    this.catalog = engine.catalog();
    this.deployment = new Deployment(context, new Trial(context, components, catalog));
  }

  @Override
  public synchronized List<Entry> synchronize() {
    Set<Stamp> now = folder.stamps();
    if (now.equals(seen)) {
      return List.of();
    }
    seen = now;
    List<Entry> before = list();
    return catalog.atomically(
        () -> {
          deployment.match(PluginFolder.Contents.of(now));
          return changes(before, list());
        });
  }

  @Override
  public synchronized List<Entry> list() {
    return deployment.entries();
  }

  @Override
  public synchronized Entry add(Path source) {
    if (!Files.isRegularFile(source)) {
      throw new BadInputException(source + ": no such file");
    }
    synchronize();
    return catalog.atomically(
        () -> {
          try {
            return adopt(folder.stage(source));
          } catch (Refusal refusal) {
            throw new BadInputException(source + ": " + refusal.getMessage());
          } catch (IOException e) {
            throw new BadInputException(
                source + ": it cannot be copied to " + folder.path() + " (" + e + ")");
          }
        });
  }

  /** Loads nothing first, so that even a plugin which hangs as it starts can be removed. */
  @Override
  public synchronized void remove(String name) {
    var files = new TreeMap<String, List<Path>>();
    for (Stamp stamp : folder.stamps()) {
      files.put(stamp.file().getFileName().toString(), List.of(stamp.file()));
    }
    files.putAll(
        jars().stream().collect(groupingBy(PluginJar::name, mapping(PluginJar::file, toList()))));
    List<Path> doomed = files.get(name);
    if (doomed == null && names().contains(name)) {
      throw new BadInputException(name + " has no jar to remove; try: plugin stop " + name);
    }
    if (doomed == null) {
      throw BadInputException.unknown("there is no plugin", name, files.keySet());
    }
    edit(
        () -> {
          for (Path file : doomed) {
            Files.deleteIfExists(file);
          }
          folder.unmarkStopped(name);
        });
  }

  @Override
  public synchronized void stop(String name) {
    requireKnown(name);
    edit(() -> folder.markStopped(name));
  }

  @Override
  public synchronized void start(String name) {
    requireKnown(name);
    edit(() -> folder.unmarkStopped(name));
  }

  private Entry adopt(Path staged) throws Refusal, IOException {
    try {
      PluginJar read = PluginJar.read(Stamp.of(staged));
      PluginJar jar = read.movedTo(folder.placeOf(read));
      List<PluginJar> versions =
          jars().stream().filter(other -> other.name().equals(jar.name())).toList();
      for (PluginJar other : versions) {
        if (other.version().compareTo(jar.version()) > 0
            && deployment.entryOf(other).state() != State.FAILED) {
          throw new Refusal(
              "the newer "
                  + other.name()
                  + " "
                  + other.version()
                  + " is installed; remove it first");
        }
      }
      deployment.deploy(jar, staged);
      Files.move(staged, jar.file(), StandardCopyOption.ATOMIC_MOVE);
      for (PluginJar other : versions) {
        if (!other.file().equals(jar.file())) {
          Files.deleteIfExists(other.file());
        }
      }
      folder.unmarkStopped(jar.name());
      synchronize();
      return deployment.entryOf(jar);
    } finally {
      Files.deleteIfExists(staged);
    }
  }

  private List<PluginJar> jars() {
    return PluginFolder.Contents.of(folder.stamps()).jars();
  }

  private List<String> names() {
    Stream<Entry> bundles = list().stream().filter(entry -> !entry.version().isEmpty());
    return Stream.concat(jars().stream().map(PluginJar::name), bundles.map(Entry::name)).toList();
  }

  private void requireKnown(String name) {
    if (!names().contains(name)) {
      throw BadInputException.unknown("there is no plugin", name, names());
    }
  }

  private void edit(Edit edit) {
    try {
      edit.apply();
    } catch (IOException e) {
      throw new BadInputException(folder.path() + " cannot be changed (" + e + ")");
    }
  }

  private static List<Entry> changes(List<Entry> before, List<Entry> after) {
    Stream<Entry> removed =
        before.stream()
            .filter(old -> old.state() == State.ACTIVE)
            .filter(old -> after.stream().noneMatch(entry -> entry.bundle().equals(old.bundle())))
            .map(old -> new Entry(old.name(), old.version(), State.REMOVED, old.file(), ""));
    return Stream.concat(removed, after.stream().filter(entry -> !before.contains(entry))).toList();
  }
}
