package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What others can compile against is listed in a file, so that no change to it goes unseen. */
class PublicApiTest {
    private static final Path PROMISED = Path.of(System.getProperty("cutaway.root"), "docs", "public-api.txt");
    private static final String MEMBER = "    ";

    /** One line for each type, followed by one for each of its members. */
    private static final List<String> API = new ClassFileImporter()
                    .withImportOption(location -> !location.contains("/internal/")
                            && !location.contains("/test-classes/")
                            && !location.contains("-test-"))
                    .importPackages("dev.cutaway")
                    .stream()
                    .sorted(Comparator.comparing(JavaClass::getName))
                    .map(JavaClass::reflect)
                    .filter(PublicApiTest::isVisible)
                    .flatMap(PublicApiTest::linesOf)
                    .toList();

    @Test
    void isWhatTheListPromises() throws IOException {
        if (Boolean.getBoolean("api.update")) {
            Files.writeString(PROMISED, String.join("\n", API) + "\n");
        }
        List<String> promised = withOwners(Files.readAllLines(PROMISED));
        List<String> actual = withOwners(API);

        assertThat(promised.stream().filter(line -> !actual.contains(line)))
                .as("Gone or changed, which may break users")
                .isEmpty();
        assertThat(actual.stream().filter(line -> !promised.contains(line)))
                .as("New. If it should be promised for ever, run this test with -Dapi.update=true")
                .isEmpty();
    }

    @Test
    void namesNoInternalType() {
        assertThat(API).isNotEmpty().noneMatch(line -> line.contains(".internal."));
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static Stream<String> linesOf(Class<?> type) {
        Stream<Member> members = Stream.<Member[]>of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of);
        return Stream.concat(
                Stream.of(headingOf(type)),
                members.filter(PublicApiTest::isPromised)
                        .map(member -> MEMBER + shorten(signatureOf(member), type))
                        .sorted());
    }

    private static String headingOf(Class<?> type) {
        String supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .filter(name -> !name.contains(".internal.") && !name.matches("java.lang.(Object|Record|Enum<.*)"))
                .map(name -> " : " + shorten(name, type))
                .collect(Collectors.joining());
        // Newer versions of Java print "sealed" here, and older ones do not.
        return type.toGenericString().replaceAll("(non-)?sealed |public ", "") + supertypes;
    }

    private static boolean isPromised(Member member) {
        int modifiers = member.getModifiers();
        boolean extensible = !Modifier.isFinal(member.getDeclaringClass().getModifiers());
        boolean everyObjectHasIt = member.getName().matches("equals|hashCode|toString")
                || (member.getDeclaringClass().isEnum() && member.getName().matches("values|valueOf"));
        return (Modifier.isPublic(modifiers) || (Modifier.isProtected(modifiers) && extensible))
                && !member.isSynthetic()
                && !everyObjectHasIt;
    }

    private static String signatureOf(Member member) {
        String signature =
                member instanceof Field field ? field.toGenericString() : ((Executable) member).toGenericString();
        boolean optional = member instanceof Method method && method.getDefaultValue() != null;
        return signature.replaceAll("public |synchronized ", "") + (optional ? " with a default" : "");
    }

    private static String shorten(String signature, Class<?> owner) {
        return signature
                .replace(owner.getName() + ".", "")
                .replace(owner.getPackageName() + ".", "")
                .replaceAll("\\bjava(\\.[a-z]+)+\\.", "");
    }

    private static List<String> withOwners(List<String> lines) {
        List<String> full = new ArrayList<>();
        String owner = "";
        for (String line : lines) {
            owner = line.startsWith(MEMBER) ? owner : line;
            full.add(line.startsWith(MEMBER) ? owner + " {" + line.strip() + "}" : line);
        }
        return full;
    }
}
