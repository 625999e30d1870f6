package greedy.engine.osgi;

import greedy.engine.Engine;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** The engine as a service, over the services of its own framework. */
@Component(service = Engine.class)
public final class FrameworkEngine extends Engine {
  /** Takes the context of the engine's bundle. */
  @Activate
  public FrameworkEngine(BundleContext context) {
    super(new FrameworkRegistry(context));
  }
}
