/** Instances of problems on text, with an index of their overlaps. */
@Export
@Version("1.0.0")
@NullMarked
package greedy.model.strings;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
