package descent.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** Generated Java, compiled in one go, each file in a package of its own. */
final class CompiledParsers implements AutoCloseable {
    private final URLClassLoader loader;

    CompiledParsers(List<String> sources, Path folder) throws IOException {
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-cp", folder.toString(), "-d", folder.toString()));
        for (int i = 0; i < sources.size(); i++) {
            String name = sources.get(i).contains("public interface Ast") ? "Ast.java" : "Parser.java";
            Path file = Files.createDirectories(folder.resolve("p" + i)).resolve(name);
            arguments.add(Files.writeString(file, "package p" + i + "; " + sources.get(i))
                    .toString());
        }
        ByteArrayOutputStream complaints = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, complaints, arguments.toArray(String[]::new));
        assertThat(status).as(complaints.toString(StandardCharsets.UTF_8)).isZero();
        loader = new URLClassLoader(new URL[] {folder.toUri().toURL()});
    }

    /** What it would print; its errors after an exclamation mark. */
    String run(int index, String input) throws ReflectiveOperationException {
        Method run = loader.loadClass("p" + index + ".Parser").getDeclaredMethod("run", String.class);
        run.setAccessible(true);
        try {
            return (String) run.invoke(null, input);
        } catch (InvocationTargetException thrown) {
            if (!thrown.getCause().getClass().getSimpleName().equals("SyntaxError")) {
                throw thrown;
            }
            return "!" + thrown.getCause().getMessage();
        }
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
