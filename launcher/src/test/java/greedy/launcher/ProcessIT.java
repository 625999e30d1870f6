package greedy.launcher;

import static greedy.launcher.Felix.STATIONS;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessIT {
  @TempDir Path folder;

  @BeforeEach
  void installSolverThatRunsUntilStopped() throws Exception {
    Path plugins = Files.createDirectories(folder.resolve(".greedy/plugins"));
    Bundled.takeAll("1.0.0").writeTo(plugins.resolve("test.jar"));
    Files.copy(STATIONS, folder.resolve("sets.csv"));
  }

  @Test
  void standardInputIsSolved() throws Exception {
    try (var run = Running.greedy(folder, "solve", "set-cover", "-", "--json")) {
      assertThat(run.type("set,element\nKöln,x\n").finish()).isZero();
      assertThat(run.output()).hasLineCount(1).contains("\"sets\":[\"Köln\"]");
    }
  }

  @Test
  void terminationPrintsAndSavesTheBestCheckedResult() throws Exception {
    String line = "solve set-cover sets.csv --solver take-all --time-limit 1h --out best.json";
    try (var run = Running.greedy(folder, (Object[]) line.split(" "))) {
      run.expect("offered").terminate();
      assertThat(run.expect("feasible", "objective").status()).isZero();
    }
    assertThat(Felix.greedy("verify", STATIONS, folder.resolve("best.json")).status()).isZero();
  }

  @Test
  void controlCPrintsAndSavesTheBestCheckedResult() throws Exception {
    String line = "solve set-cover sets.csv --solver take-all --time-limit 1h --out best.json";
    try (var run = Running.onTerminal(folder, line)) {
      assertThat(run.expect("offered").type("\003").expect("feasible").status()).isZero();
    }
    assertThat(Felix.greedy("verify", STATIONS, folder.resolve("best.json")).status()).isZero();
  }

  @Test
  void terminationEndsAScriptAfterItsSolveHasDelivered() throws Exception {
    try (var run = Running.greedy(folder, "shell")) {
      run.type("solve set-cover sets.csv --solver take-all --time-limit 1h\necho after\n");
      run.expect("offered").terminate();
      assertThat(run.expect("feasible").status()).isEqualTo(1);
      assertThat(run.output()).doesNotContain("after");
    }
  }
}
