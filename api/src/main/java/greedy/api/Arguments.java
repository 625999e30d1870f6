package greedy.api;

import java.util.Map;
import java.util.Optional;

/** The options of a run, as the user wrote them. Immutable. */
public final class Arguments {
  private final Map<String, String> texts;

  /** Takes each option's name, without dashes, and its text. */
  public Arguments(Map<String, String> texts) {
    this.texts = Map.copyOf(texts);
  }

  /** Whether the user gave this option. */
  public boolean has(Parameter<?> parameter) {
    return texts.containsKey(parameter.name());
  }

  /** The value given, or else the default; empty if there is neither. */
  public <T> Optional<T> find(Parameter<T> parameter) {
    return Optional.ofNullable(texts.get(parameter.name()))
        .or(parameter::defaultText)
        .map(parameter::parse);
  }

  /**
   * The value given, or else the default.
   *
   * @throws BadInputException asking for the option, if there is neither
   */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(
            () ->
                new BadInputException(
                    "--%s %s is needed. %s"
                        .formatted(parameter.name(), parameter.label(), parameter.description())));
  }
}
