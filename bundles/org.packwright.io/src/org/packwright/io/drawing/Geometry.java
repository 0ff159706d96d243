package org.packwright.io.drawing;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.jdt.annotation.Nullable;
import org.packwright.model.InvalidValueException;
import org.packwright.model.text.Decimals;

/**
 * Measures shapes by their outlines, where a cutter would run: the width of a stroke does not count. Nor does text,
 * whose size depends on the fonts at hand.
 */
final class Geometry {
    private static final Set<String> CONTAINERS = Allowed.words("defs symbol clipPath");
    private static final Set<String> GEOMETRIC = Allowed.words("""
            id href x y width height rx ry cx cy r x1 y1 x2 y2 d points viewBox preserveAspectRatio transform
            transform-origin clip-path clipPathUnits overflow display visibility font-size""");

    /** Held, because a logger that is collected forgets its level. What it would print becomes a fault here. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("com.github.weisj.jsvg");

    private final SVGLoader loader = new SVGLoader();
    private final LoaderContext context = LoaderContext.builder()
            .externalResourcePolicy(ResourcePolicy.DENY_ALL)
            .documentLimits(new DocumentLimits(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE))
            .build();
    private final Page page;

    Geometry(Page page) {
        this.page = page;
        LIBRARY_LOG.setLevel(Level.OFF);
    }

    /** In user units; null if the content draws nothing. */
    @Nullable
    Rectangle2D boundsOf(List<Element> content) {
        Element root = new Element("svg", 0).with("svg", outlines(content));
        root.attributes()
                .putAll(Map.of(
                        "width",
                        Decimals.format(page.width()),
                        "height",
                        Decimals.format(page.height()),
                        "overflow",
                        "visible",
                        "stroke",
                        "black"));
        byte[] text = SvgText.of(root).getBytes(StandardCharsets.UTF_8);
        List<Rectangle2D> parts = new ArrayList<>();
        try {
            SVGDocument document = loader.load(new ByteArrayInputStream(text), null, context);
            if (document == null) {
                throw unreadable();
            }
            document.renderWithPlatform(NullPlatformSupport.INSTANCE, new BoundsOutput(parts::add), null);
        } catch (RuntimeException e) {
            // The library reports bad geometry with whatever unchecked exception it runs into.
            throw unreadable();
        }
        return parts.isEmpty() ? null : parts.stream().reduce(parts.get(0), Rectangle2D::createUnion);
    }

    private static InvalidValueException unreadable() {
        return new InvalidValueException("the shape", "has a path, a transform or a size that is not valid");
    }

    private static List<Element> outlines(List<Element> elements) {
        List<Element> outlines = new ArrayList<>();
        for (Element element : elements) {
            if (Allowed.SHAPES.contains(element.tag()) || CONTAINERS.contains(element.tag())) {
                boolean image = element.tag().equals("image");
                Element outline = element.with(image ? "rect" : element.tag(), outlines(element.children()));
                outline.attributes()
                        .keySet()
                        .removeIf(name -> !GEOMETRIC.contains(name) || image && name.equals("href"));
                outlines.add(outline);
            }
        }
        return outlines;
    }
}
