package greedy.api;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** A file being read, already decompressed. It can be opened any number of times. */
@ProviderType
public interface Source {
  /** The name of the file, for messages. */
  String name();

  /** The values of the options. */
  Arguments arguments();

  /** The first lines of {@link #text}, about 64 KB of them. Only a longer line is cut short. */
  List<String> head() throws IOException;

  /** The content as UTF-8 with a line feed for every line end, whichever way it was saved. */
  InputStream text() throws IOException;

  /** The content byte for byte, for binary layouts. */
  InputStream bytes() throws IOException;

  /** Tells the user in one line what was merged or ignored. */
  void note(String message);
}
