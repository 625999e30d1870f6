package greedy.solver.setcover;

import greedy.api.Run;
import greedy.api.Witness;
import greedy.model.Rows;
import greedy.model.sets.SetSystem;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The one way in which a covering instance can be infeasible. */
public final class Coverable {
  private Coverable() {}

  /** Proves the instance infeasible if an element is in no set, and returns whether it did. */
  public static boolean refute(SetSystem system, Run<?> run) {
    Rows holders = system.holders();
    OptionalInt uncoverable =
        IntStream.range(0, system.elementCount())
            .filter(element -> holders.size(element) == 0)
            .findFirst();
    uncoverable.ifPresent(
        element -> run.prove(Witness.of("uncoverable-element").with("element", element)));
    return uncoverable.isPresent();
  }
}
