package greedy.engine;

import greedy.api.BadInputException;
import greedy.api.Certificate;
import greedy.api.Extension;
import greedy.api.Format;
import greedy.api.Parameter;
import greedy.api.Problem;
import greedy.api.Solver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** The services installed at the moment of each call, one per id and sorted by id. */
public final class Catalog {
  private final Registry registry;

  Catalog(Registry registry) {
    this.registry = registry;
  }

  /** All problems. */
  public List<Installed<Problem<?, ?>>> problems() {
    return select(Problem.class, service -> (Problem<?, ?>) service, problem -> true);
  }

  /** The solvers of a problem. */
  public List<Installed<Solver<?, ?>>> solvers(String problem) {
    return select(
        Solver.class,
        service -> (Solver<?, ?>) service,
        solver -> solver.problem().equals(problem));
  }

  /** The certificates of a problem. */
  public List<Installed<Certificate<?>>> certificates(String problem) {
    return select(
        Certificate.class,
        service -> (Certificate<?>) service,
        certificate -> certificate.problem().equals(problem));
  }

  /** All formats. */
  public List<Installed<Format<?>>> formats() {
    return select(Format.class, service -> (Format<?>) service, format -> true);
  }

  /** The formats that read one of these types of data, in the order of the types. */
  public List<Format<?>> formats(List<Class<?>> dataTypes) {
    return formats().stream()
        .<Format<?>>map(Installed::service)
        .filter(format -> dataTypes.contains(format.dataType()))
        .sorted(Comparator.comparingInt(format -> dataTypes.indexOf(format.dataType())))
        .toList();
  }

  /**
   * The problem with this id.
   *
   * @throws BadInputException if there is none
   */
  public Installed<Problem<?, ?>> problem(String id) {
    return named(problems(), id, "there is no problem");
  }

  /**
   * The solver of a problem with this id. Where no solver has the default id, that id stands for
   * the only solver there is.
   *
   * @throws BadInputException if there is none
   */
  public Installed<Solver<?, ?>> solver(String problem, String id) {
    List<Installed<Solver<?, ?>>> solvers = solvers(problem);
    return id.equals(Solver.DEFAULT) && solvers.size() == 1
        ? solvers.get(0)
        : named(solvers, id, problem + " has no solver");
  }

  /** The options of a problem, of some of its solvers and of its formats, one per name. */
  public List<Parameter<?>> parameters(
      Problem<?, ?> problem, List<? extends Solver<?, ?>> solvers) {
    var services = new ArrayList<Extension>(List.of(problem));
    services.addAll(solvers);
    services.addAll(formats(problem.dataTypes()));
    var byName = new LinkedHashMap<String, Parameter<?>>();
    services.forEach(
        service ->
            service
                .parameters()
                .forEach(parameter -> byName.putIfAbsent(parameter.name(), parameter)));
    return List.copyOf(byName.values());
  }

  /**
   * The service of any kind with this id.
   *
   * @throws BadInputException if there is none
   */
  public <E extends Extension> E find(Class<E> type, String id) {
    return named(select(type, type::cast, service -> true), id, "nothing installed is called")
        .service();
  }

  private <E extends Extension> List<Installed<E>> select(
      Class<? extends Extension> type, Function<Extension, E> cast, Predicate<E> wanted) {
    var byId = new TreeMap<String, Installed<E>>();
    for (Installed<Extension> provider : registry.providers(type)) {
      E service = cast.apply(provider.service());
      if (wanted.test(service)) {
        byId.putIfAbsent(service.id(), new Installed<>(service, provider.bundle()));
      }
    }
    return List.copyOf(byId.values());
  }

  private static <E extends Extension> Installed<E> named(
      List<Installed<E>> candidates, String id, String fault) {
    List<String> ids = candidates.stream().map(candidate -> candidate.service().id()).toList();
    if (!ids.contains(id)) {
      String message = BadInputException.unknown(fault, id, ids).getMessage();
      throw new BadInputException(
          message + " (installed: " + (ids.isEmpty() ? "none" : String.join(", ", ids)) + ")");
    }
    return candidates.get(ids.indexOf(id));
  }
}
