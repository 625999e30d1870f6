package greedy.commands;

import greedy.engine.Dataset;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Carries objects between a shell's variables and one command line, which holds only words. */
public final class Variables {
  private final Map<String, Dataset> datasets = new HashMap<>();
  private @Nullable Object outcome;

  /** A word that stands for this data where a command takes a file. */
  public String wordFor(Dataset dataset) {
    String word = "$" + (datasets.size() + 1) + " " + dataset.name();
    datasets.put(word, dataset);
    return word;
  }

  /** The {@link Dataset} or {@link greedy.engine.Result} that the command made. */
  public Optional<Object> outcome() {
    return Optional.ofNullable(outcome);
  }

  Optional<Dataset> dataset(String word) {
    return Optional.ofNullable(datasets.get(word));
  }

  void keep(Object value) {
    outcome = value;
  }
}
