package descent.parser.code;

import java.text.Normalizer;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells letters in ASCII, to which generated files keep so that they compile under any locale. */
public final class AsciiLetters {
    private static final Map<Integer, String> SPELLINGS = Stream.of(("ßss æae œoe øo łl đd ðd þth ıi"
                            + " аa бb вv гg дd еe жzh зz иi кk лl мm нn оo пp рr сs тt уu фf хkh цts чch шsh щshch ъ ыy ь эe юyu яya"
                            + " іi єye ґg ђdj јj љlj њnj ћc џdz"
                            + " αa βb γg δd εe ζz ηi θth ιi κk λl μm νn ξx οo πp ρr σs ςs τt υy φf χch ψps ωo")
                    .split(" ", -1))
            .collect(Collectors.toUnmodifiableMap(pair -> pair.codePointAt(0), pair -> pair.substring(1)));

    private AsciiLetters() {}

    /** Accents are dropped, and Cyrillic and Greek are transliterated. Any other character stays. */
    public static String of(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .codePoints()
                .mapToObj(AsciiLetters::spelled)
                .collect(Collectors.joining());
    }

    private static String spelled(int letter) {
        String lower = SPELLINGS.get(Character.toLowerCase(letter));
        if (lower == null) {
            return Character.toString(letter);
        }
        return Character.isUpperCase(letter) && !lower.isEmpty()
                ? Character.toUpperCase(lower.charAt(0)) + lower.substring(1)
                : lower;
    }
}
