package greedy.commands.plugins;

import greedy.api.Extension;
import greedy.engine.Catalog;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Starts a bundle and tries each of its services, so that a fault shows now and not in a solve. */
record Trial(BundleContext context, ServiceComponentRuntime components, Catalog catalog) {
  private static final String API = Extension.class.getPackageName() + ".";

  void run(Bundle bundle) throws Refusal {
    try {
      bundle.start();
    } catch (BundleException e) {
      throw new Refusal(
          new Needs(context)
              .firstUnmet(bundle)
              .orElse(
                  e.getCause() == null
                      ? String.valueOf(e.getMessage())
                      : "it failed to start: " + e.getCause()));
    }
    List<ServiceReference<?>> services =
        Stream.ofNullable(bundle.getRegisteredServices())
            .<ServiceReference<?>>flatMap(Stream::of)
            .toList();
    // Components are lazy: asking for their services activates them.
    boolean allCreated =
        services.stream().map(context::getService).filter(Objects::isNull).count() == 0;
    for (ComponentDescriptionDTO component : components.getComponentDescriptionDTOs(bundle)) {
      requireWorking(component);
    }
    if (!allCreated) {
      throw new Refusal("one of its services could not be created");
    }
    for (Class<? extends Extension> type : extensionTypes(bundle, services)) {
      String defect =
          catalog.defects(type).get(bundle.getSymbolicName() + " " + bundle.getVersion());
      if (defect != null) {
        throw new Refusal(defect);
      }
    }
  }

  private void requireWorking(ComponentDescriptionDTO component) throws Refusal {
    for (ComponentConfigurationDTO state : components.getComponentConfigurationDTOs(component)) {
      if (state.failure != null) {
        throw new Refusal(component.name + " failed to activate: " + rootCause(state.failure));
      }
      if (state.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
        throw new Refusal(
            component.name
                + " finds no service for its reference "
                + state.unsatisfiedReferences[0].name);
      }
    }
  }

  private static String rootCause(String stackTrace) {
    String[] causes = stackTrace.split("\\RCaused by: ", -1);
    return causes[causes.length - 1].split("\\R", 2)[0];
  }

  private static Set<Class<? extends Extension>> extensionTypes(
      Bundle bundle, List<ServiceReference<?>> services) throws Refusal {
    var types = new HashSet<Class<? extends Extension>>();
    for (ServiceReference<?> service : services) {
      for (String name : (String[]) service.getProperty(Constants.OBJECTCLASS)) {
        Class<?> type = load(bundle, name);
        if (Extension.class.isAssignableFrom(type)) {
          types.add(type.asSubclass(Extension.class));
        } else if (name.startsWith(API)) {
          throw new Refusal("it has its own copy of " + name + ", and must import it instead");
        }
      }
    }
    return types;
  }

  private static Class<?> load(Bundle bundle, String name) throws Refusal {
    try {
      return bundle.loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new Refusal("it does not import the type of its service " + name);
    }
  }
}
