package greedy.solver.graph.independentset;

import greedy.model.structure.IntList;

/**
 * Vertices whose fate a reduction has put off. Each joins the set unless one of its blockers is in
 * it, and the last to be deferred is decided first.
 */
final class Deferrals {
  private final IntList vertices = new IntList();
  private final IntList starts = IntList.of(0);
  private final IntList blockers = new IntList();

  /** Names a blocker of the next vertex to be deferred. */
  void addBlocker(int vertex) {
    blockers.add(vertex);
  }

  void defer(int vertex) {
    vertices.add(vertex);
    starts.add(blockers.size());
  }

  /** Adds the deferred vertices that belong in a set. */
  void decide(boolean[] set) {
    for (int position = vertices.size() - 1; position >= 0; position--) {
      boolean blocked = false;
      for (int at = starts.get(position); at < starts.get(position + 1); at++) {
        blocked |= set[blockers.get(at)];
      }
      set[vertices.get(position)] = !blocked;
    }
  }
}
