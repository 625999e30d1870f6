package greedy.engine.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextStreamTest {
  private static String read(byte[] bytes) throws IOException {
    return new String(
        TextStream.of(new ByteArrayInputStream(bytes), () -> {}).readAllBytes(), UTF_8);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void everyEncodingAndLineEndGivesTheSameText(String charset, boolean marked) throws IOException {
    String saved = (marked ? "\ufeff" : "") + "in Köln €\r\nb\rc\n".repeat(20_000);
    assertThat(read(saved.getBytes(charset))).isEqualTo("in Köln €\nb\nc\n".repeat(20_000));
  }

  @Test
  void surrogatePairsSurviveEveryChunkBoundary() throws IOException {
    String text = "a😀".repeat(20_000);
    assertThat(read(text.getBytes(StandardCharsets.UTF_16))).isEqualTo(text);
  }
}
