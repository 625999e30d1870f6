package greedy.formats.graphs;

import static java.nio.charset.StandardCharsets.UTF_8;

import greedy.api.BadInputException;
import greedy.api.Format;
import greedy.api.Source;
import greedy.formats.text.Head;
import greedy.model.graph.Graph;
import java.io.IOException;
import java.io.InputStreamReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.osgi.service.component.annotations.Component;

/** GraphML. Document types are refused, so no entity is ever expanded or fetched. */
@Component(service = Format.class)
public final class GraphMl extends GraphFormat {
  @Override
  public String id() {
    return "graphml";
  }

  @Override
  public String description() {
    return "GraphML. Vertices go by their ids. The key named weight gives the weights of edges and of vertices. Document types and entities are not read.";
  }

  @Override
  public Confidence recognize(Source source) throws IOException {
    return certainIf(
        Head.startsWith(source, "", "<.*")
            && source.head().stream().anyMatch(line -> line.contains("<graphml")));
  }

  @Override
  public Graph read(Source source) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (var text = new InputStreamReader(source.text(), UTF_8)) {
      return new GraphMlReader(source, factory.createXMLStreamReader(text)).read();
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException cause) {
        throw cause;
      }
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new BadInputException(
          source.name(),
          e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
          cause);
    }
  }
}
