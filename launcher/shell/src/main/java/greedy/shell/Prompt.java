package greedy.shell;

import greedy.commands.Console;
import greedy.commands.Exit;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.felix.service.command.CommandSession;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Reads commands from a terminal, with history and completion. */
record Prompt(Console console, CommandSession session) {
  int readCommands() throws IOException {
    try (Terminal terminal = TerminalBuilder.builder().system(true).build()) {
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .completer(new Completion(console))
              .variable(
                  LineReader.HISTORY_FILE, Path.of(System.getProperty("greedy.home"), "history"))
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .build();
      while (true) {
        try {
          Outcome outcome = Outcome.of(session, reader.readLine("greedy> "), console);
          if (outcome.leaving()) {
            return outcome.status();
          }
        } catch (UserInterruptException e) {
          // Ctrl-C at the prompt only drops the line.
        } catch (EndOfFileException e) {
          return Exit.OK;
        }
      }
    }
  }
}
