package greedy.commands.plugins;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/** Says in plain words what a bundle needs and cannot get. */
record Needs(BundleContext context) {
  private static final String PACKAGE = PackageNamespace.PACKAGE_NAMESPACE;

  /** The first requirement that no installed bundle meets. */
  Optional<String> firstUnmet(Bundle bundle) {
    return bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
        .filter(Needs::isMandatory)
        .filter(need -> offers(need.getNamespace()).noneMatch(need::matches))
        .findFirst()
        .map(this::describe);
  }

  private static boolean isMandatory(BundleRequirement need) {
    Map<String, String> directives = need.getDirectives();
    return directives.getOrDefault(Constants.RESOLUTION_DIRECTIVE, "mandatory").equals("mandatory")
        && directives.getOrDefault(Constants.EFFECTIVE_DIRECTIVE, "resolve").equals("resolve");
  }

  private Stream<BundleCapability> offers(String namespace) {
    return Stream.of(context.getBundles())
        .flatMap(bundle -> Stream.ofNullable(bundle.adapt(BundleRevision.class)))
        .flatMap(revision -> revision.getDeclaredCapabilities(namespace).stream());
  }

  private String describe(BundleRequirement need) {
    String filter = need.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, "");
    return switch (need.getNamespace()) {
      case PACKAGE -> describePackage(filter);
      case ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE ->
          "it needs Java "
              + term(filter, "(version=")
              + ", and this is "
              + Runtime.version().feature();
      default -> "it needs " + need.getNamespace() + " " + filter + ", which no bundle provides";
    };
  }

  private String describePackage(String filter) {
    String name = term(filter, "(" + PACKAGE + "=");
    String installed =
        offers(PACKAGE)
            .filter(offer -> name.equals(offer.getAttributes().get(PACKAGE)))
            .map(offer -> String.valueOf(offer.getAttributes().get(Constants.VERSION_ATTRIBUTE)))
            .collect(joining(" and "));
    if (installed.isEmpty()) {
      return "it imports the package " + name + ", which no bundle exports";
    }
    String least = term(filter, "&(" + PACKAGE + "=" + name + ")(version>=");
    String limit = term(filter, "(!(version>=");
    return "it needs the package %s from version %s%s, but version %s is installed"
        .formatted(name, least, limit.isEmpty() ? "" : " to below " + limit, installed);
  }

  /** What stands between {@code start} and the next closing bracket; empty if nothing does. */
  private static String term(String filter, String start) {
    int position = filter.indexOf(start);
    return position < 0
        ? ""
        : filter.substring(
            position + start.length(), filter.indexOf(')', position + start.length()));
  }
}
