package greedy.formats.sets;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import greedy.api.BadInputException;
import greedy.formats.Reading;
import greedy.model.sets.SetSystem;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetFormatsTest {
  private static String spelt(SetSystem system) {
    return IntStream.range(0, system.setCount())
        .mapToObj(
            set ->
                system.sets().get(set)
                    + ":"
                    + system.costs().value(set)
                    + system.members().stream(set).mapToObj(system.elements()::get).toList())
        .collect(joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      orlib-scp  | 3 2/5 7/1 1/2 1 2/1 2           | 1:5[1, 2] 2:7[2, 3]
      orlib-scp  | 3 2/ 5/7 1 1 2/1 2 1/2/         | 1:5[1, 2] 2:7[2, 3]
      orlib-rail | 3 2/5 2 1 2/7.5 2 3 2           | 1:5.0[1, 2] 2:7.5[2, 3]
      pace-hgr   | c note/p hs 2 3/1/c x/1 2/2     | 1:1[1, 2] 2:1[2, 3]
      fimi       | 10 20 20//20 007                | 1:1[10, 20] 2:1[20, 007]
      csv-sets   | Element,Set/x,A/y,B/y,A         | A:1[x, y] B:1[y]
      csv-sets   | A,x,2/"B,b",y,3/A,y,            | A:2[x, y] B,b:3[y]
      """)
  void formatIsToldFromTheContent(String format, String text, String sets) {
    var reading = Reading.detect(text.replace('/', '\n'), SetSystem.class);
    assertThat(reading.format().id()).isEqualTo(format);
    assertThat(spelt((SetSystem) reading.data())).isEqualTo(sets);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      orlib-scp  | 2 3/1 1 1/1 1/1 7           | line 4: expected a set from 1 to 3, found '7'
      orlib-scp  | 2000000000 2000000000/1 1   | line 2: expected a cost, found the end of the file
      orlib-scp  | 1 1/-4/1 1                  | line 2: expected a cost that is not negative
      orlib-scp  | 1 1/NaN/1 1                 | line 2: expected a cost, found 'NaN'
      orlib-scp  | 1 1/4/1 1/9                 | line 4: expected the end of the file
      orlib-rail | 2000000000 1/1 1 1          | line 2: the header announces 2000000000 elements
      pace-hgr   | p hs 2000000000 1/1         | line 2: the header announces 2000000000 vertices
      pace-hgr   | p hs 2 3/1/2                | line 3: the file ends after 2 of 3 hyperedges
      csv-sets   | set,element,cost/A,x,1/A,y,2 | line 3: set 'A' costs 2 here and 1 above
      csv-sets   | set,element,cost/A,x,       | line 2: set 'A' has no cost
      csv-sets   | set,element/A,x/B           | line 3: the element is missing
      """)
  void faultNamesFileLineAndCause(String format, String text, String message) {
    assertThatThrownBy(() -> Reading.as(format, text.replace('/', '\n'), SetSystem.class))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("input.txt, " + message);
  }

  @Test
  void fileThatFitsBothLayoutsNamesThem() {
    assertThatThrownBy(() -> Reading.detect("2 2\n1 1\n1 1\n1 2\n", SetSystem.class))
        .hasMessageContainingAll("orlib-rail", "orlib-scp", "--format");
  }

  @Test
  void truncatedFileIsNotTakenForTransactions() {
    assertThatThrownBy(() -> Reading.detect("3 2\n5 7\n1 1\n2 1\n", SetSystem.class))
        .hasMessageContaining("the end of the file");
  }

  @Test
  void tokensSurviveEveryBufferBoundary() {
    SetSystem system =
        Reading.as("orlib-rail", "3 50000\n" + "12345 2 1 3\n".repeat(50_000), SetSystem.class);
    assertThat(system.costs().toUnits()).hasSize(50_000).containsOnly(12345);
  }
}
