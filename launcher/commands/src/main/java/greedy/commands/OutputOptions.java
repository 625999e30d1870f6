package greedy.commands;

import greedy.api.BadInputException;
import greedy.engine.Result;
import greedy.engine.io.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a result goes. */
final class OutputOptions {
  @Option(names = "--json", description = "Print the whole result as JSON.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "RESULT.json",
      description = "Save the whole result, for verify.")
  private @Nullable Path resultFile;

  /** Refuses files that could not be written, or that would replace the input. */
  void prepare(Path input) throws IOException {
    if (resultFile != null) {
      OutputFile.requireWritable(resultFile);
      if (Files.exists(resultFile) && Files.exists(input) && Files.isSameFile(resultFile, input)) {
        throw new BadInputException(resultFile + ": writing here would replace the input");
      }
    }
  }

  void deliver(Result result, Console console) throws IOException {
    if (json) {
      result.writeJson(console.out());
    } else {
      ResultText.print(result, console.out());
    }
    console.out().flush();
    if (resultFile != null) {
      OutputFile.write(resultFile, result::writeJson);
    }
  }
}
