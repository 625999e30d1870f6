package greedy.commands;

import greedy.engine.Result;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Check a saved result again, without any solver.")
final class VerifyCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "FILE", description = "The instance that was solved.")
  private String file = "";

  @Parameters(index = "1", paramLabel = "RESULT.json", description = "What --out or --json wrote.")
  private String saved = "";

  VerifyCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Result result = console.engine().verify(Path.of(file), Path.of(saved), console);
    console.noteCheckers(result);
    console
        .out()
        .println(
            Layout.printable(
                "verified: " + result + result.remark().map(remark -> ": " + remark).orElse("")));
    return Exit.OK;
  }
}
