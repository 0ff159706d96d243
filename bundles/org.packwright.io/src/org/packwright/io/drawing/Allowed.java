package org.packwright.io.drawing;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What may stay in a drawing: things that paint, and nothing that runs or refers to anything outside it. */
final class Allowed {
    static final Set<String> SHAPES = words("path rect circle ellipse line polyline polygon image use g svg");

    private static final Set<String> OTHER_ELEMENTS = words("""
            defs symbol text tspan textPath clipPath mask marker pattern linearGradient radialGradient stop filter
            feBlend feColorMatrix feComposite feDropShadow feFlood feGaussianBlur feMerge feMergeNode feOffset""");

    /** The attributes that a style may set as well. */
    private static final Set<String> PROPERTIES = words("""
            clip-path clip-rule color color-interpolation-filters display dominant-baseline fill fill-opacity fill-rule
            filter flood-color flood-opacity font-family font-size font-style font-weight letter-spacing marker-end
            marker-mid marker-start mask opacity overflow paint-order shape-rendering stop-color stop-opacity stroke
            stroke-dasharray stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit stroke-opacity
            stroke-width text-anchor text-decoration transform transform-origin vector-effect visibility word-spacing""");

    private static final Set<String> OTHER_ATTRIBUTES = words("""
            id x y width height rx ry cx cy r fx fy x1 y1 x2 y2 dx dy d points pathLength rotate viewBox
            preserveAspectRatio offset startOffset textLength lengthAdjust spreadMethod gradientUnits gradientTransform
            patternUnits patternContentUnits patternTransform clipPathUnits maskUnits maskContentUnits markerUnits
            markerWidth markerHeight refX refY orient filterUnits primitiveUnits in in2 result mode operator type values
            stdDeviation k1 k2 k3 k4""");

    private static final Pattern EMBEDDED_IMAGE =
            Pattern.compile("data:image/(png|jpe?g|gif);base64,[A-Za-z0-9+/=\\s]*+");
    private static final Pattern LOCAL_URL = Pattern.compile("(?i)url\\(\\s*+['\"]?#([^\\s'\"()]++)['\"]?\\s*\\)");
    private static final Pattern FUNCTION = Pattern.compile("(?i)(?<![a-z-])([a-z-]++)\\s*+\\((#?)");
    private static final Set<String> FUNCTIONS =
            words("rgb rgba hsl hsla matrix translate translatex translatey scale scalex scaley rotate skewx skewy");

    private Allowed() {}

    static boolean isElement(String tag) {
        return SHAPES.contains(tag) || OTHER_ELEMENTS.contains(tag);
    }

    static boolean isProperty(String name) {
        return PROPERTIES.contains(name);
    }

    /** Sets the attribute if it is harmless. */
    static void set(Element element, String name, String value) {
        if (name.equals("href")) {
            boolean safe = element.tag().equals("image")
                    ? EMBEDDED_IMAGE.matcher(value).matches()
                    : value.startsWith("#");
            if (safe) {
                element.attributes().put(name, value);
            }
        } else if (isProperty(name) || OTHER_ATTRIBUTES.contains(name)) {
            String plain =
                    value.indexOf('(') < 0 ? value : LOCAL_URL.matcher(value).replaceAll("url(#$1)");
            if (isHarmless(plain)) {
                element.attributes().put(name, plain);
            }
        }
    }

    // A backslash or a comment could spell a function's name so that it is not recognised here.
    private static boolean isHarmless(String value) {
        if (value.indexOf('\\') >= 0 || value.contains("/*")) {
            return false;
        }
        return value.indexOf('(') < 0
                || FUNCTION.matcher(value)
                        .results()
                        .allMatch(call -> call.group().equals("url(#")
                                || FUNCTIONS.contains(call.group(1).toLowerCase(Locale.ROOT)));
    }

    static Set<String> words(String list) {
        return Set.of(list.split("\\s+"));
    }
}
