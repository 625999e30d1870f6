package greedy.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunOptionsTest {
  @ParameterizedTest
  @CsvSource({"500ms,500", "5s,5000", "1.5,1500", "2m,120000", "1h,3600000"})
  void timeIsReadInItsUnit(String text, long millis) {
    assertThat(RunOptions.parseDuration(text)).isEqualTo(Duration.ofMillis(millis));
  }

  @Test
  void gapIsAPercentageOrAShareBelowOne() {
    assertThat(RunOptions.parseShare("1%"))
        .isEqualTo(RunOptions.parseShare("0.01"))
        .isEqualTo(0.01);
    assertThatThrownBy(() -> RunOptions.parseShare("5")).hasMessageContaining("1%");
  }
}
