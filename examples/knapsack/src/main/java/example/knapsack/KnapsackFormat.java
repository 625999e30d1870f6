package example.knapsack;

import static java.nio.charset.StandardCharsets.UTF_8;

import greedy.api.BadInputException;
import greedy.api.Format;
import greedy.api.Source;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** Reads a line {@code capacity C}, and then a line {@code NAME WEIGHT VALUE} for each item. */
@Component
public final class KnapsackFormat implements Format<Knapsack> {
  private static final Pattern CAPACITY = Pattern.compile("capacity\\s+(\\d{1,9})");
  private static final Pattern ITEM = Pattern.compile("(\\S+)\\s+([1-9]\\d{0,8})\\s+(\\d{1,9})");

  @Override
  public String id() {
    return "knapsack-items";
  }

  @Override
  public String description() {
    return "A line 'capacity C', then 'NAME WEIGHT VALUE' for each item. Numbers are whole and below a billion, and # starts a comment line.";
  }

  @Override
  public Class<Knapsack> dataType() {
    return Knapsack.class;
  }

  @Override
  public Confidence recognize(Source source) throws IOException {
    return source.head().stream().anyMatch(line -> line.startsWith("capacity"))
        ? Confidence.CERTAIN
        : Confidence.NO;
  }

  @Override
  public Knapsack read(Source source) throws IOException {
    int capacity = -1;
    var items = new LinkedHashMap<String, Knapsack.Item>();
    try (var in = new LineNumberReader(new InputStreamReader(source.text(), UTF_8))) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (line.isBlank() || line.startsWith("#")) {
          continue;
        }
        Matcher parts = (capacity < 0 ? CAPACITY : ITEM).matcher(line.strip());
        if (!parts.matches()) {
          String expected =
              capacity < 0 ? "capacity C" : "NAME WEIGHT VALUE, with a weight above 0";
          throw new BadInputException(source.name(), in.getLineNumber(), "expected " + expected);
        }
        if (capacity < 0) {
          capacity = Integer.parseInt(parts.group(1));
        } else if (items.put(parts.group(1), itemOf(parts)) != null) {
          throw new BadInputException(
              source.name(), in.getLineNumber(), "'" + parts.group(1) + "' is listed twice");
        }
      }
    }
    if (capacity < 0) {
      throw new BadInputException(source.name() + ": there is no line 'capacity C'");
    }
    return new Knapsack(capacity, List.copyOf(items.values()));
  }

  private static Knapsack.Item itemOf(Matcher parts) {
    return new Knapsack.Item(
        parts.group(1), Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)));
  }
}
