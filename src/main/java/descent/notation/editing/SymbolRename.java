package descent.notation.editing;

import descent.grammar.Lesson;
import descent.grammar.Symbol;
import descent.grammar.Terminal;
import descent.notation.LessonReader;
import descent.notation.editing.SymbolIndex.Mention;
import descent.notation.outline.Quoting;
import descent.notation.remarks.Highlight;
import descent.notation.remarks.Reading;
import descent.source.Prose;
import descent.source.QuickFix;
import descent.source.RefusalException;
import descent.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Gives a symbol another name, in whatever notation the text has. The reader says where the symbol stands, and the
 * result is read back: unless it is the same lesson up to that name, the rename is refused.
 */
public final class SymbolRename {
    /**
     * The changes to make.
     *
     * @param renamed the symbol as the changed text has it
     * @param addedLine one that the edit adds, so that a terminal goes on matching the same texts
     */
    public record Result(QuickFix.Edit edit, Symbol renamed, Optional<String> addedLine) {}

    /** Literals, patterns, classes of characters, types and the names of directives, in which a word names no symbol. */
    private static final Pattern OPAQUE =
            Pattern.compile("\"(?:[^\"\\\\\\n]|\\\\.)*+\"|(?<!\\w)'(?:[^'\\\\\\n]|\\\\.)*+'"
                    + "|/(?:[^/\\\\\\n]|\\\\.)++/|\\[[^\\]\\s]*+]|<[^>\\s]*+>|[%\\\\]\\w++");

    private final SymbolIndex index;
    private final Lesson lesson;
    private final Symbol symbol;
    private final List<Span> mentions;
    private final Optional<CustomaryMeaning> meaning;

    public SymbolRename(SymbolIndex index, Symbol symbol) throws RefusalException {
        this.index = index;
        this.symbol = symbol;
        lesson = index.lesson()
                .orElseThrow(() -> new RefusalException(
                        "The grammar has errors, so not every use of a name can be found. Correct them first."));
        mentions = index.mentions()
                .filter(mention -> mention.symbol().equals(symbol))
                .map(Mention::span)
                .toList();
        meaning = CustomaryMeaning.of(lesson, symbol);
    }

    /** The name without the quotes or angle brackets that it may be written in. */
    public String oldName() {
        return bare(spelling(symbol));
    }

    public int mentionCount() {
        return mentions.size();
    }

    /** Whether it is a terminal that matches just its own spelling, so that inputs must follow its name. */
    public boolean changesTheInputs() {
        return symbol instanceof Terminal
                && meaning.isEmpty()
                && lesson.grammar().indexOf(symbol) >= 0
                && lesson.lexicon().tokens().stream()
                        .noneMatch(token -> token.type().equals(symbol));
    }

    public Result to(String typed) throws RefusalException {
        String name = bare(unquoted(typed.strip()));
        checkName(name);
        for (List<QuickFix.Change> changes : waysToWrite(name, typed.strip())) {
            Optional<Result> result = readBack(changes, name);
            if (result.isPresent()) {
                return meaning.isPresent() ? meaning.get().keptIn(result.get(), index.text()) : result.get();
            }
        }
        throw new RefusalException(whyNot(name));
    }

    /** The likeliest first. A terminal may need quotes for its new name, and a nonterminal may be given angle brackets. */
    private List<List<QuickFix.Change>> waysToWrite(String name, String typed) {
        List<QuickFix.Change> inPlace = inPlace(name);
        List<List<QuickFix.Change>> ways = new ArrayList<>();
        if (typed.equals("<" + name + ">") && bare(spelling(symbol)).equals(spelling(symbol))) {
            ways.add(all(mentions.stream(), typed));
        }
        ways.add(Stream.concat(inPlace.stream(), all(unmarkedMentions(), name).stream())
                .toList());
        ways.add(inPlace);
        if (symbol instanceof Terminal) {
            ways.add(all(mentions.stream(), Quoting.of(name)));
        }
        return ways.stream().distinct().toList();
    }

    private List<QuickFix.Change> inPlace(String name) {
        return mentions.stream().flatMap(span -> respelt(span, name).stream()).toList();
    }

    private static List<QuickFix.Change> all(Stream<Span> spans, String text) {
        return spans.map(span -> new QuickFix.Change(span, text)).toList();
    }

    private void checkName(String name) throws RefusalException {
        if (name.isEmpty() || name.equals(oldName())) {
            throw new RefusalException("Type a new name.");
        }
        Optional<Symbol> other = index.mentions()
                .map(Mention::symbol)
                .filter(known -> bare(spelling(known)).equals(name))
                .findFirst();
        if (other.isPresent()) {
            throw new RefusalException("There is a " + (other.get() instanceof Terminal ? "terminal" : "nonterminal")
                    + " called " + Prose.excerpt(name) + " already. Choose another name.");
        }
    }

    /** Keeps what stands around the name in that place. There is no change where the symbol is spelt some other way. */
    private Optional<QuickFix.Change> respelt(Span span, String name) {
        String written = span.of(index.text());
        String old = oldName();
        if (isQuoted(written) && (written.contains(old) || written.contains("\\"))) {
            String quote = written.substring(0, 1);
            String escaped = name.replace("\\", "\\\\").replace(quote, "\\" + quote);
            return Optional.of(new QuickFix.Change(span, quote + escaped + quote));
        }
        int at = written.indexOf(old);
        if (at >= 0) {
            return Optional.of(
                    new QuickFix.Change(span, written.substring(0, at) + name + written.substring(at + old.length())));
        }
        return letters(written).equalsIgnoreCase(letters(old)) && !letters(old).isEmpty()
                ? Optional.of(new QuickFix.Change(span, bare(written).equals(written) ? name : "<" + name + ">"))
                : Optional.empty();
    }

    /** Declarations such as yacc's %type name a symbol too, and so does one token's rule in another's. */
    private Stream<Span> unmarkedMentions() {
        String text = index.text();
        BitSet taken = new BitSet();
        index.highlights().stream().map(Highlight::span).forEach(span -> taken.set(span.start(), span.end()));
        LessonLine.in(text)
                .forEach(line -> taken.set(line.span().start(), line.span().end()));
        OPAQUE.matcher(text).results().forEach(match -> taken.set(match.start(), match.end()));
        return letters(oldName()).isEmpty()
                ? Stream.empty()
                : new TextSearch(oldName(), true, true).in(text).stream().filter(span -> !taken.get(span.start()));
    }

    private Optional<Result> readBack(List<QuickFix.Change> changes, String name) {
        if (changes.isEmpty() || overlap(changes)) {
            return Optional.empty();
        }
        QuickFix.Edit edit = new QuickFix.Edit("Rename", changes);
        String text = edit.applyTo(index.text());
        Reading reading = LessonReader.read(text);
        List<Object> wanted = LessonShape.of(lesson, symbol);
        return reading.lesson()
                .flatMap(after -> new SymbolIndex(text, reading.highlights(), reading.lesson())
                        .mentions()
                        .map(Mention::symbol)
                        .distinct()
                        .filter(found -> isSpelt(found, name)
                                && LessonShape.of(after, found).equals(wanted))
                        .findFirst())
                .map(renamed -> new Result(edit, renamed, Optional.empty()));
    }

    private String whyNot(String name) {
        String tidy = " Grammar > Tidy writes the rules in Descent's own notation, which takes any name.";
        if (inPlace(name).size() < mentions.size()) {
            return Prose.excerpt(oldName()) + " is not written under that name everywhere." + tidy;
        }
        return name.matches("\\p{L}[\\p{L}\\p{N}_]*'*")
                        && LessonReader.read(index.text()).isForeign()
                ? "In this notation, the rules would be read differently with the name " + Prose.excerpt(name) + "."
                        + tidy
                : Prose.excerpt(name) + " would not be read as one name here, so the grammar would change.";
    }

    private static boolean overlap(List<QuickFix.Change> changes) {
        BitSet taken = new BitSet();
        for (QuickFix.Change change : changes) {
            if (!taken.get(change.span().start(), change.span().end()).isEmpty()) {
                return true;
            }
            taken.set(change.span().start(), change.span().end());
        }
        return false;
    }

    /** A reader may join the words of a name with another sign than a space. */
    private static boolean isSpelt(Symbol found, String name) {
        return bare(spelling(found)).replaceAll("[ _-]", "_").equals(name.replaceAll("[ _-]", "_"));
    }

    static String spelling(Symbol symbol) {
        return symbol instanceof Terminal terminal ? terminal.spelling() : symbol.name();
    }

    private static String bare(String name) {
        return name.matches("<[\\p{L}\\p{N}_].*>") ? name.substring(1, name.length() - 1) : name;
    }

    private static String unquoted(String name) {
        return isQuoted(name) ? name.substring(1, name.length() - 1) : name;
    }

    private static boolean isQuoted(String written) {
        return written.matches("\".*\"|'.*'");
    }

    private static String letters(String name) {
        return name.replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
