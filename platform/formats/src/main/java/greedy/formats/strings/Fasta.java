package greedy.formats.strings;

import greedy.api.Format;
import greedy.api.Source;
import greedy.formats.text.Head;
import greedy.model.strings.Strings;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Sequences, each under a line that starts with a greater-than sign. */
@Component
public final class Fasta implements Format<Strings> {
  private static final String COMMENTS = ";#";

  @Override
  public String id() {
    return "fasta";
  }

  @Override
  public String description() {
    return "FASTA sequences. Each is a line '>NAME' and then its letters, on any number of lines; lines that start with ; or # are comments.";
  }

  @Override
  public Class<Strings> dataType() {
    return Strings.class;
  }

  @Override
  public Confidence recognize(Source source) throws IOException {
    List<List<String>> lines = Head.lines(source, COMMENTS);
    if (!lines.isEmpty() && isTitle(lines.get(0).get(0))) {
      return Confidence.CERTAIN;
    }
    // Records under a stray first line must be refused, not read as lines of text.
    return lines.size() > 2 && isTitle(lines.get(1).get(0)) ? Confidence.LIKELY : Confidence.NO;
  }

  @Override
  public Strings read(Source source) throws IOException {
    try (var lines = new StringLines(source)) {
      var sequences = new Sequences(lines);
      boolean more = advancePastComments(lines);
      while (more) {
        if (!isTitle(lines.current())) {
          throw lines.unexpected("'>' and a name");
        }
        sequences.start();
        more = advancePastComments(lines);
        while (more && !isTitle(lines.current())) {
          sequences.extend();
          more = advancePastComments(lines);
        }
        sequences.end();
      }
      return sequences.finish(source);
    }
  }

  private static boolean isTitle(String line) {
    return line.stripLeading().startsWith(">");
  }

  private static boolean advancePastComments(StringLines lines) throws IOException {
    while (lines.advance()) {
      if (COMMENTS.indexOf(lines.current().stripLeading().charAt(0)) < 0) {
        return true;
      }
    }
    return false;
  }
}
