package greedy.formats.strings;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import greedy.api.BadInputException;
import greedy.engine.io.FormatChoice;
import greedy.formats.Reading;
import greedy.model.strings.Strings;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StringFormatsTest {
  private static FormatChoice.Reading read(String text) {
    return Reading.detect(text.replace("/", "\r\n"), Strings.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      lines | to be//be or/               | 1=to be 2=be or
      lines | @ann/@bob                   | 1=@ann 2=@bob
      lines | 007/😀é                     | 1=007 2=😀é
      fasta | >a first/AC GT/TT//>b/GG    | a=ACGTTT b=GG
      fasta | ;note/>/AC/>b/>c/;note/N-*  | 1=AC b= c=N-*
      fasta | >a 1/AC/>a 2/GT             | a=AC a #2=GT
      fastq | @a x/ACG/+/@II/@b/TT/+b/+I  | a=ACG b=TT
      fastq | @a/AC/GT/+/II/@I/@b//+//    | a=ACGT b=
      """)
  void formatIsToldFromTheContent(String format, String text, String expected) {
    FormatChoice.Reading reading = read(text);
    var strings = (Strings) reading.data();
    assertThat(reading.format().id()).isEqualTo(format);
    assertThat(
            IntStream.range(0, strings.count())
                .mapToObj(string -> strings.names().get(string) + "=" + strings.text(string))
                .collect(joining(" ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      >a/AC/G7           | line 3: expected the letters of a sequence, found '7'
      @a/ACG             | line 2: expected a line '+', found the end of the file
      @a/ACG/+/II        | line 4: expected 3 qualities, found the end of the file
      @a/ACG/+/IIII      | line 4: the read has 3 letters, but not as many qualities
      """)
  void faultIsNamedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("input.txt, " + message);
  }

  @ParameterizedTest
  @CsvSource({
    "ab /cd, end with blanks",
    ">a/ACgt, upper and lower case",
    ">a/A/>a/C, repeated names"
  })
  void whatMightSurpriseIsNoted(String text, String note) {
    assertThat(read(text).notes()).singleElement().asString().contains(note);
  }

  @ParameterizedTest
  @ValueSource(strings = {"My reads\n>a\nAC\n", "My reads\n@a\nAC\n+\nII\n"})
  void titleAboveTheRecordsIsIgnoredWithANote(String text) {
    var reading = Reading.detect(text, Strings.class);
    assertThat(((Strings) reading.data()).names()).containsExactly("a");
    assertThat(reading.notes()).anyMatch(note -> note.contains("as a title"));
  }
}
