/** What both Steiner problems share: trees and bounds where edges and vertices have costs. */
@NullMarked
package greedy.solver.steiner.network;

import org.jspecify.annotations.NullMarked;
