import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileVersion;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeTransform;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Rewrites picocli's Java 5 class files as Java 8 ones, with the same code. The AOT cache cannot hold classes without
 * stack maps, and loading these from the jar would double the time of a short command.
 */
final class RaiseClassVersion {
    private RaiseClassVersion() {}

    public static void main(String[] args) throws IOException {
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(args[0]), "picocli-*.jar")) {
            for (Path jar : jars) {
                raise(jar);
            }
        }
    }

    private static void raise(Path jar) throws IOException {
        ClassTransform newVersion = (out, element) -> out.with(
                element instanceof ClassFileVersion ? ClassFileVersion.of(ClassFile.JAVA_8_VERSION, 0) : element);
        // Passing the code through a transform is what has its stack maps computed.
        ClassTransform transform =
                newVersion.andThen(ClassTransform.transformingMethodBodies(CodeTransform.ACCEPT_ALL));
        try (FileSystem entries = FileSystems.newFileSystem(jar);
                URLClassLoader loader =
                        new URLClassLoader(new URL[] {jar.toUri().toURL()});
                Stream<Path> files = Files.walk(entries.getPath("picocli"))) {
            ClassFile classes = ClassFile.of(
                    ClassFile.StackMapsOption.GENERATE_STACK_MAPS,
                    ClassFile.ClassHierarchyResolverOption.of(
                            ClassHierarchyResolver.ofResourceParsing(loader).cached()));
            for (Path file :
                    files.filter(entry -> entry.toString().endsWith(".class")).toList()) {
                Files.write(file, classes.transformClass(classes.parse(file), transform));
            }
        }
    }
}
