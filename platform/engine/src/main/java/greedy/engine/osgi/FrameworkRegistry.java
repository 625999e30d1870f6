package greedy.engine.osgi;

import greedy.api.Extension;
import greedy.engine.Installed;
import greedy.engine.Registry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The services of a framework. Bundles installed earlier come first. */
record FrameworkRegistry(BundleContext context) implements Registry {
  @Override
  public List<Installed<Extension>> providers(Class<? extends Extension> type) {
    var providers = new ArrayList<Installed<Extension>>();
    for (ServiceReference<?> reference : references(type)) {
      Bundle bundle = reference.getBundle();
      if (bundle != null
          && context.getService(reference) instanceof Extension service
          && type.isInstance(service)) {
        providers.add(
            new Installed<>(service, bundle.getSymbolicName() + " " + bundle.getVersion()));
      }
    }
    return providers;
  }

  private List<ServiceReference<?>> references(Class<?> type) {
    try {
      ServiceReference<?>[] found = context.getAllServiceReferences(type.getName(), null);
      return found == null
          ? List.of()
          : Arrays.stream(found).sorted(Comparator.reverseOrder()).toList();
    } catch (InvalidSyntaxException e) {
      throw new AssertionError("there is no filter", e);
    }
  }
}
