package greedy.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NamesTest {
  @Test
  void numberedNamesAreFoundOnlyAsTheyAreSpelt() {
    assertThat(Stream.of("7", "007", "+7", "0", "10", "x").map(Names.numbered(9)::find))
        .containsExactly(6, -1, -1, -1, -1, -1);
  }

  @Test
  void mistypedNameSuggestsTheNearest() {
    assertThatThrownBy(() -> Names.of(List.of("north", "south")).require("suoth", "no vertex"))
        .hasMessage("no vertex 'suoth'; did you mean 'south'?");
  }
}
