package greedy.testkit;

import static java.util.stream.Collectors.joining;

import greedy.engine.Dataset;
import greedy.engine.Request;
import greedy.model.strings.Strings;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** Tiny superstring instances, solved by trying every order of the strings. */
public final class SuperstringOracle implements Oracle<Strings> {
  /** Few letters make many overlaps. The two faces share the first half of their UTF-16 form. */
  private static final List<List<String>> ALPHABETS =
      List.of(List.of("a", "b"), List.of("a", "b", "c"), List.of("é", "😀", "😁"));

  @Override
  public Request draw(Random random) {
    List<String> letters = ALPHABETS.get(random.nextInt(ALPHABETS.size()));
    int shortest = random.nextInt(5);
    String[] texts = new String[random.nextInt(7)];
    Arrays.setAll(
        texts,
        unused ->
            random
                .ints(random.nextInt(shortest, 7), 0, letters.size())
                .mapToObj(letters::get)
                .collect(joining()));
    return Request.of("superstring", Dataset.of(Strings.of(texts)));
  }

  @Override
  public Optional<BigDecimal> optimum(Strings strings) {
    List<String> texts = IntStream.range(0, strings.count()).mapToObj(strings::text).toList();
    return Optional.of(BigDecimal.valueOf(shortest("", texts)));
  }

  private static int shortest(String start, List<String> texts) {
    List<String> missing = texts.stream().filter(text -> !start.contains(text)).toList();
    return missing.stream()
        .mapToInt(text -> shortest(merged(start, text), missing))
        .min()
        .orElse(start.codePointCount(0, start.length()));
  }

  private static String merged(String left, String right) {
    int overlap = right.length();
    while (!left.endsWith(right.substring(0, overlap))) {
      overlap--;
    }
    return left + right.substring(overlap);
  }
}
