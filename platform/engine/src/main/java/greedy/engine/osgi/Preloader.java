package greedy.engine.osgi;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Lets a running solve finish on code that is being replaced. The framework closes the jar of a
 * bundle that is updated or removed, so all of its classes are loaded just before, as it stops.
 */
final class Preloader implements SynchronousBundleListener {
  private static final String SUFFIX = ".class";

  private final Set<Long> inUse = ConcurrentHashMap.newKeySet();

  /** Says that a solve may be running the code of this bundle, and so of those that it imports. */
  void watch(Bundle bundle) {
    if (bundle.getBundleId() != Constants.SYSTEM_BUNDLE_ID && inUse.add(bundle.getBundleId())) {
      BundleWiring wiring = bundle.adapt(BundleWiring.class);
      List<BundleWire> imports =
          wiring == null ? null : wiring.getRequiredWires(PackageNamespace.PACKAGE_NAMESPACE);
      for (BundleWire wire : imports == null ? List.<BundleWire>of() : imports) {
        watch(wire.getProvider().getBundle());
      }
    }
  }

  @Override
  public void bundleChanged(BundleEvent event) {
    if (event.getType() == BundleEvent.STOPPING) {
      Bundle bundle = event.getBundle();
      if (bundle.getBundleId() == Constants.SYSTEM_BUNDLE_ID) {
        inUse.clear();
      } else if (inUse.remove(bundle.getBundleId())) {
        loadClasses(bundle.adapt(BundleWiring.class));
      }
    }
  }

  private static void loadClasses(BundleWiring wiring) {
    int ownTree = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
    for (String file : wiring.listResources("/", "*" + SUFFIX, ownTree)) {
      String name = file.substring(0, file.length() - SUFFIX.length()).replace('/', '.');
      try {
        wiring.getClassLoader().loadClass(name);
      } catch (ClassNotFoundException | LinkageError e) {
        // No solve could have loaded it either, as when it needs an optional import.
      }
    }
  }
}
