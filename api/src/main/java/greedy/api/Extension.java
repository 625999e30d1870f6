package greedy.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that users choose by name. One object serves every run, on any thread, so it keeps no
 * state of a run in its fields.
 */
@ConsumerType
public interface Extension {
  /** The name that users type: lower-case words joined by hyphens. */
  String id();

  /** Plain text for {@code describe}. Listings show its first sentence. */
  String description();

  /** The options that this service reads. Each becomes an option of {@code solve}. */
  default List<Parameter<?>> parameters() {
    return List.of();
  }
}
