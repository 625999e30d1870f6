package greedy.engine.io;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import greedy.api.Arguments;
import greedy.api.BadInputException;
import greedy.api.Format;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Tells a file's format from its content, and reads it. */
public final class FormatChoice {
  /** What a format made of a file. */
  public record Reading(Format<?> format, Object data, List<String> notes) {}

  private final InputFile file;
  private final Arguments arguments;
  private final List<Format<?>> formats;
  private final int titleLines;
  private final List<String> head;

  /** Chooses among {@code formats}, which are sorted by how usual their type of data is. */
  public FormatChoice(InputFile file, Arguments arguments, List<Format<?>> formats) {
    this(file, arguments, formats, 0);
  }

  private FormatChoice(
      InputFile file, Arguments arguments, List<Format<?>> formats, int titleLines) {
    this.titleLines = titleLines;
    this.file = file;
    this.arguments = arguments;
    this.formats = formats;
    try {
      this.head = FileSource.headOf(file, titleLines);
    } catch (IOException e) {
      throw FileFaults.of(file.name(), e);
    }
  }

  /** Reads the file with the one format that fits it. */
  public Reading read() {
    return belowAnyTitle(FormatChoice::detect);
  }

  /** Reads the file with the format named. The first word of an id, such as csv, names a family. */
  public Reading readAs(String id) {
    return belowAnyTitle(choice -> choice.detectAmong(id));
  }

  /** If a file that no format is sure of cannot be read, tries it without what may be a title. */
  private Reading belowAnyTitle(Function<FormatChoice, Reading> how) {
    try {
      return how.apply(this);
    } catch (BadInputException fault) {
      int lines = Title.linesIn(head);
      if (lines == 0
          || formats.stream()
              .anyMatch(format -> confidenceOf(format) == Format.Confidence.CERTAIN)) {
        throw fault;
      }
      try {
        Reading reading = how.apply(new FormatChoice(file, arguments, formats, lines));
        reading
            .notes()
            .add(file.name() + ": the text above line " + (lines + 1) + " is ignored as a title");
        return reading;
      } catch (BadInputException again) {
        throw again.line() > fault.line() ? again : fault;
      }
    }
  }

  private Format.Confidence confidenceOf(Format<?> format) {
    try {
      return format.recognize(source());
    } catch (IOException e) {
      throw FileFaults.of(file.name(), e);
    }
  }

  private Reading detect() {
    List<Format<?>> surest = surestOf(formats);
    if (surest.isEmpty() && formats.size() > 1) {
      throw new BadInputException(
          file.name()
              + (head.stream().allMatch(String::isBlank)
                  ? ": the file is empty"
                  : ": the format is not recognised; name it with --format, one of "
                      + ids(formats)));
    }
    return readWithOneOf(surest.isEmpty() ? formats : surest);
  }

  private Reading detectAmong(String id) {
    List<Format<?>> exact = formats.stream().filter(format -> format.id().equals(id)).toList();
    if (!exact.isEmpty()) {
      return readWith(exact.get(0));
    }
    List<Format<?>> family =
        formats.stream().filter(format -> format.id().startsWith(id + "-")).toList();
    if (family.isEmpty()) {
      String fault =
          BadInputException.unknown(
                  "this problem has no format", id, formats.stream().map(Format::id).toList())
              .getMessage();
      throw new BadInputException(fault + " (installed: " + ids(formats) + ")");
    }
    List<Format<?>> surest = surestOf(family);
    return readWithOneOf(surest.isEmpty() ? family : surest);
  }

  private List<Format<?>> surestOf(List<Format<?>> candidates) {
    var byConfidence = new TreeMap<Format.Confidence, List<Format<?>>>();
    for (Format<?> format : candidates) {
      byConfidence.computeIfAbsent(confidenceOf(format), unused -> new ArrayList<>()).add(format);
    }
    byConfidence.remove(Format.Confidence.NO);
    return byConfidence.isEmpty() ? List.of() : byConfidence.lastEntry().getValue();
  }

  /** Of the candidates that can read the file, uses the only one of the most usual type of data. */
  private Reading readWithOneOf(List<Format<?>> candidates) {
    var readings = new ArrayList<Reading>();
    var faults = new LinkedHashMap<String, BadInputException>();
    var passedOver = new ArrayList<Format<?>>();
    for (Format<?> format : candidates) {
      if (readings.isEmpty() || readings.get(0).format().dataType() == format.dataType()) {
        try {
          readings.add(readWith(format));
        } catch (BadInputException fault) {
          faults.put(format.id(), fault);
        }
      } else {
        passedOver.add(format);
      }
    }
    if (readings.size() > 1) {
      throw new BadInputException(
          file.name()
              + ": the file fits each of "
              + ids(readings.stream().<Format<?>>map(Reading::format).toList())
              + "; choose one with --format");
    }
    if (readings.isEmpty()) {
      throw furthest(faults);
    }
    Reading reading = readings.get(0);
    if (!passedOver.isEmpty()) {
      reading
          .notes()
          .add(
              "%s: read as %s; if it is %s, say so with --format"
                  .formatted(file.name(), reading.format().id(), ids(passedOver)));
    }
    return reading;
  }

  /** The format that read furthest before it failed is most likely the one meant. */
  private BadInputException furthest(Map<String, BadInputException> faults) {
    return faults.entrySet().stream()
        .max(Comparator.comparingLong(fault -> fault.getValue().line()))
        .map(
            fault ->
                formats.size() == 1
                    ? fault.getValue()
                    : new BadInputException(
                        fault.getValue().getMessage()
                            + " (read as "
                            + fault.getKey()
                            + "; see --format)"))
        .orElseGet(
            () ->
                new BadInputException(
                    file.name() + ": no installed format reads this kind of data"));
  }

  private Reading readWith(Format<?> format) {
    FileSource source = source();
    try {
      return new Reading(format, format.read(source), source.notes());
    } catch (IOException e) {
      throw FileFaults.of(file.name(), e);
    } catch (UncheckedIOException e) {
      throw FileFaults.of(file.name(), requireNonNull(e.getCause()));
    }
  }

  private FileSource source() {
    return new FileSource(file, titleLines, arguments, head, new ArrayList<>());
  }

  private static String ids(List<Format<?>> formats) {
    return formats.stream().map(Format::id).collect(joining(", "));
  }
}
