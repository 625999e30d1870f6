package greedy.problems.setcover;

import greedy.api.Certificate;
import greedy.api.RejectedException;
import greedy.api.Witness;
import greedy.model.sets.SetSystem;
import org.osgi.service.component.annotations.Component;

/** Proves that there is no cover, by an element that no set holds. */
@Component
public final class UncoverableElement implements Certificate<SetSystem> {
  @Override
  public String id() {
    return "uncoverable-element";
  }

  @Override
  public String problem() {
    return SetCover.ID;
  }

  @Override
  public String description() {
    return "One element is in no set, so nothing covers it.";
  }

  @Override
  public Proof check(SetSystem system, Witness witness) {
    int element = witness.index("element", system.elementCount());
    String name = system.elements().get(element);
    if (system.holders().size(element) > 0) {
      throw new RejectedException("element '" + name + "' is in a set");
    }
    return new Infeasible("element '" + name + "' is in no set");
  }
}
