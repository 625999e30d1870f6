package greedy.commands;

import greedy.api.BadInputException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(description = "Open the Gogo shell, which has these commands too.")
final class ShellCommand implements Callable<Integer> {
  private final Console console;

  ShellCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return shellOf(console).interact(console);
  }

  static Shell shellOf(Console console) {
    return console
        .shell()
        .orElseThrow(() -> new BadInputException("a shell cannot be started from here"));
  }
}
