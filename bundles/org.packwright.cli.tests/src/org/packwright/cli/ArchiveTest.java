package org.packwright.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Linux archive, unpacked where users put it and started as they start it. */
@EnabledOnOs(OS.LINUX)
@EnabledIfSystemProperty(named = "packwright.archives", matches = ".+")
class ArchiveTest {
    private static final Path ARCHIVES = Path.of(System.getProperty("packwright.archives", ""));
    private static final String INSTALLED = "my programs/packwright";

    @TempDir
    static Path folder;

    @BeforeAll
    static void unpackReadOnlyAndLink() throws Exception {
        shell().variable("ARCHIVES", ARCHIVES.toString()).script("""
                        set -e
                        mkdir 'my programs' bin work home
                        tar -xzf "$ARCHIVES/packwright-linux-$(uname -m).tar.gz" -C 'my programs'
                        chmod -R a-w 'my programs'
                        ln -s '../my programs/packwright/packwright' bin/packwright
                        """).expect(0);
    }

    @Test
    void solvesAnExampleThroughALinkFromAnotherFolder() throws Exception {
        shell().variable("LC_ALL", "C")
                .script("cd work && name=$(printf 'Pl\\303\\244ne 1') && " + Shell.OBEYING_PERMISSIONS
                        + " ../bin/packwright solve '../" + INSTALLED + "/examples/bookcase.csv'"
                        + " --sheet 2800x2070 --iterations 1 -o \"$name.pdf\" && test -s \"$name.pdf\"")
                .expect(0, "efficiency");
    }

    @Test
    void opensTheWorkbenchFromAReadOnlyPlace() throws Exception {
        Path state = folder.resolve("home/state");
        Shell.Running running = shell().javaOptions("-XX:TieredStopAtLevel=1 -Duser.home=" + folder.resolve("home"))
                .variable("PACKWRIGHT_DATA", state.toString())
                .startScript("exec " + Shell.OBEYING_PERMISSIONS + " bin/packwright");

        running.await(() -> Files.exists(state.resolve("workbench/.metadata/.plugins/org.eclipse.ui.workbench")));

        running.process().destroyForcibly();
        running.finish();
    }

    @Test
    void theJavaExampleOfTheManualRunsOnItsJars() throws Exception {
        String page = Files.readString(Shell.root().resolve("docs/architecture.md"));
        shell().write("Example.java", page.split("```java\n")[1].split("```")[0]);

        Shell.Result result = shell().variable("INSTALLED", INSTALLED)
                .script("java -cp \"$INSTALLED/plugins/*\" Example.java \"$INSTALLED/examples/rectangles.txt\"");

        assertTrue(result.expect(0).out().contains(", efficiency "), result.out());
        assertTrue(shell().read("layout.svg").contains("<svg"));
    }

    @Test
    void withoutADisplayItNamesSolve() throws Exception {
        shell().script("env -u DISPLAY -u WAYLAND_DISPLAY bin/packwright").expect(2, "no display", "packwright solve");
    }

    @Test
    void aMissingOrOldJavaGetsAPlainMessage() throws Exception {
        Path java = Files.createDirectories(folder.resolve("java8/bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk full version \"1.8.0_432-b06\"' >&2\n");
        assertTrue(java.toFile().setExecutable(true));

        shell().script("JAVA_HOME=java8 bin/packwright --version").expect(1, "Java 1.8.0_432-b06 is too old", "17");
        shell().script("JAVA_HOME=nowhere bin/packwright --version").expect(1, "found no Java", "17");
    }

    @Test
    void theNoticesNameEveryBundleThatIsNotOurs() throws IOException {
        String notices = Files.readString(folder.resolve(INSTALLED).resolve("THIRD-PARTY.md"));
        List<String> prefixes = Pattern.compile("`([\\w.-]+)\\*?`")
                .matcher(notices)
                .results()
                .map(name -> name.group(1))
                .toList();

        for (String bundle :
                folder.resolve(INSTALLED).resolve("plugins").toFile().list()) {
            assertTrue(bundle.startsWith("org.packwright.") || prefixes.stream().anyMatch(bundle::startsWith), bundle);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "linux-aarch64.tar.gz, packwright, gtk.linux.aarch64",
        "macos-aarch64.tar.gz, packwright, cocoa.macosx.aarch64",
        "macos-x86_64.tar.gz, packwright, cocoa.macosx.x86_64",
        "windows-x86_64.zip, packwright.cmd, win32.win32.x86_64"
    })
    void eachPlatformHasItsLauncherAndItsWidgets(String platform, String launcher, String widgets) throws Exception {
        Path archive = ARCHIVES.resolve("packwright-" + platform);
        List<String> names;
        if (platform.endsWith(".zip")) {
            try (ZipFile zip = new ZipFile(archive.toFile())) {
                names = zip.stream().map(ZipEntry::getName).toList();
            }
        } else {
            names = shell().variable("ARCHIVE", archive.toString())
                    .script("tar -tzf \"$ARCHIVE\"")
                    .out()
                    .lines()
                    .toList();
        }

        assertTrue(names.containsAll(List.of("packwright/" + launcher, "packwright/THIRD-PARTY.md")));
        assertTrue(names.stream().anyMatch(name -> name.startsWith("packwright/plugins/org.eclipse.swt." + widgets)));
        assertTrue(names.stream().anyMatch(name -> name.matches("packwright/examples/.+")));
    }

    private static Shell shell() {
        return new Shell(folder);
    }
}
