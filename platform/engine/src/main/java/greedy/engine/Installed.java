package greedy.engine;

import greedy.api.Extension;

/**
 * A service and where it came from.
 *
 * @param <E> the kind of service
 * @param service the service
 * @param bundle the symbolic name and version of its bundle
 */
public record Installed<E extends Extension>(E service, String bundle) {}
