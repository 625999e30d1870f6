package greedy.engine;

import greedy.api.BadInputException;
import greedy.api.Parameter;
import java.util.List;

/** Checks the options of a request before any file is read. */
final class Options {
  private Options() {}

  static void validate(Request request, List<Parameter<?>> parameters) {
    List<String> names = parameters.stream().map(parameter -> "--" + parameter.name()).toList();
    request
        .options()
        .forEach(
            (name, text) -> {
              int position = names.indexOf("--" + name);
              if (position < 0) {
                throw BadInputException.unknown(
                    request.problem() + " with solver " + request.solver() + " has no option",
                    "--" + name,
                    names);
              }
              parameters.get(position).parse(text);
            });
  }
}
