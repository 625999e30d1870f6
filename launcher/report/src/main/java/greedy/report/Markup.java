package greedy.report;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.stream.Stream;

/** A piece of HTML or SVG. Text and attribute values enter only through escaping. */
record Markup(String source) {
  static final Markup NOTHING = new Markup("");

  /** An element. Children that are not markup become text. */
  static Tag tag(String name) {
    return new Tag(name, "");
  }

  static Markup join(Stream<Markup> parts) {
    return new Markup(parts.map(Markup::source).collect(joining("\n")));
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cntrl}&&[^\\n\\t]]", "\ufffd");
  }

  /** An element that is waiting for its children. */
  record Tag(String name, String attributes) {
    Tag set(String attribute, String value) {
      return new Tag(name, attributes + " " + attribute + "=\"" + escape(value) + "\"");
    }

    Tag set(String attribute, double value) {
      return set(attribute, Double.toString(Math.round(value * 10) / 10.0));
    }

    Tag style(String cssClass) {
      return set("class", cssClass);
    }

    Markup of(Object... children) {
      String content =
          Arrays.stream(children)
              .map(
                  child ->
                      child instanceof Markup markup ? markup.source() : escape(child.toString()))
              .collect(joining());
      return new Markup("<" + name + attributes + ">" + content + "</" + name + ">");
    }
  }
}
