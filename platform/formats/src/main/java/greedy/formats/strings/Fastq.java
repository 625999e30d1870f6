package greedy.formats.strings;

import greedy.api.Format;
import greedy.api.Source;
import greedy.formats.text.Head;
import greedy.model.strings.Strings;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Sequencing reads with qualities, as Cock and others (2010) describe them. */
@Component
public final class Fastq implements Format<Strings> {
  @Override
  public String id() {
    return "fastq";
  }

  @Override
  public String description() {
    return "FASTQ reads. Each is a line '@NAME', its letters, a line '+' and a quality for each letter. Letters and qualities may be wrapped, and qualities are ignored.";
  }

  @Override
  public Class<Strings> dataType() {
    return Strings.class;
  }

  @Override
  public Confidence recognize(Source source) throws IOException {
    List<String> starts = Head.lines(source, "").stream().map(words -> words.get(0)).toList();
    if (starts.size() < 2) {
      return Confidence.NO;
    }
    if (starts.get(0).startsWith("@")) {
      boolean hasLetters = starts.get(1).chars().allMatch(Sequences::isResidue);
      return hasLetters || starts.contains("+") ? Confidence.CERTAIN : Confidence.NO;
    }
    // Records under a stray first line must be refused, not read as lines of text.
    return starts.get(1).startsWith("@") && starts.contains("+")
        ? Confidence.LIKELY
        : Confidence.NO;
  }

  @Override
  public Strings read(Source source) throws IOException {
    try (var lines = new StringLines(source)) {
      var sequences = new Sequences(lines);
      while (lines.advance()) {
        if (!lines.current().stripLeading().startsWith("@")) {
          throw lines.unexpected("'@' and a name");
        }
        sequences.start();
        while (!next(lines, "a line '+'").startsWith("+")) {
          sequences.extend();
        }
        skipQualities(lines, sequences.end());
      }
      return sequences.finish(source);
    }
  }

  /** A quality may be any mark, even '@' or '+', so only their number tells where they end. */
  private static void skipQualities(StringLines lines, int letters) throws IOException {
    long qualities = 0;
    while (qualities < letters) {
      qualities += next(lines, letters + " qualities").length();
    }
    if (qualities > letters) {
      throw lines.error("the read has " + letters + " letters, but not as many qualities");
    }
  }

  private static String next(StringLines lines, String what) throws IOException {
    if (!lines.advance()) {
      throw lines.error("expected " + what + ", found the end of the file");
    }
    return lines.current().strip();
  }
}
