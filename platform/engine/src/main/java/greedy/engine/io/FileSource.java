package greedy.engine.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import greedy.api.Arguments;
import greedy.api.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** A file as one format sees it. Notes are held back until that format is known to be the one. */
record FileSource(
    InputFile file, int titleLines, Arguments arguments, List<String> head, List<String> notes)
    implements Source {
  private static final int HEAD_BYTES = 1 << 16;

  static List<String> headOf(InputFile file, int titleLines) throws IOException {
    try (InputStream text = Title.blanked(file.text(), titleLines)) {
      byte[] start = text.readNBytes(HEAD_BYTES);
      List<String> lines = new String(start, UTF_8).lines().toList();
      return start.length == HEAD_BYTES && lines.size() > 1
          ? lines.subList(0, lines.size() - 1)
          : lines;
    }
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public InputStream text() throws IOException {
    return Title.blanked(
        TextStream.of(
            file.bytes(), () -> note("the text is not UTF-8, so it is read as Windows-1252")),
        titleLines);
  }

  @Override
  public InputStream bytes() throws IOException {
    return file.bytes();
  }

  @Override
  public void note(String message) {
    String note = name() + ": " + message;
    if (!notes.contains(note)) {
      notes.add(note);
    }
  }
}
