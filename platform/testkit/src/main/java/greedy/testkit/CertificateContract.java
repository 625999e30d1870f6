package greedy.testkit;

import greedy.api.Certificate;
import greedy.api.Problem;
import greedy.api.Witness;
import greedy.engine.Engine;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/**
 * What every certificate must do. Extend it in a class whose name ends in {@code Test}.
 *
 * @param <I> the problem's instance type
 */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
public abstract class CertificateContract<I> {
  private static final Engine ENGINE = Engine.onClassPath();

  /** For subclasses. */
  protected CertificateContract() {}

  /** The certificate under test. */
  protected abstract Certificate<I> certificate();

  /** The instances to test it on. */
  protected abstract Oracle<I> oracle();

  /** A witness with the right arrays and arbitrary content. Some must be good enough to pass. */
  protected abstract Witness arbitraryWitness(I instance, Random random);

  /** No witness, arbitrary or damaged, proves something false or makes the check throw. */
  @Property(tries = 400, seed = "1")
  public void neverProvesWhatIsFalse(@ForAll long seed) {
    var random = new Random(new SplittableRandom(seed).nextLong());
    @SuppressWarnings("unchecked") // The oracle draws instances of the certificate's problem.
    I instance = (I) ENGINE.pose(oracle().draw(random));
    @SuppressWarnings("unchecked") // It is the certificate's problem.
    var problem = (Problem<I, ?>) ENGINE.catalog().problem(certificate().problem()).service();
    var trial = new Soundness<>(problem.goalOf(instance), instance, oracle().optimum(instance));
    Witness witness = arbitraryWitness(instance, random);
    Statistics.label("accepted").collect(trial.accepts(certificate(), witness));
    Statistics.label("accepted")
        .coverage(accepted -> accepted.check(true).count(count -> count > 0));
    trial.withstandsDamage(certificate(), witness, random);
  }
}
