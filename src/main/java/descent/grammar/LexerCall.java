package descent.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A call that a parser makes on its lexer: {@code peek(distance)}, or with a distance of 0, {@code getToken()}. */
public record LexerCall(int distance) {
    public static final LexerCall GET_TOKEN = new LexerCall(0);
    public static final String EXAMPLE = "peek(1) peek(2) getToken()";
    private static final Pattern CALL = Pattern.compile("getToken(?:\\(\\))?|peek\\(([1-9]\\d{0,3})\\)");

    /** Reads calls with spaces, commas or semicolons between them. Empty if anything else stands there. */
    public static Optional<List<LexerCall>> listOf(String text) {
        List<LexerCall> calls = new ArrayList<>();
        for (String word : text.strip().split("[\\s,;]+", 0)) {
            Matcher call = CALL.matcher(word);
            if (!call.matches()) {
                return Optional.empty();
            }
            calls.add(call.group(1) == null ? GET_TOKEN : new LexerCall(Integer.parseInt(call.group(1))));
        }
        return Optional.of(List.copyOf(calls));
    }

    public boolean isPeek() {
        return distance > 0;
    }

    @Override
    public String toString() {
        return isPeek() ? "peek(" + distance + ")" : "getToken()";
    }
}
