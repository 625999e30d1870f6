package greedy.engine;

import greedy.api.Extension;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The services on a plain class path, which never change. */
final class ClassPathRegistry implements Registry {
  /** That of the thread which made the engine: a pool's threads may have one that sees nothing. */
  private final @Nullable ClassLoader loader = Thread.currentThread().getContextClassLoader();

  private final Map<Class<?>, List<Installed<Extension>>> loaded = new ConcurrentHashMap<>();

  @Override
  public List<Installed<Extension>> providers(Class<? extends Extension> type) {
    return loaded.computeIfAbsent(
        type,
        unused ->
            ServiceLoader.load(type, loader).stream()
                .map(
                    provider -> new Installed<Extension>(provider.get(), bundleOf(provider.type())))
                .toList());
  }

  /** The name and version in the manifest of a class's jar, or else the class's package. */
  static String bundleOf(Class<?> type) {
    Package home = type.getPackage();
    return home.getImplementationTitle() == null
        ? home.getName()
        : home.getImplementationTitle() + " " + home.getImplementationVersion();
  }
}
