package org.packwright.io.drawing;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.packwright.io.BadFileException;
import org.packwright.io.text.Source;

/** Parses SVG into a tree of {@link Allowed allowed} things. It opens nothing that the document refers to. */
final class SvgParser {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_ELEMENTS = 200_000;
    private static final int MAX_ENTITY_CHARACTERS = 1_000_000;
    private static final String INKSCAPE = "http://www.inkscape.org/namespaces/inkscape";
    private static final Set<String> WITH_CHARACTERS = Set.of("text", "tspan", "textPath");

    private final Source source;
    private final XMLStreamReader xml;
    private final StyleSheet styles = new StyleSheet();
    private final List<Styled> styled = new ArrayList<>();
    private int elements;

    /** @param plainStyles whether all style rules were understood */
    record Document(Element root, boolean plainStyles) {}

    private record Styled(Element element, String classes, String style) {}

    private SvgParser(Source source, XMLStreamReader xml) {
        this.source = source;
        this.xml = xml;
    }

    static Document parse(Source source) throws IOException, BadFileException {
        try (Reader text = new EndGuard(source.text())) {
            return new SvgParser(source, factory().createXMLStreamReader(text)).document();
        } catch (XMLStreamException e) {
            Location place = e.getLocation();
            // The parser's own messages are in the default locale; only its codes are steady.
            boolean overLimit = String.valueOf(e.getMessage()).contains("JAXP0001");
            throw source.fault(
                    place == null ? 0 : Math.max(0, place.getLineNumber()),
                    overLimit ? "passes the limit on XML entities or attributes" : "is not well-formed XML");
        } catch (MissingResourceException e) {
            // The JDK has no message for some faults inside a DTD, and fails in looking one up.
            throw source.fault(0, "is not well-formed XML");
        }
    }

    /** Illustrator declares its namespaces as internal entities, so those have to work. */
    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty("http://java.sun.com/xml/stream/properties/ignore-external-dtd", true);
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", MAX_ENTITY_CHARACTERS);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        return factory;
    }

    private Document document() throws XMLStreamException, BadFileException {
        while (!xml.isStartElement()) {
            xml.next();
        }
        if (!tag().equals("svg")) {
            throw source.fault(line(), "is XML, but no SVG drawing");
        }
        Element root = element("svg", 1);
        styled.forEach(each -> styles.apply(each.element(), each.classes(), each.style()));
        return new Document(root, !styles.isIncomplete());
    }

    private Element element(String tag, int depth) throws XMLStreamException, BadFileException {
        if (depth > MAX_DEPTH) {
            throw source.fault(line(), "is nested deeper than the limit of " + MAX_DEPTH + " levels");
        }
        if (++elements > MAX_ELEMENTS) {
            throw source.fault(line(), "has more than the limit of " + MAX_ELEMENTS + " elements");
        }
        Element element = new Element(tag, line());
        readAttributes(element);
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                readChild(element, depth + 1);
            } else if (xml.isCharacters() && (WITH_CHARACTERS.contains(tag) || !Allowed.isElement(tag))) {
                element.children().add(Element.ofText(String.valueOf(xml.getText())));
            }
        }
        return element;
    }

    private void readChild(Element parent, int depth) throws XMLStreamException, BadFileException {
        String tag = tag();
        // What a link or a switch holds is drawn, so it stays without them.
        String group = WITH_CHARACTERS.contains(parent.tag()) ? "tspan" : "g";
        Element child = element(tag.equals("a") || tag.equals("switch") ? group : tag, depth);
        if (tag.equals("switch")) {
            child.markAsLayer();
        }
        if (Allowed.isElement(child.tag())) {
            parent.children().add(child);
        } else if (tag.equals("style")) {
            styles.add(characters(child));
        } else if (tag.equals("title") && parent.text().isEmpty()) {
            parent.label(characters(child).strip());
        }
    }

    private void readAttributes(Element element) {
        String classes = "";
        String style = "";
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String namespace = Objects.toString(xml.getAttributeNamespace(i), "");
            String name = String.valueOf(xml.getAttributeLocalName(i));
            String value = xml.getAttributeValue(i).strip();
            if (namespace.equals(INKSCAPE)) {
                readInkscapeAttribute(element, name, value);
            } else if (namespace.isEmpty() || namespace.equals(SvgText.XLINK) && name.equals("href")) {
                classes = name.equals("class") ? value : classes;
                style = name.equals("style") ? value : style;
                Allowed.set(element, name, value);
            }
        }
        styled.add(new Styled(element, classes, style));
    }

    private static void readInkscapeAttribute(Element element, String name, String value) {
        if (name.equals("label")) {
            element.label(value);
        } else if (name.equals("groupmode") && value.equals("layer")) {
            element.markAsLayer();
        }
    }

    private static String characters(Element element) {
        return String.join("", element.children().stream().map(Element::text).toList());
    }

    /** Foreign elements get a tag that nothing allows. */
    private String tag() {
        String namespace = Objects.toString(xml.getNamespaceURI(), "");
        return namespace.isEmpty() || namespace.equals(SvgText.NAMESPACE)
                ? String.valueOf(xml.getLocalName())
                : "foreign";
    }

    private int line() {
        return xml.getLocation().getLineNumber();
    }
}
