package greedy.formats.graphs;

import greedy.api.BadInputException;
import greedy.api.Source;
import greedy.formats.text.Quotes;
import greedy.model.graph.Graph;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads one GraphML file. The nodes of nested graphs join the outer one. */
final class GraphMlReader {
  private static final int DEEPEST = 100;

  /** An element that is open, with the weight found in it so far. */
  private static final class Element {
    final String name;
    final long line;
    final Map<String, String> attributes = new HashMap<>();
    @Nullable String weight;

    Element(XMLStreamReader xml) {
      name = xml.getLocalName();
      line = xml.getLocation().getLineNumber();
      for (int at = 0; at < xml.getAttributeCount(); at++) {
        attributes.put(xml.getAttributeLocalName(at), xml.getAttributeValue(at));
      }
    }
  }

  private final Source source;
  private final XMLStreamReader xml;
  private final DeclaredGraph graph;
  private final Deque<Element> open = new ArrayDeque<>();
  private final Set<String> weightKeys = new HashSet<>();
  private final Map<String, String> defaultWeights = new HashMap<>();
  private int graphs;
  private boolean isDirected;

  GraphMlReader(Source source, XMLStreamReader xml) {
    this.source = source;
    this.xml = xml;
    this.graph = new DeclaredGraph(source);
  }

  Graph read() throws XMLStreamException {
    while (xml.hasNext()) {
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> enter(new Element(xml));
        case XMLStreamConstants.END_ELEMENT -> leave(open.pop());
        case XMLStreamConstants.DTD -> throw error("a document type is not allowed");
        default -> {}
      }
    }
    if (graphs == 0) {
      throw error("the file has no graph");
    }
    return graph.build(isDirected);
  }

  private void enter(Element element) throws XMLStreamException {
    Element parent = open.peek();
    if (parent != null && holdsWeight(element, parent)) {
      parent.weight = xml.getElementText();
      return;
    }
    if (element.name.equals("hyperedge")) {
      throw error("hyperedges are not supported");
    }
    if (element.name.equals("graph")) {
      isDirected |= "directed".equals(element.attributes.get("edgedefault"));
      if (open.size() == 1 && ++graphs > 1) {
        throw error("the file has a second graph");
      }
    }
    if (open.size() == DEEPEST) {
      throw error("elements are nested more than " + DEEPEST + " deep");
    }
    open.push(element);
  }

  private boolean holdsWeight(Element element, Element parent) {
    return element.name.equals("data")
        ? weightKeys.contains(element.attributes.get("key"))
        : element.name.equals("default") && isWeightKey(parent);
  }

  private void leave(Element element) {
    Map<String, String> attributes = element.attributes;
    String weight =
        element.weight != null
            ? element.weight
            : defaultWeights.getOrDefault(element.name, defaultWeights.get("all"));
    if (element.name.equals("node")) {
      graph.addVertex(element.line, attributes.get("id"), null, weight);
    } else if (element.name.equals("edge")) {
      graph.addEdge(element.line, attributes.get("source"), attributes.get("target"), weight);
    } else if (isWeightKey(element)) {
      weightKeys.add(attributes.getOrDefault("id", ""));
      if (element.weight != null) {
        defaultWeights.put(attributes.getOrDefault("for", "all"), element.weight);
      }
    } else if (element.name.equals("key")
        && "edge".equals(attributes.get("for"))
        && attributes.containsKey("attr.name")) {
      source.note(
          "the edges' key " + Quotes.of(attributes.getOrDefault("attr.name", "")) + " is not used");
    }
  }

  private static boolean isWeightKey(Element element) {
    return element.name.equals("key")
        && "weight"
            .equalsIgnoreCase(
                element.attributes.getOrDefault("attr.name", element.attributes.get("id")));
  }

  private BadInputException error(String cause) {
    return new BadInputException(
        source.name(), Math.max(1, xml.getLocation().getLineNumber()), cause);
  }
}
