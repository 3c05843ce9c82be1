package descent.codegen;

/** Lines of code, in blocks that are marked as the language marks them. */
final class SourceLines {
    private final Syntax syntax;
    private final StringBuilder text = new StringBuilder();
    private int depth;
    private boolean isBlockEmpty;

    SourceLines(Syntax syntax) {
        this.syntax = syntax;
        depth = syntax.depth();
    }

    void statement(String statement) {
        line(statement + (syntax.hasBraces() ? ";" : ""));
        isBlockEmpty = false;
    }

    void comment(String comment) {
        line(syntax.comment() + " " + comment);
    }

    void betweenFunctions() {
        text.append(text.isEmpty() ? "" : syntax.hasBraces() ? "\n" : "\n\n");
    }

    void open(String header) {
        line(header + (syntax.hasBraces() ? " {" : ":"));
        depth++;
        isBlockEmpty = true;
    }

    /** An {@code if} or a {@code while}. */
    void open(String keyword, String condition) {
        open(keyword + (syntax.hasBraces() ? " (" + condition + ")" : " " + condition));
    }

    void elseIf(String condition) {
        end();
        open(syntax.hasBraces() ? "} else if" : "elif", condition);
    }

    void otherwise() {
        end();
        open(syntax.hasBraces() ? "} else" : "else");
    }

    void close() {
        end();
        if (syntax.hasBraces()) {
            line("}");
        }
    }

    /** An {@code if} with one statement, on one line where the language has braces. */
    void guard(String condition, String statement) {
        if (syntax.hasBraces()) {
            statement("if (" + condition + ") " + statement);
        } else {
            open("if", condition);
            statement(statement);
            close();
        }
    }

    void openRepeat() {
        open(syntax.hasBraces() ? "do" : "while True");
    }

    void closeRepeat(String again) {
        if (!syntax.hasBraces()) {
            guard("not (" + again + ")", "break");
        }
        end();
        if (syntax.hasBraces()) {
            line("} while (" + again + ");");
        }
    }

    /** Where a statement that is too long for one line goes on. */
    String continuation() {
        return (syntax.hasBraces() ? "\n" : " \\\n") + "    ".repeat(depth + 2);
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private void end() {
        if (isBlockEmpty && !syntax.hasBraces()) {
            line("pass");
        }
        depth--;
        isBlockEmpty = false;
    }

    private void line(String line) {
        text.append("    ".repeat(depth)).append(line).append('\n');
    }
}
