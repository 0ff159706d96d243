package org.packwright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.condition.OS;

/** Runs the launcher as a process in a folder, as a user's shell would. */
public final class Shell {
    /** Goes before a command. Root may write anywhere, unless it gives up that capability. */
    public static final String OBEYING_PERMISSIONS = "$([ $EUID = 0 ] && echo setpriv --bounding-set=-dac_override)";

    /** Only a hang takes this long, however busy the machine. */
    private static final long PATIENCE_SECONDS = 120;

    private final Path folder;
    private final Map<String, String> environment = new LinkedHashMap<>();

    public record Result(int status, String out, String err) {
        /** Also asserts that no stack trace was printed. */
        public Result expect(int expectedStatus, String... partsOfErr) {
            assertEquals(expectedStatus, status, err);
            assertFalse(err.contains("\tat "), err);
            for (String part : partsOfErr) {
                assertTrue(err.contains(part), () -> "expected " + part + " in: " + err);
            }
            return this;
        }
    }

    /** A process that has been started, with its streams going to files. */
    public record Running(Process process, Path out, Path err) {
        public Result finish() throws IOException, InterruptedException {
            try {
                assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), "the process hangs");
                return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        }

        /** Waits for something that the process brings about while it runs. */
        public void await(Callable<Boolean> condition) throws Exception {
            long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
            while (!condition.call()) {
                if (!process.isAlive() || System.nanoTime() > deadline) {
                    process.destroyForcibly();
                    fail("waited in vain: " + finish());
                }
                Thread.sleep(2);
            }
        }
    }

    public Shell(Path folder) {
        this.folder = folder;
        // Most runs are over before the optimising compiler would pay.
        javaOptions("-XX:TieredStopAtLevel=1");
    }

    /** The checkout. */
    public static Path root() {
        return Path.of(System.getProperty("packwright.root"));
    }

    /** The launcher that the build has installed, unless the property {@code packwright.launcher} names another. */
    private static String launcher() {
        String machine = System.getProperty("os.arch").replace("amd64", "x86_64");
        String folder = OS.MAC.isCurrentOs()
                ? "macosx/cocoa/" + machine + "/Eclipse.app/Contents/Eclipse"
                : "linux/gtk/" + machine;
        Path installed = root().resolve("releng/product/target/products/packwright/" + folder + "/packwright");
        return System.getProperty("packwright.launcher", installed.toString());
    }

    public Shell javaOptions(String options) {
        return variable("PACKWRIGHT_JAVA_OPTS", options);
    }

    public Shell variable(String name, String value) {
        environment.put(name, value);
        return this;
    }

    public Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    public String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    /** Runs {@code packwright} with arguments in the syntax of the shell, redirections included. */
    public Result run(String arguments) throws IOException, InterruptedException {
        return start(arguments).finish();
    }

    public Running start(String arguments) throws IOException {
        return startScript("exec \"$PACKWRIGHT\" " + arguments);
    }

    /** Runs a shell script, to which the launcher is {@code $PACKWRIGHT}. */
    public Result script(String script) throws IOException, InterruptedException {
        return startScript(script).finish();
    }

    public Running startScript(String script) throws IOException {
        Path out = Files.createTempFile("packwright", ".out");
        Path err = Files.createTempFile("packwright", ".err");
        ProcessBuilder builder = new ProcessBuilder("bash", "-o", "pipefail", "-c", script)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().put("PACKWRIGHT", launcher());
        builder.environment().putAll(environment);
        Process process = builder.start();
        process.getOutputStream().close();
        return new Running(process, out, err);
    }
}
