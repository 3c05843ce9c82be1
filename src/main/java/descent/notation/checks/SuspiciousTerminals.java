package descent.notation.checks;

import descent.grammar.Alternative;
import descent.grammar.Rule;
import descent.grammar.Term;
import descent.grammar.Terminal;
import descent.notation.loose.clues.Arrows;
import descent.notation.loose.clues.GluedSymbols;
import descent.notation.loose.clues.Guesses;
import descent.notation.loose.clues.ProseDetector;
import descent.notation.loose.clues.TokenNameHints;
import descent.notation.loose.signs.EmptySpellings;
import descent.notation.outline.Quoting;
import descent.notation.remarks.Doubt;
import descent.notation.remarks.NotationQuestion;
import descent.notation.remarks.Penalty;
import descent.notation.remarks.Remarks;
import descent.source.Prose;
import descent.source.QuickFix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Weighs a reading by its terminals. Whatever the reader does not understand ends up among them. */
public final class SuspiciousTerminals {
    /** Dots for "and so on", Markdown, LaTeX, HTML, a range, and the ends of a comment. */
    private static final Pattern NOTATION = Pattern.compile(
            "\\.{3,}|…|.*`.*|\\\\[dwsDWS.]?|.*::=.*|\\*\\*+.+|<(?:br|b|i|sub|code|td)>|</|[-+]\\?|\\w-\\w|.*(?:a-z|A-Z|0-9).*|\\*\\)");

    private static final Pattern CLASS = Pattern.compile("\\[\\^?[^\\]\\s]{0,30}(?:a-z|A-Z|0-9|1-9)");

    private final String text;
    private final Set<String> heads;
    private final Remarks remarks;
    private final Set<Terminal> seen = new HashSet<>();
    private final Set<Terminal> inCompany = new HashSet<>();
    private final List<Term.Use> alone = new ArrayList<>();

    private final Map<String, Integer> timesAlone = new HashMap<>();
    private final Map<String, Integer> listsEnded = new HashMap<>();
    private final Set<Terminal> quotedSigns = new HashSet<>();
    private final Map<Terminal, Term.Use> bareSigns = new LinkedHashMap<>();
    private boolean hasEmpty;

    private SuspiciousTerminals(String text, Set<String> heads, Remarks remarks) {
        this.text = text;
        this.heads = heads;
        this.remarks = remarks;
    }

    public static void weigh(String text, List<Rule> rules, boolean isLesson, Remarks remarks) {
        SuspiciousTerminals terminals = new SuspiciousTerminals(
                text, rules.stream().map(rule -> rule.head().name()).collect(Collectors.toSet()), remarks);
        rules.forEach(rule -> rule.alternatives().forEach(terminals::weigh));
        if (!isLesson && !remarks.isSettled(NotationQuestion.EMPTY)) {
            terminals.countEndsOfLists(rules);
            terminals.weighSpellingsOfEmpty();
        }
        if (!isLesson) {
            terminals.weighBareSigns();
        }
    }

    private void weigh(Alternative alternative) {
        List<Term.Use> uses = Term.uses(List.of(alternative)).toList();
        hasEmpty |= uses.isEmpty();
        StringBuilder words = new StringBuilder();
        for (int i = 0; i < uses.size(); i++) {
            Term.Use use = uses.get(i);
            words.append(isBareTerminal(use) ? use.symbol().name() : "|").append(' ');
            if (!(use.symbol() instanceof Terminal terminal)) {
                continue;
            }
            if (terminal.spelling().codePoints().noneMatch(Character::isLetterOrDigit)) {
                if (!isBareTerminal(use)) {
                    quotedSigns.add(terminal);
                } else if (uses.size() > 1 && !"+*()[]{}".contains(terminal.spelling())) {
                    bareSigns.putIfAbsent(terminal, use);
                }
            }
            if (uses.size() > 1) {
                inCompany.add(terminal);
            } else {
                alone.add(use);
                timesAlone.merge(terminal.name(), 1, Integer::sum);
            }
            boolean opensRule = i > 0 && isBareTerminal(use) && isSecondArrow(uses, i);
            if (opensRule || (isNotation(use, terminal) && seen.add(terminal))) {
                doubtNotation(use, terminal);
            }
        }
        // A grammar of English has sentences for bodies, and is written in Descent's own notation.
        if (uses.size() > 1
                && (ProseDetector.describe(words.toString(), heads::contains)
                        || (remarks.isForeign() && ProseDetector.areProse(words.toString(), heads::contains)))) {
            remarks.weigh(Penalty.ODD_TERMINAL, 1);
            remarks.doubt(new Doubt(
                    Doubt.Kind.PROSE,
                    alternative.span(),
                    "“" + Prose.excerpt(alternative.span().of(text)) + "” looks like prose, but is read as symbols.",
                    "Put // before a remark, or quotes around words that are terminals."));
        }
    }

    private boolean isNotation(Term.Use use, Terminal terminal) {
        String spelling = terminal.spelling();
        if (CLASS.matcher(spelling).lookingAt()) {
            return true;
        }
        if (!isBareTerminal(use)) {
            return (spelling.strip().length() < spelling.length()
                            && Stream.of(spelling.split(" ", -1)).anyMatch(heads::contains))
                    || (spelling.matches("<[\\w -]{2,60}>[*+]?")
                            && text.contains(spelling.replaceAll("[*+]$", "") + " "));
        }
        boolean isOptional = spelling.endsWith("opt") && heads.contains(spelling.replaceFirst("_?opt$", ""));
        return isOptional
                || (spelling.length() <= 40 && NOTATION.matcher(spelling).matches());
    }

    /** In {@code T -> T -> T} the arrow makes a function type. After another rule's name it starts that rule. */
    private boolean isSecondArrow(List<Term.Use> uses, int at) {
        return Arrows.STRONG.contains(uses.get(at).symbol().name())
                && at > 1
                && remarks.isForeign()
                && (uses.get(at - 1).symbol().name().startsWith("<")
                        || GluedSymbols.isCapital(uses.get(at - 1).symbol().name()))
                && uses.get(at - 1).symbol() instanceof Terminal;
    }

    private void doubtNotation(Term.Use use, Terminal terminal) {
        boolean isBare = isBareTerminal(use);
        remarks.weigh(Penalty.ODD_TERMINAL, 1);
        remarks.doubt(new Doubt(
                Doubt.Kind.NOTATION,
                use.span(),
                Prose.excerpt(terminal.spelling()) + " looks like notation, but is read as a terminal.",
                isBare
                        ? "Write out what it stands for, or put it in quotes if it is a terminal."
                        : "Give a pattern a %token line, and check that the quotes pair up.",
                isBare
                        ? List.of(QuickFix.replacing("It is a terminal", use.span(), Quoting.of(terminal.spelling())))
                        : List.of()));
    }

    /** Who puts signs in quotes means something else by the few that are bare. */
    private void weighBareSigns() {
        if (quotedSigns.size() > 3 * bareSigns.size()) {
            bareSigns.forEach((terminal, use) -> doubtNotation(use, terminal));
        }
    }

    /** A list is a rule with an alternative that ends in the rule itself. */
    private void countEndsOfLists(List<Rule> rules) {
        rules.stream().collect(Collectors.groupingBy(Rule::head)).forEach((head, own) -> {
            List<List<Term.Use>> bodies = own.stream()
                    .flatMap(rule -> rule.alternatives().stream())
                    .map(alternative -> Term.uses(List.of(alternative)).toList())
                    .filter(uses -> !uses.isEmpty())
                    .toList();
            if (bodies.stream()
                    .anyMatch(uses -> uses.get(uses.size() - 1).symbol().equals(head))) {
                bodies.stream()
                        .filter(uses -> uses.size() == 1)
                        .forEach(uses -> listsEnded.merge(uses.get(0).symbol().name(), 1, Integer::sum));
            }
        });
    }

    private void weighSpellingsOfEmpty() {
        alone.stream()
                .filter(use -> !inCompany.contains(use.symbol())
                        && (isBareTerminal(use) || use.symbol().name().contains("ε")))
                .filter(use -> !(hasEmpty
                                && TokenNameHints.isInCapitals(use.symbol().name()))
                        && (EmptySpellings.looksEmpty(((Terminal) use.symbol()).spelling()) || standsForEmpty(use)))
                .findFirst()
                .ifPresent(use -> remarks.doubt(new Doubt(
                        Doubt.Kind.NOTATION,
                        use.span(),
                        Prose.excerpt(use.symbol().name()) + " is read as a terminal.",
                        "Did you mean ε?",
                        QuickFix.replacing("Change it to ε", use.span(), "ε"),
                        Guesses.override(NotationQuestion.EMPTY, "none", "It is a terminal"))));
    }

    /**
     * In a grammar that has no ε: a sign that no keyboard has, as a whole alternative of several rules, or an unknown word
     * with which several lists end.
     */
    private boolean standsForEmpty(Term.Use use) {
        String name = use.symbol().name();
        return !hasEmpty
                && (name.matches("[^\\p{ASCII}]")
                        ? timesAlone.getOrDefault(name, 0) > 1
                        : !name.matches("[a-z]")
                                && !TokenNameHints.suggestsToken(name)
                                && listsEnded.getOrDefault(name, 0) > 2);
    }

    private boolean isBareTerminal(Term.Use use) {
        return use.symbol() instanceof Terminal
                && !remarks.isToolFormat()
                && use.span().start() < text.length()
                && "\"'“‘”’`".indexOf(text.charAt(use.span().start())) < 0
                && !(text.startsWith("`", use.span().start() - 1)
                        && text.startsWith("`", use.span().end()));
    }
}
