package greedy.problems.fractional;

import greedy.api.Certificate;
import greedy.api.Witness;
import greedy.model.sets.SetSystem;
import greedy.problems.setcover.UncoverableElement;
import org.osgi.service.component.annotations.Component;

/** Proves that no shares cover, just as {@link UncoverableElement} proves that no whole sets do. */
@Component
public final class UnsharedElement implements Certificate<SetSystem> {
  private final UncoverableElement whole = new UncoverableElement();

  @Override
  public String id() {
    return whole.id();
  }

  @Override
  public String problem() {
    return FractionalSetCover.ID;
  }

  @Override
  public String description() {
    return whole.description();
  }

  @Override
  public Proof check(SetSystem system, Witness witness) {
    return whole.check(system, witness);
  }
}
