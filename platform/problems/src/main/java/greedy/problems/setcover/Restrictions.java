package greedy.problems.setcover;

import greedy.api.BadInputException;
import greedy.api.Input;
import greedy.api.Parameter;
import greedy.model.Names;
import greedy.model.Rows;
import greedy.model.sets.SetSystem;
import greedy.problems.Selections;
import greedy.problems.Views;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Builds {@code --require} and {@code --exclude} into the sets themselves, so that every solver and
 * certificate honours them unawares. Excluded sets are dropped, and each required set gets one more
 * element that no other set holds.
 */
final class Restrictions {
  static final Parameter<String> REQUIRE = Parameter.names("require", "Sets that must be chosen.");
  static final Parameter<String> EXCLUDE =
      Parameter.names("exclude", "Sets that must not be chosen.");

  private Restrictions() {}

  static SetSystem apply(Input input, SetSystem system) {
    BitSet required = named(input, REQUIRE, system);
    BitSet excluded = named(input, EXCLUDE, system);
    if (required.isEmpty() && excluded.isEmpty()) {
      return system;
    }
    required.stream()
        .filter(excluded::get)
        .findFirst()
        .ifPresent(
            set -> {
              throw new BadInputException(
                  "set '" + system.sets().get(set) + "' is both required and excluded");
            });
    int[] kept = IntStream.range(0, system.setCount()).filter(set -> !excluded.get(set)).toArray();
    var elements = new Names.Builder();
    system.elements().forEach(elements::add);
    var members = new Rows.Builder();
    for (int set : kept) {
      system.members().stream(set).forEach(members::add);
      if (required.get(set)) {
        members.add(addNew(elements, "the requirement of " + system.sets().get(set)));
      }
      members.endRow();
    }
    input.note(
        Views.count(excluded.cardinality(), "set is", "sets are")
            + " excluded and "
            + required.cardinality()
            + " required; each requirement counts as one more element");
    Names sets = Names.of(Arrays.stream(kept).mapToObj(system.sets()::get).toList());
    return new SetSystem(sets, elements.build(), members.build(), system.costs().select(kept));
  }

  private static BitSet named(Input input, Parameter<String> option, SetSystem system) {
    var sets = new BitSet();
    Selections.named(input, option, system.sets(), "set")
        .ifPresent(named -> named.stream().forEach(sets::set));
    return sets;
  }

  /** Adds an element under this name, with a number after it if the user has the name already. */
  private static int addNew(Names.Builder elements, String name) {
    int index = elements.size();
    for (int copy = 1; elements.size() == index; copy++) {
      elements.add(copy == 1 ? name : name + " (" + copy + ")");
    }
    return index;
  }
}
