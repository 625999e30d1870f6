package greedy.shell;

import greedy.commands.Console;
import greedy.commands.Shell;
import greedy.engine.io.InputFile;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Runs Gogo sessions: scripts, and the prompt. */
@Component
public final class GogoShell implements Shell {
  private final CommandProcessor processor;

  /** Takes Gogo's processor. */
  @Activate
  public GogoShell(@Reference CommandProcessor processor) {
    this.processor = processor;
  }

  @Override
  public int interact(Console console) {
    if (!Boolean.getBoolean("greedy.terminal.in")) {
      return run(console, Path.of("-"));
    }
    try (CommandSession session = open()) {
      return new Prompt(console, session).readCommands();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public int run(Console console, Path script) {
    try (var file = InputFile.open(script);
        CommandSession session = open()) {
      return Outcome.of(session, String.join("\n", file.lines()), console).status();
    }
  }

  private CommandSession open() {
    // Gogo has replaced System.out by a stream that forwards to the session's, so that would loop.
    CommandSession session =
        processor.createSession(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err));
    session.put("SCOPE", "greedy:*");
    return session;
  }
}
