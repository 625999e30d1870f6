package greedy.engine;

import greedy.api.Extension;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;

/** The services on a plain class path, which never change. */
final class ClassPathRegistry implements Registry {
  private final Map<Class<?>, List<Installed<Extension>>> loaded = new ConcurrentHashMap<>();

  @Override
  public List<Installed<Extension>> providers(Class<? extends Extension> type) {
    return loaded.computeIfAbsent(
        type,
        unused ->
            ServiceLoader.load(type).stream()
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
