package greedy.problems.submodular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import greedy.api.RejectedException;
import greedy.model.Selection;
import greedy.model.sets.SetSystem;
import greedy.model.submodular.Coverage;
import greedy.model.submodular.Evaluation;
import greedy.model.submodular.SubmodularInstance;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubmodularCoverTest {
  private final SubmodularCover problem = new SubmodularCover();
  private final SetSystem system =
      new SetSystem.Builder()
          .add("must", 1, "x")
          .add("never", 1, "x", "y", "z")
          .add("may", 2, "x", "y")
          .build();
  private final SubmodularInstance instance =
      new SubmodularInstance(
          new Coverage(system, element -> 1), system.costs(), 2, Selection.of(0), Selection.of(1));

  @Test
  void gainsFollowTheOrderOfThePicks() {
    assertThat(problem.encode(instance, Selection.of(0, 2)))
        .hasToString("{sets=[must, may], gains=[1, 1], value=2, target=2}");
    assertThat(problem.encode(instance, Selection.of(2, 0)))
        .hasToString("{sets=[may, must], gains=[2, 0], value=2, target=2}");
  }

  @ParameterizedTest
  @CsvSource({
    "2, set 'must' is required",
    "0 1, set 'never' is excluded",
    "0, the sets reach 1 of the target 2",
    "0 2 2, set 'may' is listed twice"
  })
  void faultyPicksAreRejected(String picks, String reason) {
    int[] items = Arrays.stream(picks.split(" ")).mapToInt(Integer::parseInt).toArray();
    assertThatThrownBy(() -> problem.check(instance, Selection.of(items)))
        .isInstanceOf(RejectedException.class)
        .hasMessage(reason);
  }

  @Test
  void solversEvaluationDoesNotReachTheCheck() {
    Evaluation abused = instance.start();
    IntStream.of(1, 1, 2).forEach(abused::add);
    assertThatThrownBy(() -> problem.check(instance, Selection.of(0)))
        .hasMessage("the sets reach 1 of the target 2");
  }
}
