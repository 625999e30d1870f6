package greedy.problems.setcover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import greedy.api.RejectedException;
import greedy.model.Selection;
import greedy.model.sets.SetSystem;
import org.junit.jupiter.api.Test;

class SetCoverTest {
  private final SetCover problem = new SetCover();
  private final SetSystem system =
      new SetSystem.Builder().add("A", 0.1, "x").add("B", 0.2, "y").build();

  @Test
  void decimalCostsAddUpExactly() {
    assertThat(problem.check(system, Selection.of(0, 1)).objective()).isEqualByComparingTo("0.3");
  }

  @Test
  void uncoveredElementIsNamed() {
    assertThatThrownBy(() -> problem.check(system, Selection.of(0)))
        .hasMessage("element 'y' is not covered");
  }

  @Test
  void repeatedAndUnknownSetsAreRejected() {
    assertThatThrownBy(() -> problem.check(system, Selection.of(0, 1, 1)))
        .hasMessage("set 'B' is listed twice");
    assertThatThrownBy(() -> problem.check(system, Selection.of(0, 1, 2)))
        .isInstanceOf(RejectedException.class);
  }
}
