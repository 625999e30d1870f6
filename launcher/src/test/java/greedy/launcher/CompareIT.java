package greedy.launcher;

import static greedy.launcher.Felix.STATIONS;
import static greedy.launcher.Felix.greedy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareIT {
  @TempDir Path folder;
  private Path tight;

  /** The harmonic worst case: the greedy cover costs 25, and the best 13. */
  @BeforeEach
  void write() throws IOException {
    tight =
        Files.writeString(
            folder.resolve("tight.txt"), "4 5\n12 6 4 3 13\n2 1 5\n2 2 5\n2 3 5\n2 4 5\n");
  }

  @Test
  void solversAreRankedWithTheirGapsToTheBestBound() {
    assertThat(greedy("compare", "set-cover", tight).out().replaceAll(" +", " "))
        .containsSubsequence(
            "objective bound gap seconds", "auto optimal 13 13 0%", "chvatal feasible 25 13 48%");
  }

  @Test
  void jsonAndCsvHaveARowForEachFileAndSolver() {
    assertThat(
            greedy("compare", "set-cover", tight, STATIONS, "--solver", "chvatal", "--csv").out())
        .hasLineCount(3)
        .startsWith(
            "file,solver,status,objective,bound,gap,seconds,bundle,remark\n"
                + tight
                + ",chvatal,feasible,25,13,0.48,");
    assertThat(greedy("compare", "set-cover", tight, "--unit-costs", "--json").out())
        .contains(
            "\"solver\":\"chvatal\",\"status\":\"optimal\",\"objective\":1,\"bound\":1,\"gap\":0");
  }

  @Test
  void badFileKeepsTheRowsBeforeIt() {
    Felix.Output output = greedy("compare", "set-cover", tight, "absent.csv");
    assertThat(output.out()).contains("chvatal");
    assertThat(output.err()).hasLineCount(1).contains("absent.csv");
    assertThat(output.status()).isEqualTo(2);
  }

  @Test
  void optionThatEverySolverRefusesIsBadUsage() {
    Felix.Output output = greedy("compare", "set-cover", tight, "--costs", "absent.csv");
    assertThat(output.out()).isEmpty();
    assertThat(output.status()).isEqualTo(2);
  }
}
