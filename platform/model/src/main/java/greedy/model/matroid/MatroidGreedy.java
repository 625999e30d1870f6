package greedy.model.matroid;

import greedy.model.Selection;
import greedy.model.structure.IntList;

/**
 * The greedy algorithm of Rado (1957) and Edmonds (1971): scan the elements best first, and keep
 * each that leaves the set independent. On a matroid the outcome is a best basis.
 *
 * <pre>{@code
 * var components = new UnionFind(graph.vertexCount());
 * Selection forest =
 *     MatroidGreedy.basis(
 *         Preference.lightest(graph.weights()).bestFirst(),
 *         edge -> components.union(graph.source(edge), graph.target(edge)));
 * }</pre>
 */
public final class MatroidGreedy {
  private MatroidGreedy() {}

  /**
   * The elements kept, in the order of the scan. A basis may need elements that make it worse; for
   * a best independent set, have the oracle refuse those.
   */
  public static Selection basis(int[] bestFirst, IndependenceOracle oracle) {
    var kept = new IntList();
    for (int element : bestFirst) {
      if (oracle.tryAdd(element)) {
        kept.add(element);
        if (oracle.isFull()) {
          break;
        }
      }
    }
    return Selection.of(kept.toArray());
  }
}
