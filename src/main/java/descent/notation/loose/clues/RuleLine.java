package descent.notation.loose.clues;

import descent.notation.outline.SourceLine;
import descent.notation.outline.Word;
import java.util.Optional;

/**
 * One line, or one of several rules on a line, with its label, left side and arrow picked out.
 *
 * @param line all of it
 * @param body what follows the arrow, or the label if there is no arrow
 * @param afterGap whether an empty line stands before it
 */
public record RuleLine(
        SourceLine line,
        int indent,
        boolean afterGap,
        boolean isLabelled,
        Optional<Word> head,
        Optional<Word> arrow,
        SourceLine body) {
    /** A row of a Markdown table starts with a bar too. */
    public boolean addsAlternative() {
        boolean isTable = body.text().length() > 2 && body.text().endsWith("|") && afterGap;
        return head.isEmpty() && (arrow.isPresent() || (body.text().startsWith("|") && !isTable));
    }

    public boolean endsWith(String sign) {
        return body.masked().endsWith(sign);
    }

    public RuleLine withoutLast(int characters) {
        return new RuleLine(
                line,
                indent,
                afterGap,
                isLabelled,
                head,
                arrow,
                body.slice(0, body.text().length() - characters).trim());
    }
}
