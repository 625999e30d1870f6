package greedy.engine;

import static java.util.Objects.requireNonNull;

import greedy.api.Certificate;
import greedy.api.Extension;
import greedy.api.Format;
import greedy.api.Parameter;
import greedy.api.Problem;
import greedy.api.Solver;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Decides which services a catalog can use: those that can say what they are, one per name. */
final class Admission {
  private Admission() {}

  /** Whether a service passes a test and describes itself, both without failing. */
  static <E extends Extension> boolean admits(E service, Predicate<E> wanted) {
    try {
      return wanted.test(service) && defect(service).isEmpty();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      return false;
    }
  }

  /** For each bundle that has a service which is not used, why not. */
  static Map<String, String> defects(List<Installed<Extension>> providers) {
    var defects = new TreeMap<String, String>();
    var owners = new HashMap<String, String>();
    for (Installed<Extension> provider : providers) {
      Optional<String> defect = defect(provider.service());
      if (defect.isPresent()) {
        defects.putIfAbsent(provider.bundle(), defect.get());
        continue;
      }
      String title = title(provider.service());
      String owner = owners.putIfAbsent(title, provider.bundle());
      if (owner != null && !symbolicName(owner).equals(symbolicName(provider.bundle()))) {
        defects.putIfAbsent(provider.bundle(), "the " + title + " belongs to " + owner);
      }
    }
    return defects;
  }

  private static Optional<String> defect(Extension service) {
    try {
      interview(service);
      return Optional.empty();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      return Optional.of(service.getClass().getName() + " cannot describe itself: " + e);
    }
  }

  /** Asks all that listings and help will ask, so that they need no guards of their own. */
  private static void interview(Extension service) {
    requireNonNull(service.id(), "id() is null");
    requireNonNull(service.description(), "description() is null");
    for (Parameter<?> parameter : service.parameters()) {
      requireNonNull(parameter.name(), "an option has no name");
      requireNonNull(parameter.label(), "an option has no label");
    }
    if (service instanceof Problem<?, ?> problem) {
      requireNonNull(problem.goal(), "goal() is null");
      requireNonNull(problem.dataTypes(), "dataTypes() is null");
      requireNonNull(problem.example(), "example() is null");
      requireNonNull(problem.table(), "table() is null");
    } else if (service instanceof Solver<?, ?> solver) {
      requireNonNull(solver.problem(), "problem() is null");
      requireNonNull(solver.citation(), "citation() is null");
    } else if (service instanceof Certificate<?> certificate) {
      requireNonNull(certificate.problem(), "problem() is null");
    } else if (service instanceof Format<?> format) {
      requireNonNull(format.dataType(), "dataType() is null");
    }
  }

  /** What must be unique, such as "solver 'auto' of set-cover". */
  private static String title(Extension service) {
    String title = Blame.kind(service) + " '" + service.id() + "'";
    if (service instanceof Solver<?, ?> solver) {
      return title + " of " + solver.problem();
    }
    return service instanceof Certificate<?> proof ? title + " of " + proof.problem() : title;
  }

  private static String symbolicName(String bundle) {
    return bundle.split(" ", 2)[0];
  }
}
