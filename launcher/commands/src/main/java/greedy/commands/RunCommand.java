package greedy.commands;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Run a Gogo script, stopping at its first error.")
final class RunCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "SCRIPT", description = "The script; - for standard input.")
  private String script = "";

  RunCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return ShellCommand.shellOf(console).run(console, Path.of(script));
  }
}
