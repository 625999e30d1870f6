package greedy.commands.plugins;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** A jar, and the bundle that its manifest says it is. */
record PluginJar(Stamp stamp, String name, Version version) {
  static final Comparator<PluginJar> NEWEST_FIRST =
      Comparator.comparing(PluginJar::version)
          .thenComparingLong(jar -> jar.stamp().modifiedMillis())
          .reversed();

  static PluginJar read(Stamp stamp) throws Refusal {
    Attributes headers = headersOf(stamp.file());
    String header = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
    if (header == null) {
      throw new Refusal("not an OSGi bundle, as its manifest has no Bundle-SymbolicName");
    }
    String name = header.split(";", 2)[0].strip();
    if (!name.matches("[\\w-]+(\\.[\\w-]+)*")) {
      throw new Refusal("its Bundle-SymbolicName '" + name + "' is malformed");
    }
    String version = headers.getValue(Constants.BUNDLE_VERSION);
    try {
      return new PluginJar(stamp, name, Version.parseVersion(version));
    } catch (IllegalArgumentException e) {
      throw new Refusal("its Bundle-Version '" + version + "' is malformed");
    }
  }

  Path file() {
    return stamp.file();
  }

  PluginJar movedTo(Path target) {
    return new PluginJar(stamp.movedTo(target), name, version);
  }

  private static Attributes headersOf(Path file) throws Refusal {
    try (var jar = new JarFile(file.toFile())) {
      Manifest manifest = jar.getManifest();
      return manifest == null ? new Attributes() : manifest.getMainAttributes();
    } catch (ZipException | EOFException e) {
      throw new Refusal("not a jar, or only partly copied (" + e.getMessage() + ")");
    } catch (IOException e) {
      throw new Refusal("it cannot be read (" + e.getMessage() + ")");
    }
  }
}
