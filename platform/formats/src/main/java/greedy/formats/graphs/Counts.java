package greedy.formats.graphs;

import greedy.formats.text.Tokens;
import java.io.IOException;

/** How many vertices and edges a header announces. */
record Counts(int vertices, int edges) {
  static Counts read(Tokens tokens) throws IOException {
    return new Counts(tokens.count("the number of vertices"), tokens.count("the number of edges"));
  }

  /** Reads the line {@code p WORD VERTICES EDGES}. Errors show the usual word. */
  static Counts readProblemLine(Tokens tokens, String commentMarks, String usualWord)
      throws IOException {
    tokens.hasNextSkipping(commentMarks);
    if (!tokens.word("'p'").equalsIgnoreCase("p")) {
      throw tokens.unexpected("'p " + usualWord + "'");
    }
    tokens.word("'" + usualWord + "'");
    Counts counts = read(tokens);
    tokens.requireLineEnd();
    return counts;
  }
}
