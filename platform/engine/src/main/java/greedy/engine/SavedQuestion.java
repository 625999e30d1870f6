package greedy.engine;

import static greedy.engine.Verification.require;

import greedy.api.Plain;
import greedy.api.Problem;
import greedy.engine.io.InputFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Poses again what a result file answers, from an input that must be the one that was solved. */
record SavedQuestion(
    Catalog catalog,
    Path input,
    InputFile data,
    Optional<String> format,
    Path file,
    Listener listener) {
  /** All the fields that {@link #pose} reads. */
  static final Set<String> FIELDS = Set.of("problem", "checker", "input", "parameters");

  Posed<?, ?> pose(Plain saved) {
    var clock = Stopwatch.start();
    Installed<Problem<?, ?>> problem = catalog.problem(saved.field("problem").text());
    Plain origin = saved.field("input");
    Request request = Request.of(problem.service().id(), input).listener(listener);
    format.ifPresent(request::format);
    Plain parameters = saved.field("parameters");
    parameters
        .keys()
        .forEach(name -> request.option(name, String.valueOf(parameters.field(name).value())));
    var reading = new SavedReading(origin);
    require(
        data.sha256().equals(origin.field("sha256").text()),
        "the input differs: " + data.name() + " is not the file that was solved");
    Dataset dataset = reading.replay(catalog, problem.service(), request, data);
    List<Path> folders =
        Stream.of(input, file).map(path -> path.toAbsolutePath().resolveSibling("")).toList();
    Optional<String> checker =
        Optional.of(saved.field("checker")).filter(Plain::isPresent).map(Plain::text);
    Posed<?, ?> posed =
        Posed.of(
            problem.service(),
            problem.bundle(),
            new Posing(catalog, dataset, request, folders, checker).replaying(reading.attached()),
            clock);
    posed
        .attachments()
        .forEach(
            (option, sha256) ->
                require(
                    sha256.equals(origin.field("attachments").field(option).text()),
                    "the input differs: the file of --"
                        + option
                        + " is not the one that was used"));
    return posed;
  }
}
