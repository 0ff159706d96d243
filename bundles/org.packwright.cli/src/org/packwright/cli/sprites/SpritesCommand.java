package org.packwright.cli.sprites;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.packwright.cli.options.BoxOptions;
import org.packwright.cli.options.PlacementOptions;
import org.packwright.cli.options.SolverOptions;
import org.packwright.cli.terminal.ExitStatus;
import org.packwright.cli.terminal.Interrupt;
import org.packwright.cli.terminal.SearchWatch;
import org.packwright.cli.terminal.Terminal;
import org.packwright.io.BadFileException;
import org.packwright.io.display.Measures;
import org.packwright.model.Problem;
import org.packwright.model.SolverSettings;
import org.packwright.model.Unit;
import org.packwright.solver.NoLayoutException;
import org.packwright.sprites.Atlas;
import org.packwright.sprites.job.AtlasJob;
import org.packwright.sprites.pack.AtlasPacker;
import org.packwright.sprites.pack.PageRules;
import org.packwright.sprites.write.AtlasFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sprites",
        header = "Pack images into a sprite sheet.",
        description = "Identical images are stored once, and what exceeds the maximum size spills to more pages:"
                + " atlas.png, atlas-2.png and so on. Unless told otherwise, pages are near-square, nothing is turned,"
                + " the search takes under a second, and the same images in any order give the same bytes.",
        footer = {
            "  packwright sprites icons -o atlas.png -o atlas.css -o atlas.html --gap 2",
            "  packwright sprites art -o a.png -o a.json --crop --max-width 2048",
            "  packwright sprites art -o a.png -o a.atlas --extrude 1 --power-of-two",
            "  packwright sprites walk_*.png -o walk.png --arrange horizontal"
        })
public final class SpritesCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "PNG, JPEG, GIF and BMP files, and folders to search for them.")
    private List<Path> inputs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "Write a file in the format of its extension. Give a png, and any of css, html (a preview),"
                    + " json (PixiJS, Phaser) and atlas (libGDX).")
    private List<Path> outputs = new ArrayList<>();

    @Mixin
    private SpriteOptions sprites = new SpriteOptions();

    @Mixin
    private BoxOptions box = new BoxOptions();

    @Mixin
    private PlacementOptions placement = new PlacementOptions();

    @Mixin
    private SolverOptions solver = new SolverOptions();

    public SpritesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, BadFileException, NoLayoutException {
        PageRules given =
                PageRules.of(placement.applyTo(box.applyTo(Problem.of(List.of()).withUnit(Unit.PIXEL))));
        AtlasPacker packer = sprites.packer(given, solver.applyTo(SolverSettings.DEFAULT));
        AtlasFiles files = sprites.files(outputs);
        AtlasJob job = new AtlasJob(inputs, sprites.crop(), packer, files);
        solver.noticeIdle(packer.settings(), terminal);
        noticeChanges(given, packer.rules());

        AtlasJob.Ready ready = job.read(terminal::notice);
        Atlas atlas;
        try (SearchWatch watch = new SearchWatch(terminal, Interrupt.trap(), packer.settings())) {
            atlas = ready.packAndWrite(watch);
        }
        terminal.report(atlas.summary() + ", efficiency " + Measures.percent(atlas.efficiency()));
        if (atlas.pages().size() > 1) {
            terminal.report("wrote "
                    + files.paths(atlas.pages().size()).stream()
                            .map(Path::toString)
                            .collect(Collectors.joining(", ")));
        }
        return ExitStatus.OK;
    }

    private void noticeChanges(PageRules given, PageRules used) {
        if (used.gap() > given.gap()) {
            terminal.notice("the gap is widened to " + used.gap() + " to make room for --extrude");
        }
        if (used.margin() > given.margin()) {
            terminal.notice("the margin is widened to " + used.margin() + " to make room for --extrude");
        }
        if (given.rotate() && !used.rotate()) {
            terminal.notice("--rotate has no effect on a row or a column");
        }
    }
}
