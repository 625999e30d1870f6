package greedy.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** A running Felix with the shipped bundles. */
final class Platform implements AutoCloseable {
  private static final long STOP_MILLIS = 5000;

  private final Path cache;
  private final Framework framework;

  private Platform(Path cache) {
    this.cache = cache;
    this.framework =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    cache.toString(),
                    "felix.cache.locking",
                    "false",
                    "felix.service.urlhandlers",
                    "false"));
  }

  /** Starts the bundles of an installation, in a cache of their own: runs that share one race. */
  static Platform start(Path app, String runtime) throws IOException, BundleException {
    var platform = new Platform(Files.createTempDirectory("greedy-felix"));
    try {
      platform.startBundles(app.resolve("export").resolve(runtime));
      return platform;
    } catch (IOException | BundleException e) {
      platform.close();
      throw e;
    }
  }

  BundleContext context() {
    return framework.getBundleContext();
  }

  /** The command line, which the bundle {@code greedy.commands} provides. */
  ToolProvider commands() throws BundleException {
    ServiceReference<ToolProvider> reference = context().getServiceReference(ToolProvider.class);
    ToolProvider commands = reference == null ? null : context().getService(reference);
    if (commands == null) {
      throw new BundleException("the commands did not start");
    }
    return commands;
  }

  @Override
  public void close() throws IOException, BundleException {
    try {
      framework.stop();
      framework.waitForStop(STOP_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    try (Stream<Path> files = Files.walk(cache)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }

  private void startBundles(Path folder) throws IOException, BundleException {
    framework.start();
    var bundles = new ArrayList<Bundle>();
    try (Stream<Path> jars = Files.list(folder)) {
      for (Path jar : jars.sorted().toList()) {
        // By reference, Felix reads the jar where it is instead of copying it.
        bundles.add(context().installBundle("reference:" + jar.toUri()));
      }
    }
    for (Bundle bundle : bundles) {
      bundle.start();
    }
  }
}
