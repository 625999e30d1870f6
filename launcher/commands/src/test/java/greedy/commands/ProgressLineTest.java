package greedy.commands;

import static org.assertj.core.api.Assertions.assertThat;

import greedy.engine.Engine;
import greedy.engine.Progress;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  @Test
  void lineShowsTheLatestFiguresAndMakesWayForNotes() {
    var err = new StringWriter();
    try (var line =
        new ProgressLine(
            new Console(Engine.onClassPath(), new PrintWriter(err), new PrintWriter(err)))) {
      line.improved(
          new Progress(
              0, Optional.of(BigDecimal.valueOf(200)), Optional.of(BigDecimal.valueOf(199))));
      line.refresh();
      line.note("hello");
    }
    assertThat(err.toString()).contains("objective 200  bound 199  gap 0.5%\r\033[Knote: hello");
  }
}
