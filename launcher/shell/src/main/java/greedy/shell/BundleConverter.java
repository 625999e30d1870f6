package greedy.shell;

import java.util.Comparator;
import java.util.stream.Stream;
import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Lets Felix's own commands, such as {@code update}, take a bundle by its number or its name. */
@Component(property = Converter.CONVERTER_CLASSES + "=org.osgi.framework.Bundle")
public final class BundleConverter implements Converter {
  private final BundleContext context;

  /** Takes the context in which to look bundles up. */
  @Activate
  public BundleConverter(BundleContext context) {
    this.context = context;
  }

  @Override
  public @Nullable Object convert(Class<?> desiredType, Object in) {
    String word = in.toString();
    return Stream.of(context.getBundles())
        .filter(bundle -> desiredType == Bundle.class)
        .filter(
            bundle ->
                word.equals(bundle.getSymbolicName())
                    || word.equals(Long.toString(bundle.getBundleId())))
        .max(Comparator.naturalOrder())
        .orElse(null);
  }

  @Override
  public @Nullable CharSequence format(Object target, int level, Converter escape) {
    return target instanceof Bundle ? target.toString() : null;
  }
}
