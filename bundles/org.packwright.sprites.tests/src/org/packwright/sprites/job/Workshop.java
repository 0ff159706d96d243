package org.packwright.sprites.job;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.packwright.model.Goal;
import org.packwright.model.SolverSettings;
import org.packwright.solver.SolveMonitor;
import org.packwright.sprites.Atlas;
import org.packwright.sprites.pack.Arrangement;
import org.packwright.sprites.pack.AtlasPacker;
import org.packwright.sprites.pack.PageRules;
import org.packwright.sprites.write.AtlasFiles;

/** A folder with images in its {@code in} folder, and the options of a job to run there. */
final class Workshop {
    final List<String> notices = new ArrayList<>();
    List<String> inputs = List.of("in");
    Goal goal = Goal.Box.UNLIMITED;
    boolean rotate;
    boolean crop;
    int gap;
    int margin;
    int extrude;
    Arrangement arrangement = Arrangement.PACKED;
    SolverSettings settings = SolverSettings.DEFAULT.withIterations(10L);

    private final Path folder;
    private final Random random = new Random(1);

    Workshop(Path folder) {
        this.folder = folder;
    }

    static Goal.Box cap(int width, int height) {
        return new Goal.Box(BigDecimal.valueOf(width), BigDecimal.valueOf(height), null, false, false);
    }

    /** Adds an image of noise, none of it fully transparent. */
    BufferedImage add(String name, int width, int height) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        int[] noise = random.ints(width * height).map(argb -> argb | 1 << 24).toArray();
        image.setRGB(0, 0, width, height, noise, 0, width);
        return add(name, image);
    }

    BufferedImage add(String name, BufferedImage image) throws IOException {
        Path file = path("in/" + name);
        Files.createDirectories(file.getParent());
        ImageIO.write(image, "png", file.toFile());
        return image;
    }

    Atlas run(String... outputs) throws Exception {
        AtlasPacker packer = new AtlasPacker(new PageRules(goal, rotate, gap, margin), extrude, arrangement, settings);
        AtlasFiles files = new AtlasFiles(Stream.of(outputs).map(this::path).toList(), AtlasFiles.DEFAULT_PREFIX);
        return new AtlasJob(inputs.stream().map(this::path).toList(), crop, packer, files)
                .read(notices::add)
                .packAndWrite(SolveMonitor.NONE);
    }

    Path path(String name) {
        return folder.resolve(name);
    }

    BufferedImage image(String name) throws IOException {
        return ImageIO.read(path(name).toFile());
    }

    String text(String name) throws IOException {
        return Files.readString(path(name));
    }

    JsonObject json(String name) throws IOException {
        return JsonParser.parseString(text(name)).getAsJsonObject();
    }

    static List<String> sizes(Atlas atlas) {
        return atlas.pages().stream()
                .map(page -> page.width() + "x" + page.height())
                .toList();
    }

    static List<String> names(Atlas atlas) {
        return atlas.frames().stream().map(frame -> frame.sprite().name()).toList();
    }

    static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
