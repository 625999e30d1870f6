package greedy.formats.sets;

import greedy.model.Rows;
import greedy.model.structure.IntList;

/** Pairs of a set and an element, in any order. */
final class Memberships {
  private final IntList sets = new IntList();
  private final IntList elements = new IntList();

  void add(int set, int element) {
    sets.add(set);
    elements.add(element);
  }

  /** The distinct elements of each set. */
  Rows.Builder toRows(int setCount) {
    Rows listed = Rows.grouping(setCount, sets.size(), sets::get, elements::get);
    var rows = new Rows.Builder();
    for (int set = 0; set < setCount; set++) {
      listed.stream(set).forEach(rows::add);
      rows.endRow();
    }
    return rows;
  }
}
