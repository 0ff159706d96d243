package org.packwright.io.render;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.packwright.io.drawing.Drawings;
import org.packwright.io.page.Text;
import org.packwright.model.Artwork;
import org.packwright.model.InvalidValueException;
import org.packwright.model.Piece;
import org.packwright.model.Size;
import org.packwright.model.text.Decimals;

/** The artwork of pieces as SVG, unturned and with its top left corner at the origin. */
final class SvgArtwork {
    private static final Pattern VIEW_BOX = Pattern.compile(" viewBox=\"([^\"]*)\"");
    private static final Pattern VIEWPORT =
            Pattern.compile(" (xmlns(:xlink)?|x|y|width|height|viewBox|preserveAspectRatio|transform)=\"[^\"]*\"");
    private static final Pattern BEFORE_ID = Pattern.compile(" id=\"| xlink:href=\"#|url\\( *(&quot;|')?#");
    private static final Pattern BASE_64 = Pattern.compile("[A-Za-z0-9+/=\\s]+");

    private final Map<Integer, Optional<String>> groups = new HashMap<>();
    private final Set<Integer> definedBitmaps = new HashSet<>();
    private int copies;

    /** Nothing if the piece has no artwork, or if that is damaged: the piece is then drawn plain. */
    Optional<String> markupOf(int index, Piece piece) {
        if (piece.artwork() instanceof Artwork.Drawing drawing) {
            String idPrefix = "copy-" + ++copies + "-";
            return groups.computeIfAbsent(index, first -> asGroup(drawing, piece.size()))
                    .map(group -> BEFORE_ID.matcher(group).replaceAll("$0" + idPrefix));
        }
        return piece.artwork() instanceof Artwork.Bitmap bitmap ? image(index, bitmap, piece.size()) : Optional.empty();
    }

    /** The software of cutters follows a group more surely than a nested picture, which would also clip the strokes. */
    private static Optional<String> asGroup(Artwork.Drawing drawing, Size size) {
        try {
            String svg = Drawings.clean(drawing.svg());
            int content = svg.indexOf('>') + 1;
            Matcher viewBox = VIEW_BOX.matcher(svg).region(0, content);
            if (!viewBox.find() || !svg.endsWith("</svg>")) {
                return Optional.empty();
            }
            return Optional.of("<g transform=\"" + fitting(viewBox.group(1), size) + "\""
                    + VIEWPORT.matcher(svg.substring("<svg".length(), content)).replaceAll("")
                    + svg.substring(content, svg.length() - "</svg>".length()) + "</g>");
        } catch (InvalidValueException damaged) {
            return Optional.empty();
        }
    }

    /** The transform that lays a view box on the piece. */
    private static String fitting(String viewBox, Size size) {
        String[] numbers = viewBox.strip().split("[ ,]+");
        if (numbers.length != 4) {
            throw new InvalidValueException("viewBox", "must have four numbers");
        }
        return "scale(" + ratio(size.width(), numbers[2]) + " " + ratio(size.height(), numbers[3]) + ") translate("
                + negated(numbers[0]) + " " + negated(numbers[1]) + ")";
    }

    private static String ratio(BigDecimal side, String viewSide) {
        return Decimals.format(
                side.divide(Decimals.positive("viewBox", Decimals.parse("viewBox", viewSide)), MathContext.DECIMAL64));
    }

    private static String negated(String number) {
        return Decimals.format(Decimals.parse("viewBox", number).negate());
    }

    /** The first copy holds the pixels, and the others refer to it. */
    private Optional<String> image(int index, Artwork.Bitmap bitmap, Size size) {
        String id = "image-" + (index + 1);
        if (definedBitmaps.contains(index)) {
            return Optional.of("<use xlink:href=\"#" + id + "\"/>");
        }
        if (!BASE_64.matcher(bitmap.png()).matches()) {
            return Optional.empty();
        }
        definedBitmaps.add(index);
        return Optional.of("<image id=\"" + id + "\" " + SvgLayer.extent(size)
                + " preserveAspectRatio=\"none\" style=\"image-rendering:pixelated\""
                + " xlink:href=\"data:image/png;base64," + Text.printable(bitmap.png()) + "\"/>");
    }
}
