package greedy.formats;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;

/** Damages a file as editors, disks and downloads do. */
final class Mutation {
  private static final List<String> PIECES =
      List.of(
          "\n",
          " ",
          ",",
          ";",
          "\t",
          "\"",
          "-",
          ".",
          "0",
          "-1",
          "1e999",
          "NaN",
          "2147483647",
          "99999999999999999999",
          "[",
          "]",
          "<",
          "&",
          "#",
          "%",
          ":",
          "\0",
          "é",
          "END",
          "");

  private Mutation() {}

  static byte[] of(byte[] original, Random random) {
    var text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
    for (int left = random.nextInt(1, 4); left > 0 && !text.isEmpty(); left--) {
      int from = random.nextInt(text.length());
      int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 2 : 12));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(from);
        case 1 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
        case 2 -> text.setCharAt(from, (char) random.nextInt(256));
        default -> text.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }
}
