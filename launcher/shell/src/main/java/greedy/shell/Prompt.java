package greedy.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import greedy.commands.Console;
import greedy.commands.Exit;
import greedy.commands.Layout;
import greedy.commands.Variables;
import java.io.IOException;
import java.nio.file.Path;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Reads commands from a terminal, with history and completion. */
final class Prompt implements AutoCloseable {
  private final Console console;
  private final Interpreter interpreter;
  private final Terminal terminal;
  private final LineReader reader;
  private volatile boolean closed;

  Prompt(Console console, Interpreter interpreter) throws IOException {
    this.console = console;
    this.interpreter = interpreter;
    this.terminal = TerminalBuilder.builder().system(true).dumb(true).encoding(UTF_8).build();
    this.reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .completer(new Completion(console.inShell(new Variables()), interpreter))
            .variable(
                LineReader.HISTORY_FILE, Path.of(System.getProperty("greedy.home"), "history"))
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .build();
    terminal.handle(Terminal.Signal.INT, signal -> interpreter.cancel());
  }

  /** Returns the exit status, once the user leaves. */
  int readCommands() {
    reader.printAbove("Type help for the commands, and exit to leave.");
    while (!closed) {
      try {
        interpreter.execute(readStatement(), "");
      } catch (UserInterruptException e) {
        // Ctrl-C at the prompt only drops the line.
      } catch (EndOfFileException e) {
        break;
      } catch (Ending ending) {
        if (ending.isLeaving()) {
          return ending.status();
        }
      }
    }
    return Exit.OK;
  }

  /** Shows a note from another thread, without spoiling the line being typed. */
  void announce(String message) {
    if (reader.isReading()) {
      reader.printAbove("note: " + Layout.printable(message));
    } else {
      console.note(message);
    }
  }

  @Override
  public void close() throws IOException {
    closed = true;
    terminal.close();
  }

  private String readStatement() {
    var statement = new StringBuilder(reader.readLine("greedy> "));
    while (Interpreter.isUnfinished(statement.toString())) {
      statement.append('\n').append(reader.readLine("      > "));
    }
    return statement.toString();
  }
}
