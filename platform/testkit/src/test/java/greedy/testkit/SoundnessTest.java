package greedy.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import greedy.api.Certificate;
import greedy.api.Problem;
import greedy.api.Witness;
import greedy.model.sets.SetSystem;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SoundnessTest {
  private final SetSystem system = new SetSystem.Builder().add("A", 3, "x").build();
  private final Witness honest = Witness.of("element-prices").with("prices", 3.0);
  private final Soundness<SetSystem> trial =
      new Soundness<>(Problem.Goal.MINIMIZE, system, Optional.of(BigDecimal.valueOf(3)));

  @Test
  void certificateThatTrustsItsWitnessIsCaught() {
    var gullible =
        new Certificate<SetSystem>() {
          @Override
          public String id() {
            return "gullible";
          }

          @Override
          public String description() {
            return "Adds up the prices.";
          }

          @Override
          public String problem() {
            return "set-cover";
          }

          @Override
          public Proof check(SetSystem instance, Witness witness) {
            return new Bound(new BigDecimal(witness.multiplier("prices")));
          }
        };
    assertThat(trial.accepts(gullible, honest)).isTrue();
    assertThatThrownBy(() -> trial.withstandsDamage(gullible, honest, new Random(1)))
        .isInstanceOf(AssertionError.class);
  }
}
