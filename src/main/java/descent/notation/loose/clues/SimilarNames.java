package descent.notation.loose.clues;

import java.util.Locale;
import java.util.regex.Pattern;

/** Compares names by their letters alone. */
public final class SimilarNames {
    private static final String DECORATION = "<>_- \t\n\r";
    private static final Pattern DIGITS_AND_PRIMES = Pattern.compile("[\\d'′]");
    private static final int LONGEST = 60;

    private SimilarNames() {}

    /** In small letters, without angle brackets and without what parts its words. */
    public static String core(String name) {
        StringBuilder letters = new StringBuilder(name.length());
        name.chars().filter(c -> DECORATION.indexOf(c) < 0).forEach(c -> letters.append((char) c));
        return letters.toString().toLowerCase(Locale.ROOT);
    }

    /** Whether one could be a slip for the other. Short names, and those of a numbered series, are all alike. */
    public static boolean areNear(String one, String other) {
        if (Math.max(one.length(), other.length()) > LONGEST || Math.abs(one.length() - other.length()) > 6) {
            return false;
        }
        String a = core(one);
        String b = core(other);
        int length = Math.min(a.length(), b.length());
        if (a.equals(b)) {
            return length > 1 || one.startsWith("<") != other.startsWith("<");
        }
        if (length > 1
                && a.replace('0', 'o')
                        .replace('1', 'l')
                        .equals(b.replace('0', 'o').replace('1', 'l'))) {
            return true;
        }
        boolean isSeries = DIGITS_AND_PRIMES
                .matcher(a)
                .replaceAll("")
                .equals(DIGITS_AND_PRIMES.matcher(b).replaceAll(""));
        return length >= 4 && !isSeries && distance(a, b) <= (length < 8 ? 1 : 2);
    }

    /** How many letters must be added, dropped, changed or swapped with the next. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
