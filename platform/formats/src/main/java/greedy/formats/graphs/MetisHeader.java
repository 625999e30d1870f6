package greedy.formats.graphs;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The first line of a METIS file.
 *
 * @param vertexCount how many lines follow
 * @param edgeCount how many edges they list, each twice
 * @param hasSizes whether each line starts with a size, which matters only for partitioning
 * @param weightsPerVertex how many weights of the vertex come next
 * @param hasEdgeWeights whether a weight follows each neighbour
 */
record MetisHeader(
    int vertexCount,
    int edgeCount,
    boolean hasSizes,
    int weightsPerVertex,
    boolean hasEdgeWeights) {
  private static final Pattern LINE =
      Pattern.compile("\\d{1,9} \\d{1,9}( [01]{1,3}( [1-9]\\d?)?)?");

  static Optional<MetisHeader> of(List<String> words) {
    if (!LINE.matcher(String.join(" ", words)).matches()) {
      return Optional.empty();
    }
    int flags = words.size() > 2 ? Integer.parseInt(words.get(2), 2) : 0;
    int constraints = words.size() > 3 ? Integer.parseInt(words.get(3)) : 1;
    return Optional.of(
        new MetisHeader(
            Integer.parseInt(words.get(0)),
            Integer.parseInt(words.get(1)),
            (flags & 4) != 0,
            (flags & 2) != 0 ? constraints : 0,
            (flags & 1) != 0));
  }

  Set<String> neighborsIn(List<String> words) {
    var neighbors = new HashSet<String>();
    for (int at = (hasSizes ? 1 : 0) + weightsPerVertex;
        at < words.size();
        at += hasEdgeWeights ? 2 : 1) {
      neighbors.add(words.get(at));
    }
    return neighbors;
  }
}
