package greedy.formats.points;

import greedy.api.Format;
import greedy.api.Source;
import greedy.formats.text.Tokens;
import greedy.model.points.Space;
import java.io.IOException;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** Reinelt's TSPLIB: cities with coordinates, or a symmetric matrix of distances. */
@Component
public final class Tsplib implements Format<Space> {
  private static final Pattern SIGNATURE =
      Pattern.compile("(?i)\\s*(EDGE_WEIGHT_TYPE\\s*:.*|NODE_COORD_SECTION\\s*:?\\s*)");

  @Override
  public String id() {
    return "tsplib";
  }

  @Override
  public String description() {
    return "TSPLIB, with its own rounded distances: EUC, MAN and MAX in 2D or 3D, CEIL_2D, ATT, GEO, or an EXPLICIT symmetric matrix in any of the nine layouts.";
  }

  @Override
  public Class<Space> dataType() {
    return Space.class;
  }

  @Override
  public Confidence recognize(Source source) throws IOException {
    return source.head().stream().anyMatch(SIGNATURE.asMatchPredicate())
        ? Confidence.CERTAIN
        : Confidence.NO;
  }

  @Override
  public Space read(Source source) throws IOException {
    try (var tokens = new Tokens(source)) {
      return new TsplibReader(source, tokens).read();
    }
  }
}
