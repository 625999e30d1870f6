package greedy.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Results that users have saved must verify in every later release. Never regenerate these. */
class SavedResultsIT {
  static List<Path> results() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/saved"))) {
      return files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("results")
  void stillVerifies(Path result) throws IOException {
    String input = Files.readString(result).replaceFirst("(?s).*?\"name\":\"([^\"]+)\".*", "$1");
    Felix.Output output = Felix.greedy("verify", result.resolveSibling(input), result);
    assertThat(output.status()).as(output.err()).isZero();
  }
}
