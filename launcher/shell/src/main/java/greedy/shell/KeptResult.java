package greedy.shell;

import greedy.engine.Result;
import greedy.engine.io.Json;
import greedy.engine.io.OutputFile;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;

/** A result in a variable. Gogo calls these methods by name, as in {@code $r objective}. */
public final class KeptResult {
  private static final String NONE = "none";

  private final Result result;

  KeptResult(Result result) {
    this.result = result;
  }

  /** How far the solve got. */
  public String status() {
    return result.status().id();
  }

  /** The value of the solution. */
  public String objective() {
    return result.objective().map(Json::numberText).orElse(NONE);
  }

  /** The checked bound. */
  public String bound() {
    return result.bound().map(Json::numberText).orElse(NONE);
  }

  /** The gap, as a share of the objective. */
  public String gap() {
    return result.gap().map(Json::numberText).orElse(NONE);
  }

  /** How long the solver took. */
  public double seconds() {
    return result.seconds();
  }

  /** The id of the solver. */
  public String solver() {
    return result.solver();
  }

  /** The bundle of the solver. */
  public String bundle() {
    return result.bundle();
  }

  /** The whole solution, as JSON. */
  public String solution() throws IOException {
    var text = new StringWriter();
    Json.write(result.solution(), text);
    return text.toString().strip();
  }

  /** Saves the result, for {@code verify}. */
  public void save(String file) {
    Path path = Path.of(Words.expand(file));
    OutputFile.requireWritable(path);
    OutputFile.write(path, result::writeJson);
  }

  @Override
  public String toString() {
    return result.toString();
  }
}
