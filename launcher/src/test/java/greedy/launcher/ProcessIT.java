package greedy.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessIT {
  @TempDir Path folder;

  private Felix.Output greedy(String input, String... args) throws Exception {
    var command =
        new ArrayList<>(
            List.of("sh", Path.of("src/main/scripts/greedy").toAbsolutePath().toString()));
    command.addAll(List.of(args));
    var builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectInput(Files.writeString(folder.resolve("in"), input).toFile())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile());
    builder
        .environment()
        .putAll(Map.of("GREEDY_APP", Felix.APP.toString(), "GREEDY_HOME", folder.toString()));
    int status = builder.start().waitFor();
    return new Felix.Output(
        status, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
  }

  @Test
  void standardInputIsSolved() throws Exception {
    var output = greedy("set,element\nKöln,x\n", "solve", "set-cover", "-", "--json");
    assertThat(output.out()).contains("\"sets\":[\"Köln\"]");
    assertThat(output.err()).isEmpty();
  }

  @Test
  void scriptStopsAtItsFirstErrorWithThatStatus() throws Exception {
    Files.writeString(folder.resolve("007"), "2 2\n1 1\n2 1 2\n0\n");
    var output =
        greedy("echo before\nsolve set-cover 007 --format=orlib-scp\necho after\n", "run", "-");
    assertThat(output.out()).contains("before").doesNotContain("after");
    assertThat(output.status()).isEqualTo(3);
  }
}
