package descent.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * The text of a grammar or input file, with no byte-order mark and with LF for every line ending.
 *
 * @param isGuess whether the file is in a legacy code page, which nothing in it names
 */
public record TextFile(String text, Charset charset, boolean isGuess) {
    /** The encodings that a user is offered, where the guess was wrong. */
    public static final List<String> USUAL_CHARSETS = List.of(
            "UTF-8",
            "UTF-16LE",
            "UTF-16BE",
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "KOI8-R",
            "IBM866",
            "GB18030",
            "Big5",
            "Shift_JIS",
            "EUC-JP",
            "EUC-KR",
            "x-MacRoman");

    private static final int MAX_BYTES = 32 << 20;

    /** Enough to tell an encoding by. */
    private static final int SAMPLE = 1 << 16;

    private static final Pattern LONE_EPSILON = Pattern.compile("(?m)[|>=] ?ε *+($|\\|)");

    public static TextFile read(Path file) throws IOException {
        return read(file, Optional.empty());
    }

    public static TextFile read(Path file, Optional<Charset> chosen) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder, not a file");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        }
        if (bytes.length > MAX_BYTES) {
            throw new IOException("it is larger than " + (MAX_BYTES >> 20) + " MB");
        }
        Optional<Charset> known = chosen.or(() -> unicode(bytes));
        Charset charset = known.orElseGet(() -> legacy(bytes));
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean failed = charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        String text = decoded.flip().toString();
        if (chosen.isEmpty() && isBinary(failed ? new String(bytes, charset) : text, known.isEmpty())) {
            throw new IOException("it is not a text file");
        }
        if (failed) {
            int line = new LineIndex(text).position(text.length()).line();
            throw new IOException("line " + line + " is not " + charset
                    + " text; choose another encoding, or save the file as UTF-8");
        }
        // A DOS editor may have closed the file with Ctrl+Z.
        text = text.substring(text.startsWith("\uFEFF") ? 1 : 0, text.length() - (text.endsWith("\u001A") ? 1 : 0));
        return new TextFile(text.replace("\r\n", "\n").replace('\r', '\n'), charset, known.isEmpty());
    }

    /** The note that states a guess. */
    public Optional<String> guess() {
        return isGuess ? Optional.of(readAs(charset)) : Optional.empty();
    }

    /** Tells the user which legacy encoding a file is taken to have. */
    public static String readAs(Charset charset) {
        return "The file is not Unicode, and is read as " + charset + ".";
    }

    private static boolean isBinary(String text, boolean isLegacy) {
        return text.indexOf('\0') >= 0
                || (isLegacy
                        && text.chars()
                                        .limit(SAMPLE)
                                        .filter(c -> c < '\t' || (c > '\r' && c < 0x1A))
                                        .count()
                                > 2);
    }

    /** By its mark; or as UTF-16 by the zero in every other byte of its spaces and signs; or as valid UTF-8. */
    private static Optional<Charset> unicode(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        int[] zeros = new int[2];
        int sampled = Math.min(bytes.length, SAMPLE);
        for (int i = 0; i < sampled; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (mark == 0xFFFE || (zeros[1] * 20 > sampled && zeros[1] > 8 * zeros[0])) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (mark == 0xFEFF || (zeros[0] * 20 > sampled && zeros[0] > 8 * zeros[1])) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.of(StandardCharsets.UTF_8).filter(utf8 -> mark == 0xEFBB || isMostlyUtf8(bytes));
    }

    /** One damaged byte is better pointed at than taken as proof of a code page that would garble all the rest. */
    private static boolean isMostlyUtf8(byte[] bytes) {
        if (decode(bytes, StandardCharsets.UTF_8).isPresent()) {
            return true;
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.chars().filter(c -> c > '~').count()
                >= 3 * text.chars().filter(c -> c == '\uFFFD').count();
    }

    /** Statistics mislead on a short file, so an encoding that brings out an arrow is believed first. */
    private static Charset legacy(byte[] bytes) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes, 0, Math.min(bytes.length, SAMPLE));
        detector.dataEnd();
        List<Charset> withArrow = charsets(Stream.of("GB18030", "Shift_JIS", "EUC-KR", "Big5", "EUC-JP"))
                .filter(charset -> decode(bytes, charset)
                        .filter(text -> text.contains("→") || text.contains("ε"))
                        .isPresent())
                .toList();
        // Western text has its accented letters one at a time; other scripts have whole words of high bytes.
        boolean hasHighWords = IntStream.range(2, Math.min(bytes.length, SAMPLE))
                .anyMatch(i -> bytes[i] < 0 && bytes[i - 1] < 0 && bytes[i - 2] < 0);
        return Stream.of(
                        withArrow.stream(),
                        charsets(Stream.of("windows-1253"))
                                .filter(greek -> !hasHighWords
                                        && LONE_EPSILON
                                                .matcher(new String(bytes, greek))
                                                .find()),
                        charsets(Stream.ofNullable(hasHighWords ? detector.getDetectedCharset() : null)
                                .map(name -> name.equals("MACCYRILLIC") ? "windows-1251" : name)),
                        charsets(Stream.of("windows-1252", "windows-1251")))
                .flatMap(candidates -> candidates)
                .filter(charset -> decode(bytes, charset).isPresent())
                .findFirst()
                .orElse(StandardCharsets.ISO_8859_1);
    }

    private static Stream<Charset> charsets(Stream<String> names) {
        return names.filter(Charset::isSupported).map(Charset::forName);
    }

    private static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException malformed) {
            return Optional.empty();
        }
    }
}
