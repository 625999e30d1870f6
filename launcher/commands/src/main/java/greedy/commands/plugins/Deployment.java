package greedy.commands.plugins;

import greedy.commands.Plugins.Entry;
import greedy.commands.Plugins.State;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * The plugins in a framework. Of each name, the newest jar that passes its trial serves; a new one
 * starts beside the old, which goes only then.
 */
final class Deployment {
  private record Serving(PluginJar jar, Bundle bundle) {}

  private final BundleContext context;
  private final Trial trial;
  private final Shipped shipped;
  private final Map<String, Serving> serving = new HashMap<>();
  private final Map<Path, String> faults = new HashMap<>();
  private PluginFolder.Contents contents = PluginFolder.Contents.EMPTY;
  private long installations;

  Deployment(BundleContext context, Trial trial) {
    this.context = context;
    this.trial = trial;
    this.shipped = new Shipped(context);
  }

  void match(PluginFolder.Contents folder) {
    contents = folder;
    faults.clear();
    var wanted = new TreeMap<String, List<PluginJar>>();
    for (PluginJar jar : folder.jars()) {
      if (!folder.stopped().contains(jar.name())) {
        wanted.computeIfAbsent(jar.name(), name -> new ArrayList<>()).add(jar);
      }
    }
    for (Serving old : List.copyOf(serving.values())) {
      String name = old.jar().name();
      boolean beingOverwritten = folder.unreadable().containsKey(old.jar().file());
      if (folder.stopped().contains(name) || !(wanted.containsKey(name) || beingOverwritten)) {
        serving.remove(name);
        uninstall(old.bundle());
      }
    }
    shipped.runAllBut(this::isSidelined);
    // One plugin may need another, so go round until nothing changes.
    Map<String, Serving> before;
    do {
      before = Map.copyOf(serving);
      wanted.values().forEach(this::serveNewest);
    } while (!serving.equals(before));
    shipped.runAllBut(this::isSidelined);
  }

  /** Puts a jar, whose bytes are in {@code content}, in the place of its other version. */
  void deploy(PluginJar jar, Path content) throws Refusal {
    shipped.requireReplaceable(jar);
    Bundle bundle;
    try (InputStream in = Files.newInputStream(content)) {
      // Two versions may come from one file, and each bundle needs a location of its own.
      bundle = context.installBundle(jar.file().toUri() + "#" + ++installations, in);
    } catch (IOException | BundleException e) {
      throw new Refusal(Objects.requireNonNullElse(e.getCause(), e).toString());
    }
    try {
      trial.run(bundle);
    } catch (Refusal refusal) {
      uninstall(bundle);
      throw refusal;
    }
    Serving old = serving.put(jar.name(), new Serving(jar, bundle));
    if (old != null) {
      uninstall(old.bundle());
    }
  }

  List<Entry> entries() {
    var entries = new ArrayList<>(shipped.entries(serving.keySet()));
    var jars = new LinkedHashSet<>(contents.jars());
    serving.values().forEach(each -> jars.add(each.jar()));
    jars.forEach(jar -> entries.add(entryOf(jar)));
    contents
        .unreadable()
        .forEach(
            (file, cause) ->
                entries.add(
                    new Entry(
                        file.getFileName().toString(),
                        "",
                        State.FAILED,
                        Optional.of(file),
                        cause)));
    entries.sort(Comparator.comparing(Entry::name));
    return entries;
  }

  Entry entryOf(PluginJar jar) {
    Serving current = serving.get(jar.name());
    State state;
    if (current != null && isServing(jar)) {
      state = current.bundle().getState() == Bundle.ACTIVE ? State.ACTIVE : State.STOPPED;
    } else if (faults.containsKey(jar.file())) {
      state = State.FAILED;
    } else {
      state = current == null ? State.STOPPED : State.REPLACED;
    }
    String cause = state == State.FAILED ? faults.getOrDefault(jar.file(), "") : "";
    return new Entry(jar.name(), jar.version().toString(), state, Optional.of(jar.file()), cause);
  }

  private void serveNewest(List<PluginJar> versions) {
    for (PluginJar jar : versions) {
      try {
        if (!isServing(jar)) {
          deploy(jar, jar.file());
        }
        faults.remove(jar.file());
        return;
      } catch (Refusal refusal) {
        faults.put(jar.file(), refusal.getMessage());
      }
    }
  }

  /** A bundle that lost what it imports falls back to being merely installed. */
  private boolean isServing(PluginJar jar) {
    Serving current = serving.get(jar.name());
    return current != null
        && current.jar().equals(jar)
        && (current.bundle().getState() & (Bundle.ACTIVE | Bundle.RESOLVED)) != 0;
  }

  private boolean isSidelined(String name) {
    return serving.containsKey(name) || contents.stopped().contains(name);
  }

  private void uninstall(Bundle bundle) {
    try {
      if (bundle.getState() != Bundle.UNINSTALLED) {
        bundle.uninstall();
      }
    } catch (BundleException e) {
      throw new IllegalStateException(bundle + " could not be uninstalled", e);
    }
    // Plugins that import from it would otherwise keep its old classes.
    var wiring = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
    if (wiring.getRemovalPendingBundles().contains(bundle)) {
      var refreshed = new CompletableFuture<Object>();
      wiring.refreshBundles(List.of(bundle), refreshed::complete);
      refreshed.join();
    }
  }
}
