package greedy.model.strings;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The automaton of Aho and Corasick (1975), with a node for each distinct prefix of some strings.
 * Nodes are numbered level by level and alphabetically within a level, so a node comes after its
 * parent and after its suffix. It takes 18 bytes a node. Immutable.
 */
public final class Trie {
  /** The node of the empty prefix, which is its own parent and suffix. */
  public static final int ROOT = 0;

  private final int[] nodeOfString;
  private final char[] symbols;
  private final int[] parents;
  private final int[] lengths;
  private final int[] firstChildren;
  private final int[] suffixes;

  private Trie(int stringCount, int size) {
    nodeOfString = new int[stringCount];
    symbols = new char[size];
    parents = new int[size];
    lengths = new int[size];
    firstChildren = new int[size + 1];
    suffixes = new int[size];
  }

  /** In sorted order, a string brings a new node for each symbol past those of the one before. */
  static Trie of(List<String> texts) {
    int[] order =
        IntStream.range(0, texts.size())
            .boxed()
            .sorted(Comparator.comparing(texts::get))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] shared = new int[order.length];
    int[] levelStarts = new int[texts.stream().mapToInt(String::length).max().orElse(0) + 1];
    levelStarts[0] = ROOT + 1;
    for (int rank = 0; rank < order.length; rank++) {
      String text = texts.get(order[rank]);
      shared[rank] = rank == 0 ? 0 : commonPrefix(texts.get(order[rank - 1]), text);
      for (int at = shared[rank]; at < text.length(); at++) {
        levelStarts[at + 1]++;
      }
    }
    for (int level = 1; level < levelStarts.length; level++) {
      levelStarts[level] += levelStarts[level - 1];
    }
    var trie = new Trie(order.length, levelStarts[levelStarts.length - 1]);
    for (int rank = 0; rank < order.length; rank++) {
      trie.nodeOfString[order[rank]] = trie.add(texts.get(order[rank]), shared[rank], levelStarts);
    }
    trie.findChildren();
    trie.findSuffixes();
    return trie;
  }

  /** How many nodes there are. */
  public int size() {
    return parents.length;
  }

  /** The node that spells a whole string. */
  public int nodeOf(int string) {
    return nodeOfString[string];
  }

  /** How many code points a node spells. */
  public int length(int node) {
    return lengths[node];
  }

  /** The node that spells one UTF-16 unit less. */
  public int parent(int node) {
    return parents[node];
  }

  /** The longest node that this one ends with, other than itself. */
  public int suffix(int node) {
    return suffixes[node];
  }

  /** The longest node that this one's text ends with once a symbol is appended. */
  public int next(int node, char symbol) {
    for (int from = node; ; from = suffixes[from]) {
      int child =
          Arrays.binarySearch(symbols, firstChildren[from], firstChildren[from + 1], symbol);
      if (child >= 0 || from == ROOT) {
        return Math.max(child, ROOT);
      }
    }
  }

  private static int commonPrefix(String a, String b) {
    int length = 0;
    while (length < Math.min(a.length(), b.length()) && a.charAt(length) == b.charAt(length)) {
      length++;
    }
    return length;
  }

  /** Adds the next string in sorted order, given the next free node of each level. */
  private int add(String text, int shared, int[] free) {
    int node = shared == 0 ? ROOT : free[shared - 1] - 1;
    for (int at = shared; at < text.length(); at++) {
      int child = free[at]++;
      symbols[child] = text.charAt(at);
      parents[child] = node;
      lengths[child] = lengths[node] + (Character.isLowSurrogate(symbols[child]) ? 0 : 1);
      node = child;
    }
    return node;
  }

  private void findChildren() {
    int child = ROOT + 1;
    for (int node = ROOT; node <= size(); node++) {
      firstChildren[node] = child;
      while (child < size() && parents[child] == node) {
        child++;
      }
    }
  }

  private void findSuffixes() {
    for (int node = firstChildren[ROOT + 1]; node < size(); node++) {
      suffixes[node] = next(suffixes[parents[node]], symbols[node]);
    }
  }
}
