package org.packwright.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** What stands before a command: the overview and the version. */
@Command(
        name = "packwright",
        customSynopsis = {
            "packwright [FILE...]     open the workbench",
            "       packwright COMMAND ...   work without a display"
        },
        description = "%nPacks rectangles into the smallest box, a strip, or stock sheets.%n",
        commandListHeading = "%nCommands:%n",
        footerHeading = "%nExamples:%n",
        footer = {
            "  packwright solve pieces.txt --rotate -o layout.svg",
            "  packwright solve parts.csv --sheet 2440x1220 --kerf 3 --guillotine -o plan.pdf",
            "  packwright solve --help",
            "",
            "Exit status:",
            "  0  every piece is placed, even if the target was missed",
            "  1  an internal fault, or out of memory",
            "  2  a bad option, input or output",
            "  3  no layout exists or was found, or pieces are unplaced"
        },
        versionProvider = PackwrightCommand.class)
final class PackwrightCommand implements IVersionProvider {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    /** Reads the manifest of this bundle, the first on the class path, so that the version is stated only there. */
    @Override
    public String[] getVersion() throws IOException {
        try (InputStream in = PackwrightCommand.class.getClassLoader().getResourceAsStream(JarFile.MANIFEST_NAME)) {
            String bundleVersion = new Manifest(in).getMainAttributes().getValue("Bundle-Version");
            String release = bundleVersion.substring(0, bundleVersion.lastIndexOf('.'));
            return new String[] {"Packwright " + release};
        }
    }
}
