package descent.notation.own;

import descent.grammar.Precedence;
import descent.grammar.Rule;
import descent.grammar.Symbol;
import descent.grammar.Term;
import descent.grammar.Terminal;
import descent.notation.outline.Outline;
import descent.notation.outline.Word;
import descent.notation.outline.WordScanner;
import descent.notation.remarks.Remarks;
import descent.source.Prose;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads {@code %left}, {@code %right} and {@code %nonassoc}. The language stands without them, so a slip is a warning. */
final class PrecedenceReader {
    private final SymbolTable symbolTable;
    private final Remarks remarks;
    private final Set<Symbol> used = new HashSet<>();
    private final Set<Terminal> ranked = new HashSet<>();

    private PrecedenceReader(List<Rule> rules, SymbolTable symbolTable, Remarks remarks) {
        this.symbolTable = symbolTable;
        this.remarks = remarks;
        for (Rule rule : rules) {
            Term.uses(rule.alternatives()).forEach(use -> used.add(use.symbol()));
            rule.alternatives().forEach(alternative -> alternative.prec().ifPresent(used::add));
        }
    }

    static Outline.Declaration.Level level(String text, Outline.Directive line, Remarks remarks) {
        Remarks own = new Remarks();
        List<Word> words = WordScanner.inDirective(text, line.argument(), own);
        own.finish(null).diagnostics().forEach(slip -> remarks.warning(slip.span(), slip.message()));
        List<Word> operators = words.stream()
                .takeWhile(word -> !(word.is(Word.Kind.SIGN) && word.text().startsWith("/*")))
                .filter(word -> !word.text().isEmpty())
                .toList();
        if (operators.isEmpty()) {
            remarks.warning(line.span(), "This line lists no operator. Write it as " + line.name() + " \"+\" \"-\".");
        }
        return new Outline.Declaration.Level(
                Precedence.Associativity.valueOf(line.name().substring(1).toUpperCase(Locale.ROOT)),
                operators,
                line.span());
    }

    static Precedence read(
            List<Outline.Declaration.Level> lines,
            List<Outline.Declaration.Prec> clauses,
            List<Rule> rules,
            SymbolTable symbolTable,
            Remarks remarks) {
        if (lines.isEmpty() && clauses.isEmpty()) {
            return Precedence.NONE;
        }
        PrecedenceReader reader = new PrecedenceReader(rules, symbolTable, remarks);
        List<Precedence.Level> levels = new ArrayList<>();
        for (Outline.Declaration.Level line : lines) {
            List<Terminal> operators = reader.operators(line.operators());
            if (!operators.isEmpty()) {
                levels.add(new Precedence.Level(levels.size() + 1, line.associativity(), operators, line.span()));
            }
        }
        clauses.forEach(reader::check);
        return new Precedence(List.copyOf(levels));
    }

    private List<Terminal> operators(List<Word> words) {
        List<Terminal> operators = new ArrayList<>();
        for (Word word : words) {
            String name = Prose.excerpt(word.text());
            if (symbolTable.hasRule(word)) {
                remarks.warning(
                        word.span(), name + " has a rule, and only a terminal can have a level. It is left out.");
                continue;
            }
            Terminal operator = symbolTable.operator(word);
            if (word.isSign(",;") && !used.contains(operator)) {
                // It only parts the list, or ends it.
                continue;
            }
            if (!ranked.add(operator)) {
                remarks.warning(word.span(), name + " has a level already, and the first one counts.");
                continue;
            }
            if (!used.contains(operator)) {
                remarks.warning(word.span(), "No rule uses " + name + ", so its level has no effect.");
            }
            operators.add(operator);
        }
        return List.copyOf(operators);
    }

    private void check(Outline.Declaration.Prec clause) {
        String spelling = clause.name().text();
        if (ranked.stream().noneMatch(operator -> operator.spelling().equals(spelling))) {
            remarks.warning(
                    clause.name().span(),
                    Prose.excerpt(spelling)
                            + " has no level, so this %prec has no effect. List it in a %left, %right or %nonassoc line.");
        }
    }
}
