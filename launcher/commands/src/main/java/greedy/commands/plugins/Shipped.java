package greedy.commands.plugins;

import greedy.commands.Plugins.Entry;
import greedy.commands.Plugins.State;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/**
 * The bundles of the installation. Those of solvers may be stopped or replaced, because nothing
 * trusts or imports them. The rest, with the problems and certificates, may not.
 */
record Shipped(BundleContext context) {
  private static final String SOLVERS = "greedy.solver.";

  void requireReplaceable(PluginJar jar) throws Refusal {
    for (Bundle bundle :
        bundles().filter(each -> jar.name().equals(each.getSymbolicName())).toList()) {
      if (!isSolvers(bundle)) {
        throw new Refusal(jar.name() + " is part of the platform, which no plugin replaces");
      }
      if (jar.version().compareTo(bundle.getVersion()) <= 0) {
        throw new Refusal(
            "it is not newer than the shipped " + jar.name() + " " + bundle.getVersion());
      }
    }
  }

  /** Stops the solver bundles with these names, and starts the others. */
  void runAllBut(Predicate<String> sidelined) {
    for (Bundle bundle : bundles().filter(Shipped::isSolvers).toList()) {
      try {
        if (sidelined.test(bundle.getSymbolicName())) {
          bundle.stop();
        } else {
          bundle.start();
        }
      } catch (BundleException e) {
        throw new IllegalStateException(bundle + " could not be stopped or started", e);
      }
    }
  }

  List<Entry> entries(Set<String> replaced) {
    return bundles().filter(Shipped::isSolvers).map(bundle -> entryOf(bundle, replaced)).toList();
  }

  private static Entry entryOf(Bundle bundle, Set<String> replaced) {
    String name = bundle.getSymbolicName();
    State idle = replaced.contains(name) ? State.REPLACED : State.STOPPED;
    State state = bundle.getState() == Bundle.ACTIVE ? State.ACTIVE : idle;
    return new Entry(name, bundle.getVersion().toString(), state, Optional.empty(), "");
  }

  /** The launcher installs its bundles by reference, and plugins are copied. */
  private Stream<Bundle> bundles() {
    return Stream.of(context.getBundles())
        .filter(bundle -> bundle.getLocation().startsWith("reference:"));
  }

  private static boolean isSolvers(Bundle bundle) {
    return String.valueOf(bundle.getSymbolicName()).startsWith(SOLVERS);
  }
}
