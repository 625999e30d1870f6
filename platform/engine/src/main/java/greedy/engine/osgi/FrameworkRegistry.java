package greedy.engine.osgi;

import static java.util.Objects.requireNonNull;

import greedy.api.Extension;
import greedy.engine.Installed;
import greedy.engine.Registry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;

/**
 * The services of a framework. Bundles that were installed first come first, whatever ranking a
 * service asks for, so that a newcomer cannot take an id. Only a newer version of a bundle goes
 * before it.
 */
final class FrameworkRegistry implements Registry {
  private record Provider(Bundle bundle, String name, Version version, Extension service) {}

  private final BundleContext context;
  private final Preloader preloader = new Preloader();

  FrameworkRegistry(BundleContext context) {
    this.context = context;
    context.addBundleListener(preloader);
  }

  /** Keeps no service: the framework releases each when it is unregistered. */
  @Override
  public List<Installed<Extension>> providers(Class<? extends Extension> type) {
    var providers = new ArrayList<Provider>();
    for (ServiceReference<?> reference : references(type)) {
      Bundle bundle = reference.getBundle();
      if (bundle != null
          && context.getService(reference) instanceof Extension service
          && type.isInstance(service)) {
        preloader.watch(bundle);
        String name = String.valueOf(bundle.getSymbolicName());
        providers.add(new Provider(bundle, name, bundle.getVersion(), service));
      }
    }
    providers.sort(FrameworkRegistry.precedence(providers));
    return providers.stream()
        .map(each -> new Installed<>(each.service(), each.name() + " " + each.version()))
        .toList();
  }

  private static Comparator<Provider> precedence(List<Provider> providers) {
    var seniority = new HashMap<String, Long>();
    for (Provider provider : providers) {
      seniority.merge(provider.name(), provider.bundle().getBundleId(), Math::min);
    }
    return (a, b) -> {
      if (!a.name().equals(b.name())) {
        return requireNonNull(seniority.get(a.name())).compareTo(seniority.get(b.name()));
      }
      int newer = b.version().compareTo(a.version());
      return newer != 0 ? newer : b.bundle().compareTo(a.bundle());
    };
  }

  private List<ServiceReference<?>> references(Class<?> type) {
    try {
      ServiceReference<?>[] found = context.getAllServiceReferences(type.getName(), null);
      return found == null ? List.of() : List.of(found);
    } catch (InvalidSyntaxException e) {
      throw new AssertionError("there is no filter", e);
    }
  }
}
