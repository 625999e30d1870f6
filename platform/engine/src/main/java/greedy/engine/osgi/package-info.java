/** The engine inside an OSGi framework. Nothing else in this bundle needs OSGi. */
@NullMarked
package greedy.engine.osgi;

import org.jspecify.annotations.NullMarked;
